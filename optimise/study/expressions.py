"""Parses an expression, such as `floor(1250 mm / blank_width)`, into terms. Nothing in it is ever executed."""

import contextlib
import math
import re
from fractions import Fraction
from typing import NamedTuple

from optimise.errors import InputError, quoted, suggestion
from optimise.study import literals
from optimise.units import powers, spellings
from optimise.units.numerals import parse_number
from optimise.units.powers import PLAIN, Powers
from optimise.units.quantities import parse_input, parse_quantity
from solvers.declaration import Input
from solvers.definitions import Term
from solvers.dimensions import LENGTH, Dimension

MOST_LETTERS, MOST_DEPTH, MOST_EXPONENT = 500, 20, 8
FUNCTIONS = ("min", "max", "abs", "sqrt", "floor", "ceil")

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_WORD = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_UNIT_PART = r"[A-Za-z°%\"'·]+(?:\^?[0-9])?(?![A-Za-z0-9_.(])"
#: The longest first, so that `2 kN/m` is a line load and `2 kN/span` a division.
_UNITS = (re.compile(rf" *({_UNIT_PART}/{_UNIT_PART})"), re.compile(rf" *({_UNIT_PART})"))
_SIGNS = {"×": "*", "÷": "/", "**": "^", "²": "^2", "³": "^3", "⁴": "^4"}


class Written(NamedTuple):
    """A term as parsed. Its dimension is not known until those of its names are."""

    operation: str
    text: str
    operands: tuple["Written", ...] = ()
    number: float = 0.0
    dimension: Dimension | None = None  # of a number with a unit
    depth: int = 1

    def walk(self) -> list["Written"]:
        return [self, *(part for operand in self.operands for part in operand.walk())]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(part.text.casefold() for part in self.walk() if part.operation == "name"))


def parse(text: str, tied: Input | None = None, is_stored: bool = False) -> Written:
    """`tied` is the input that it sets, if any. One value of that, such as S355 or L/480, reads as under `given`."""
    if len(text) > MOST_LETTERS:
        raise InputError(f"it is over {MOST_LETTERS} characters long. Split it into several definitions.")
    plain = text
    for sign, spelt in _SIGNS.items():
        plain = plain.replace(sign, spelt)
    parser = _Parser(" ".join(spellings.plain(plain).split()), is_stored)
    try:
        found = parser.whole()
    except literals.TwoWaysError:
        raise
    except InputError:
        if value := _one_value(text, tied):
            return value
        raise
    return found if is_stored and found.operation in ("+", "-") else _one_value(text, tied) or found


def _one_value(text: str, tied: Input | None) -> Written | None:
    with contextlib.suppress(InputError):
        if tied:
            return Written("number", text, (), parse_input(text, tied) * tied.dimension.scale, tied.dimension)
    return None


