"""Expressions as a sheet prints them: without the guards, zeros and ones that change nothing in this design."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from solvers.compiler.graph import OPERATIONS
from solvers.dimensions import NUMBER, Dimension
from solvers.formula import TINY, greatest, least
from solvers.symbols import Tag, Topic

#: By family. None where the family's tags are mixed.
Tags = dict[str, Tag | None]


class Operation(NamedTuple):
    name: str  # NumPy's
    operands: tuple["Expression", ...]


@dataclass(eq=False)
class Quantity:
    """A value with a symbol, in N, mm and kg."""

    symbol: str
    meaning: str
    value: float
    dimension: Dimension = NUMBER
    expression: "Expression | None" = None  # None for an input, a constant or the result of a search
    reasons: tuple[Operation, ...] = ()  # the comparisons that chose this expression
    found_from: tuple["Quantity", ...] = ()  # the arguments of a search
    clause: str = ""
    topic: Topic | None = None
    is_main: bool = False
    is_input: bool = False
    is_count: bool = False
    tags: Tags = field(default_factory=dict)
    shows_load: bool = False
    situation: str = ""  # the tags in its symbol, in words
    formula: str = ""  # the same wherever one line of the solver is used again

    def __repr__(self) -> str:
        return self.symbol

    @property
    def rests_on(self) -> list["Quantity"]:
        return [*self.found_from, *quantities_in(self.expression, *self.reasons)]


Expression: TypeAlias = float | Quantity | Operation

PI = Operation("pi", ())
_FUNCTIONS: dict[str, Callable[..., Any]] = OPERATIONS | {
    "pi": lambda: np.pi,
    "bitwise_and": np.logical_and,
    "bitwise_or": np.logical_or,
    "minimum": least,
    "maximum": greatest,
    "tanh": np.tanh,
    "sech": lambda x: 1 / np.cosh(x),
}
#: Added or taken away so that rounding noise decides nothing.
_ALLOWANCES = (1e-12, 1e-9, TINY)
#: As the last argument of `greatest`, these only keep impossible geometry finite.
_FLOORS = (0.0, TINY, 1e-3, 0.01, 1.0)


def quantities_in(*expressions: Expression | None) -> Iterator[Quantity]:
    for expression in expressions:
        if isinstance(expression, Quantity):
            yield expression
        elif isinstance(expression, Operation):
            yield from quantities_in(*expression.operands)


def shape_of(expression: Expression | None) -> Any:
    """An expression without its symbols: equal for two uses of a formula that took the same branches."""
    if isinstance(expression, Operation):
        return expression.name, *map(shape_of, expression.operands)
    return None if isinstance(expression, Quantity) else expression


def value_of(expression: Expression, rounded: Callable[[float], float] = float) -> Any:
    if not isinstance(expression, Operation):
        return np.float64(rounded(expression.value if isinstance(expression, Quantity) else expression))
    with np.errstate(all="ignore"):
        return _FUNCTIONS[expression.name](*(value_of(operand, rounded) for operand in expression.operands))


def _is_zero(expression: Expression) -> bool:
    if isinstance(expression, Quantity):
        return expression.value == 0 and (expression.is_input or expression.expression == 0)
    return expression == 0


def _is_one(expression: Expression) -> bool:
    return expression.is_count and expression.value == 1 if isinstance(expression, Quantity) else expression == 1


def _is(name: str, expression: Expression) -> bool:
    return isinstance(expression, Operation) and expression.name == name


def _sum(name: str, left: Any, right: Any) -> Expression:
    if _is_zero(right) or right in _ALLOWANCES:
        return left
    if _is_zero(left):
        return right if name == "add" else Operation("negative", (right,))
    if name == "add" and left == right:
        return _product(2.0, left)
    if name == "add" and _is("negative", right):
        return Operation("subtract", (left, *right.operands))
    if name == "add" and _is("add", right):
        return _sum(name, _sum(name, left, right.operands[0]), right.operands[1])
    whole = Operation(name, (left, right))
    return float(value_of(whole)) if isinstance(left, float) and isinstance(right, float) else whole


def _product(left: Any, right: Any) -> Expression:
    if _is_zero(left) or _is_zero(right):
        return 0.0
    if _is_one(left) or _is_one(right):
        return right if _is_one(left) else left
    if _is("divide", right) and right.operands[0] == 1:
        return Operation("divide", (left, right.operands[1]))
    if all(isinstance(side, float) and side.is_integer() and side < 10 for side in (left, right)):
        return float(left * right)
    return Operation(
        "multiply", (right, left) if isinstance(right, float) and isinstance(left, Quantity) else (left, right)
    )


def _extreme(name: str, operands: tuple[Any, ...]) -> Expression:
    *others, last = operands
    if name == "maximum" and last in _FLOORS and any(value_of(other) >= last for other in others):
        operands = tuple(others)
    elif name == "maximum" and last == TINY:
        return TINY
    flat = tuple(dict.fromkeys(part for item in operands for part in (item.operands if _is(name, item) else (item,))))
    if all(isinstance(part, float) for part in flat):
        return float(value_of(Operation(name, flat)))
    return flat[0] if len(flat) == 1 else Operation(name, flat)


def operation(name: str, *operands: Expression) -> Expression:
    """The simplest expression with the value of this operation."""
    if name in ("add", "subtract"):
        return _sum(name, *operands)
    if name == "multiply":
        return _product(*operands)
    if name in ("minimum", "maximum"):
        return _extreme(name, operands)
    if name in ("divide", "power", "negative", "sqrt", "floor") and _is_zero(operands[0]):
        return 0.0
    if name in ("divide", "power") and _is_one(operands[1]):
        return operands[0]
    if name == "divide" and operands[0] == operands[1]:
        return 1.0
    top: Any = operands[0]
    if name == "divide" and _is("multiply", top) and top.operands[0] == operands[1]:
        return top.operands[1]
    return Operation(name, operands)
