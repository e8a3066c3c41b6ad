"""The units in which results are shown."""

from typing import Literal, NamedTuple

from optimise.units.spellings import sizes, spelling
from solvers import dimensions as dim
from solvers.declaration import Input, Output
from solvers.dimensions import Dimension

Units = Literal["si", "us"]
_US_SYMBOLS = {
    dim.LENGTH: "in",
    dim.SHEET: "in",
    dim.AREA: "in²",
    dim.MODULUS: "in³",
    dim.INERTIA: "in⁴",
    dim.WARPING: "in⁶",
    dim.MESH: "in²/ft",
    dim.MODULUS_PER_WIDTH: "in³/ft",
    dim.INERTIA_PER_WIDTH: "in⁴/ft",
    dim.STRESS: "ksi",
    dim.PRESSURE: "psf",
    dim.FORCE: "kip",
    dim.MOMENT: "kip·ft",
    dim.MOMENT_PER_WIDTH: "kip·ft/ft",
    dim.LINE_LOAD: "kip/ft",
    dim.SPRING: "kip/in",
    dim.RIGIDITY: "kip·in²",
    dim.RIGIDITY_PER_WIDTH: "kip·in²/ft",
    dim.MASS: "lb",
    dim.LINE_MASS: "lb/ft",
    dim.AREA_MASS: "lb/ft²",
    dim.DENSITY: "pcf",
    dim.AREA_COST: "per ft²",
    dim.LINE_COST: "per ft",
}


class Unit(NamedTuple):
    symbol: str
    size: float  # in the unit of tables

    def format(self, value: float, digits: int = 4) -> str:
        gap = "" if self.symbol in ("", "°") else " "
        return f"{number(value / self.size, digits)}{gap}{self.symbol}"

    def label(self, name: str) -> str:
        return f"{name} ({self.symbol})" if self.symbol else name


def shown_in(what: Dimension | Input | Output, units: Units = "si") -> Unit:
    dimension = what if isinstance(what, Dimension) else what.dimension
    if units == "si" or dimension not in _US_SYMBOLS:
        return Unit(dimension.symbol, 1.0)
    is_long = isinstance(what, Input) and dimension is dim.LENGTH and what.valid[0] >= 300
    symbol = "ft" if is_long else _US_SYMBOLS[dimension]
    return Unit(symbol, sizes(dimension)[spelling(symbol)] / dimension.scale)


def number(value: float, digits: int = 4) -> str:
    """A number for people: a few significant figures, and no exponent at everyday sizes."""
    return f"{value:.0f}" if 10**digits - 0.5 <= abs(value) < 1e9 else f"{value:.{digits}g}"