class _Parser:
    def __init__(self, text: str, is_stored: bool) -> None:
        self._text, self._is_stored, self._at, self._open = text, is_stored, 0, 0

    def whole(self) -> Written:
        found = self.sum()
        if rest := self.rest:
            raise self.unexpected("an operator" if rest[0] != ")" else "")
        return found

    @property
    def rest(self) -> str:
        self._at += self._text.startswith(" ", self._at)
        return self._text[self._at :]

    def _take(self, signs: str) -> str:
        sign = self.rest[:1]
        is_there = bool(sign) and sign in signs
        self._at += is_there
        return sign if is_there else ""

    def unexpected(self, wanted: str) -> InputError:
        rest = self.rest
        if rest[:1] in ("<", ">", "="):
            return InputError("an expression cannot compare. Define the quantity, and limit it under require.")
        if not wanted:
            return InputError('a ")" closes nothing. Remove it.')
        if not rest:
            return InputError(f"it ends where {wanted} should follow. Complete it.")
        mend = f"Use names, numbers with units, + - * / ^, and {', '.join(FUNCTIONS)}."
        return InputError(f"{quoted(rest)} stands where {wanted} should. {mend}")

    def _joined(self, operation: str, start: int, *operands: Written, number: float = 0.0) -> Written:
        depth = 1 + max(operand.depth for operand in operands)
        if depth > MOST_DEPTH:
            raise _too_deep()
        return Written(operation, self._text[start : self._at].strip(), operands, number, depth=depth)

    def sum(self) -> Written:
        start, found = self._at, self._product()
        while sign := self._take("+-"):
            found = self._joined(sign, start, found, self._product())
        return found

    def _product(self) -> Written:
        start, found = self._at, self._signed()
        while sign := self._take("*/"):
            found = self._joined(sign, start, found, self._signed())
        return found

    def _signed(self) -> Written:
        start, self._open = self._at, self._open + 1
        if self._open > MOST_DEPTH:
            raise _too_deep()
        if sign := self._take("+-"):
            found = self._signed() if sign == "+" else self._joined("negative", start, self._signed())
        else:
            is_bracketed, found = self.rest.startswith("("), self._atom()
            if self._take("^"):
                if found.dimension and not is_bracketed:
                    raise InputError(f"{quoted(found.text)} is raised to a power, or its unit is. Use brackets.")
                found = self._joined("^", start, found, number=_exponent(self._signed()))
        self._open -= 1
        return found

    def _atom(self) -> Written:
        rest, start = self.rest, self._at
        if self._take("("):
            return self._closed(self.sum())
        if length := literals.length_at(self._text, self._at, self._is_stored):
            self._at += len(length.text)
            return Written("number", length.text, (), length.millimetres, LENGTH)
        if digits := _NUMBER.match(rest):
            return self._quantity(digits[0])
        if not (word := _WORD.match(rest)):
            raise self.unexpected("a name or a number")
        self._at += word.end()
        if not self._take("("):
            return Written("name", word[0])
        if (name := word[0].casefold()) not in FUNCTIONS:
            raise InputError(f"{quoted(word[0])} is not a function. {suggestion(name, FUNCTIONS)}")
        operands = [self.sum()]
        while self._take(","):
            operands.append(self.sum())
        self._closed(operands[0])
        if (len(operands) > 1) != (name in ("min", "max")):
            raise InputError(
                f"{name} takes {'one value' if operands[1:] else 'two values or more, with commas between'}."
            )
        return (
            self._joined("^", start, *operands, number=0.5) if name == "sqrt" else self._joined(name, start, *operands)
        )

    def _closed(self, inside: Written) -> Written:
        if not self._take(")"):
            raise self.unexpected('a ")"')
        return inside

    def _quantity(self, digits: str) -> Written:
        start, self._at = self._at, self._at + len(digits)
        if split := re.match(r",[0-9]+", self._text[self._at :]):
            raise InputError(f"{digits}{split[0]} could be one number or two. Drop the comma, or put a space after it.")
        for pattern in _UNITS:
            unit = pattern.match(self._text, self._at)
            if unit and (measured := powers.measured_in(unit[1])):
                self._at, (dimension, spelt) = unit.end(), measured
                text = self._text[start : self._at].strip()
                value = parse_quantity(
                    text if spelt in spellings.MILS + spellings.GAUGES else digits, "a value", dimension, spelt
                )
                size = spellings.sizes(dimension).get(spelt)  # more exact than the unit of tables; a gauge has none
                return Written("number", text, (), float(digits) * size if size else value, dimension)
        if word := _WORD.match(self.rest):
            raise InputError(
                f"{quoted(word[0])} after {digits} is not a unit. To multiply, write {digits} * {word[0]}."
            )
        value = parse_number(digits, "", ".", f"the number {digits}")
        if not math.isfinite(value):
            raise InputError(f"{digits} is too large. Check the exponent.")
        return Written("number", digits, number=value)


def _too_deep() -> InputError:
    return InputError(f"it is more than {MOST_DEPTH} operations deep. Split it into several definitions.")


def _exponent(written: Written) -> float:
    def constant(part: Written) -> float:
        if part.operation == "number" and part.dimension is None:
            return part.number
        if part.operation == "negative":
            return -constant(part.operands[0])
        if part.operation == "/" and (below := constant(part.operands[1])):
            return constant(part.operands[0]) / below
        raise InputError(f"the power {quoted(written.text)} is not a plain number. Write one such as 2, -1 or (1/3).")

    if not 0.01 <= abs(value := constant(written)) <= MOST_EXPONENT:
        raise InputError(f"the power {quoted(written.text)} is out of range. Its size must be 0.01 to {MOST_EXPONENT}.")
    return value


def _mend(*unlike: Powers) -> str:
    if PLAIN not in unlike:
        return "Check the names and units."
    symbol = powers.dimension_with(unlike[0] * unlike[1]).symbol
    return f"Give the number its unit, as in 5 {symbol.replace('per ', '/ 1 ')}."


def checked(written: Written, of_names: dict[str, Powers]) -> tuple[Term, Powers]:
    """The term and its dimension, if all that is added or compared is alike."""
    operation = written.operation
    if operation == "number":
        return Term(operation, number=written.number), powers.powers_of(
            written.dimension
        ) if written.dimension else PLAIN
    if operation == "name":
        return Term(operation, name=written.text.casefold()), of_names[written.text.casefold()]
    terms, found = zip(*(checked(operand, of_names) for operand in written.operands), strict=True)
    term, first = Term(operation, terms, written.number), written.operands[0]
    if operation in ("*", "/"):
        return term, found[0] * found[1] ** (1 if operation == "*" else -1)
    if operation == "^":
        return term, found[0] ** Fraction(written.number).limit_denominator(1000)
    if operation in ("floor", "ceil") and found[0] != PLAIN:
        unit = powers.dimension_with(found[0]).symbol
        raise InputError(
            f"{quoted(first.text)} is {powers.described(found[0])}, so its {operation} would depend on the unit. "
            f"Round to a step instead, as in 5 {unit} * {operation}(x / 5 {unit})."
        )
    for operand, other in zip(written.operands, found, strict=True):
        if other != found[0]:
            mend, verb = _mend(found[0], other), "compared" if operation.isalpha() else "added or subtracted"
            raise InputError(
                f"{quoted(first.text)} is {powers.described(found[0])} and {quoted(operand.text)} is "
                f"{powers.described(other)}, so they cannot be {verb}. {mend}"
            )
    return term, found[0]
