"""Dimensions as powers of length, force, mass and so on, so that an expression's can be worked out."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from optimise.errors import InputError, quoted
from optimise.units import spellings
from solvers import dimensions as dim
from solvers.dimensions import Dimension

#: For each of a dimension's powers, the unit in which it is shown, and its size.
_BASES = (("kN", 1e3), ("kg", 1), ("m", 1e3), ("deg", 1), ("Hz", 1))
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Powers:
    of_bases: tuple[Fraction, ...]

    def __mul__(self, other: "Powers") -> "Powers":
        return Powers(tuple(a + b for a, b in zip(self.of_bases, other.of_bases, strict=True)))

    def __pow__(self, exponent: Fraction | int) -> "Powers":
        return Powers(tuple(power * exponent for power in self.of_bases))

    @property
    def are_whole(self) -> bool:
        return all(power.denominator == 1 for power in self.of_bases)


def powers_of(dimension: Dimension) -> Powers:
    assert dimension.powers is not None, f"{dimension.name} declares no powers"
    return Powers(tuple(map(Fraction, dimension.powers)))


PLAIN = powers_of(dim.NUMBER)
#: What a result is taken for, where several dimensions have its powers.
_USUAL = (
    *(dim.NUMBER, dim.LENGTH, dim.AREA, dim.MODULUS, dim.INERTIA, dim.WARPING, dim.ANGLE, dim.FREQUENCY),
    *(dim.PRESSURE, dim.FORCE, dim.MOMENT, dim.LINE_LOAD, dim.RIGIDITY),
    *(dim.MASS, dim.LINE_MASS, dim.AREA_MASS, dim.DENSITY, dim.AREA_COST, dim.LINE_COST),
)
_EITHER = {"lb": "lbf", "lbs": "lbf", "lb_ft": "plf", "lb_ft2": "psf"}
_FLOOR_LOADS = ("kpa", "kn_m2", "psf")
_POUNDS_MASS = {"lbm": "lb", "lbm_ft": "lb_ft", "lbm_ft2": "lb_ft2"}


def measured_in(written: str) -> tuple[Dimension, str] | None:
    """What a unit in an expression measures, and its spelling. None if it is no unit."""
    spelt = spellings.spelling(written)
    if spelt in _EITHER:
        as_mass = written.replace("lbs", "lb").replace("lb", "lbm")
        raise InputError(f"{quoted(written)} could be a force or a mass. Write {_EITHER[spelt]} or {as_mass}.")
    if spelt in _POUNDS_MASS:
        masses = (dim.MASS, dim.LINE_MASS, dim.AREA_MASS)
        return next((found, _POUNDS_MASS[spelt]) for found in masses if _POUNDS_MASS[spelt] in spellings.sizes(found))
    found = spellings.dimension_of(spelt) if spelt else None
    found = dim.PRESSURE if spelt in _FLOOR_LOADS else found
    return (found, spelt) if found and found.powers is not None else None


def dimension_with(powers: Powers, likely: Iterable[Dimension] = ()) -> Dimension:
    """The first of the `likely` dimensions that has these powers, or else the usual one, or else a new one."""
    for dimension in (*likely, *_USUAL):
        if dimension.powers is not None and powers_of(dimension) == powers:
            return dim.LENGTH if dimension is dim.SHEET else dimension
    pairs = [(unit, size, power) for (unit, size), power in zip(_BASES, powers.of_bases, strict=True)]

    def side(sign: int) -> str:
        raised = ((unit, sign * power) for unit, _, power in pairs if sign * power > 0)
        return "·".join(unit + ("" if power == 1 else _exponent(power)) for unit, power in raised)

    above, below, scale = side(1), side(-1), 1.0
    for _, size, power in pairs:
        scale *= size ** float(power)
    symbol = (f"{above}/{below}" if above else f"per {below}") if below else above
    return Dimension(f"quantity in {symbol}", spellings.spelling(symbol.replace(" ", "_")), symbol, scale)


def _exponent(power: Fraction) -> str:
    return str(power).translate(_RAISED) if power.denominator == 1 else f"^({power})"


def described(powers: Powers) -> str:
    if powers == PLAIN:
        return "a plain number"
    dimension = dimension_with(powers)
    name = "stress or floor load" if dimension is dim.PRESSURE else dimension.name
    name = f"quantity {dimension.symbol}" if spellings.is_cost(dimension) else name
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"
