"""Writes an expression as an engineer would, in symbols or in numbers. `_{…}` is a subscript and `^{…}` a power."""

import math
from collections.abc import Callable
from functools import partial

from solvers.working.expressions import Expression, Operation, Quantity, value_of

_SUM, _NEGATIVE, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(6)
_FUNCTIONS = {"minimum": "min", "maximum": "max", "log": "ln", "absolute": "abs"}
_COMPARISONS = {"less": "<", "less_equal": "≤", "greater": ">", "greater_equal": "≥", "equal": "=", "not_equal": "≠"}
_FEWEST_DIGITS, _MOST_DIGITS = 4, 15
_CLOSE_ENOUGH = 7e-4

#: Text, and how tightly it binds.
_Piece = tuple[str, int]


def _rounded(value: float, digits: int) -> float:
    """Whole numbers of up to six figures are kept whole."""
    return float(round(value)) if 10**digits <= abs(value) < 1e6 else float(f"{value:.{digits}g}")


def figure(value: float, digits: int = _FEWEST_DIGITS) -> str:
    """With a power of a thousand where it is very large or small."""
    if not math.isfinite(value):
        return "undefined" if math.isnan(value) else "∞" if value > 0 else "−∞"
    size, sign = abs(_rounded(value, digits)), "−" if value < 0 else ""
    if size == 0 or 1e-3 <= size < 1e6:
        return f"{sign}{size:.15g}"
    power = 3 * (int(f"{size:.15e}".partition("e")[2]) // 3)
    mantissa = f"{size / 10.0**power:.{max(digits, 3)}g}×".removeprefix("1×")
    return f"{sign}{mantissa}10^{{{str(power).replace('-', '−')}}}"


def symbol(quantity: Quantity) -> str:
    parts = (part.partition("_") for part in quantity.symbol.split("/"))
    return "/".join(f"{base}_{{{subscript}}}" if subscript else base for base, _, subscript in parts)


def _number(leaf: float | Quantity, digits: int) -> _Piece:
    text = figure(leaf.value if isinstance(leaf, Quantity) else leaf, digits)
    return text, _NEGATIVE if text.startswith("−") else _PRODUCT if "×" in text else _POWER if "^" in text else _ATOM


def _symbol_or_number(leaf: float | Quantity) -> _Piece:
    if isinstance(leaf, Quantity):
        return symbol(leaf), _SUM if "/" in leaf.symbol else _ATOM
    return _number(leaf, _FEWEST_DIGITS + 1)


def _bound(piece: _Piece, tightness: int) -> str:
    return piece[0] if piece[1] >= tightness else f"({piece[0]})"


def _written(expression: Expression, leaf: Callable[[float | Quantity], _Piece], times: str) -> _Piece:
    if not isinstance(expression, Operation):
        return leaf(expression)
    name, parts = expression.name, [_written(operand, leaf, times) for operand in expression.operands]
    if name == "pi":
        return "π", _ATOM
    if name in ("add", "subtract"):
        return f"{parts[0][0]} {'+' if name == 'add' else '−'} {_bound(parts[1], _QUOTIENT)}", _SUM
    if name == "multiply":
        is_negative = parts[0][1] == _NEGATIVE
        left, right = parts[0][0] if is_negative else _bound(parts[0], _PRODUCT), _bound(parts[1], _PRODUCT)
        return f"{left}{' × ' if right[0].isdigit() else times}{right}", _NEGATIVE if is_negative else _PRODUCT
    if name == "divide":
        return f"{_bound(parts[0], _PRODUCT)} / {_bound(parts[1], _POWER)}", _QUOTIENT
    if name == "power":
        return f"{_bound(parts[0], _ATOM)}^{{{parts[1][0].replace(' ', '')}}}", _POWER
    if name == "negative":
        return f"−{_bound(parts[0], _PRODUCT)}", _NEGATIVE
    if name == "sqrt":
        return f"√({parts[0][0]})", _POWER
    return f"{_FUNCTIONS.get(name, name)}({', '.join(text for text, _ in parts)})", _ATOM


def in_symbols(expression: Expression) -> str:
    return _written(expression, _symbol_or_number, " ")[0]


def _digits_for(is_enough: Callable[[Callable[[float], float]], bool]) -> int:
    tried = range(_FEWEST_DIGITS, _MOST_DIGITS)
    return next((digits for digits in tried if is_enough(partial(_rounded, digits=digits))), _MOST_DIGITS)


def in_numbers(expression: Expression, result: float) -> str:
    """With as many figures as a calculator needs to reach the result, which is more where terms nearly cancel."""
    digits = _digits_for(lambda rounded: math.isclose(value_of(expression, rounded), result, rel_tol=_CLOSE_ENOUGH))
    return _written(expression, partial(_number, digits=digits), " × ")[0]


def comparison(reason: Operation) -> str:
    """Such as `λ = 1.14 > 0.776`, with enough figures to be seen to hold."""
    values = tuple(float(value_of(side)) for side in reason.operands)
    if math.isclose(*values, rel_tol=1e-9):
        digits = _FEWEST_DIGITS
    else:
        digits = _digits_for(lambda rounded: rounded(values[0]) != rounded(values[1]))
    sides = (
        figure(value, digits) if isinstance(side, float) else f"{in_symbols(side)} = {figure(value, digits)}"
        for side, value in zip(reason.operands, values, strict=True)
    )
    return f" {_COMPARISONS[reason.name]} ".join(sides)
