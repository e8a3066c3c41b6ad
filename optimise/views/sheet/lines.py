"""One step as it is written: symbol, formula, numbers, result. Fields of mathematics are in `notation`'s markup."""

import re
from typing import NamedTuple

from optimise.units.display import Units, shown_in
from solvers import dimensions as dim
from solvers.declaration import System
from solvers.dimensions import Dimension
from solvers.working import notation
from solvers.working.expressions import Operation, Quantity
from solvers.working.steps import Side, Step

#: A second SI unit would make these no easier to read.
_READ_AS_WORKED = (dim.RIGIDITY, dim.RIGIDITY_PER_WIDTH, dim.LINE_LOAD)
_SMALLEST_PLAIN = 1e-3  # below which `figure` turns to powers of ten


class Line(NamedTuple):
    meaning: str
    symbols: list[str]  # its own symbol, and then its formula
    numbers: str  # the formula with numbers, if it has one
    result: str  # in the units that the formulas work in
    converted: str  # in those asked for, if they differ
    since: list[str]  # why this branch was taken
    found_from: list[str]  # the arguments of a numerical step
    clause: str


def in_words(system: System, text: str) -> str:
    """The program's own text, without the marks of code."""
    for item in (item for item in system.inputs if item.in_prose):
        text = re.sub(rf"\b{item.name}\b", item.in_prose, text)
    return text.replace("`", "").replace("_", " ")


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _with_unit(value: float, unit: str) -> str:
    return f"{notation.figure(value)}{'' if unit in ('', '°') else ' '}{unit}"


def shown(value: float, dimension: Dimension, units: Units) -> str:
    unit = shown_in(dimension, units)
    if dimension is dim.NUMBER and abs(value) < _SMALLEST_PLAIN:
        return f"{value:.4f}"
    return _with_unit(value / dimension.scale / unit.size, unit.symbol)


def _results(value: float, dimension: Dimension, units: Units) -> tuple[str, str]:
    is_converted = (dimension.scale != 1 and dimension not in _READ_AS_WORKED) or shown_in(dimension, units).size != 1
    working = _with_unit(value, dimension.symbol if dimension.in_formulas is None else dimension.in_formulas)
    return working, shown(value, dimension, units) if is_converted and value else ""


def step_line(step: Step, units: Units) -> Line:
    quantity, is_worked = step.quantity, step.detail == "worked"
    formula = quantity.expression if is_worked else None
    is_spelt = isinstance(formula, Operation | Quantity)
    return Line(
        quantity.meaning + quantity.situation,
        [notation.symbol(quantity), *([notation.in_symbols(formula)] if formula and is_spelt else [])],
        notation.in_numbers(formula, quantity.value) if isinstance(formula, Operation) else "",
        *_results(quantity.value, quantity.dimension, units),
        [notation.comparison(reason) for reason in quantity.reasons if is_worked],
        [notation.symbol(source) for source in quantity.found_from if is_worked],
        quantity.clause,
    )


def side_line(meaning: str, side: Side, dimension: Dimension, units: Units) -> Line:
    """A demand or a capacity. One that has a symbol has been worked already, so only its value is given."""
    formula = side.expression
    symbols = [] if isinstance(formula, float) else [notation.in_symbols(formula)]
    if isinstance(formula, Operation):
        numbers = notation.in_numbers(formula, side.value)
        return Line(meaning, symbols, numbers, *_results(side.value, dimension, units), [], [], "")
    return Line(meaning, symbols, "", shown(side.value, dimension, units), "", [], [], "")
