"""What a number stored in an Excel cell means, by the cell's format: a date, a percentage, or a labelled number."""

import datetime
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from optimise.reading.grid import Percentage, labelled

Meaning = Callable[[float], Any]

#: Excel does not store the formats that are built in. Its others show a plain number.
_BUILT_IN = {9: "0%", 10: "0.00%", 46: "[h]:mm:ss"}
_BUILT_IN |= dict.fromkeys((*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)), "yyyy-mm-dd")
#: Text in quotes, an escaped letter, padding, a colour or a condition, or else one character.
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|General|E[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[([<>]?=?|<>)(-?[0-9]+\.?[0-9]*)\]")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "<>": operator.ne}
_DIGITS = ("0", "#", "?", "general", "@")


class _Section(NamedTuple):
    """A format has one for each range of numbers, between semicolons."""

    applies: Callable[[float], bool]
    meaning: Meaning


def meanings(format_ids: Sequence[int], codes: Mapping[int, str], counts_from_1904: bool) -> list[Meaning | None]:
    """One for each style, with None where the number is just what it shows."""
    written = {number: codes.get(number) or _BUILT_IN.get(number, "") for number in format_ids}
    known = {number: _meaning(code, counts_from_1904) for number, code in written.items()}
    return [known[number] for number in format_ids]


def _meaning(code: str, counts_from_1904: bool) -> Meaning | None:
    parts: list[list[str]] = [[]]
    # A unit may be entered as if it were a currency.
    for token in _TOKEN.findall(re.sub(r"\[\$([^]-]*)[^]]*\]", r'"\1"', code[:300])):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    # Without conditions, the later sections are for negative numbers, zero and text.
    parts = parts if _CONDITION.search(code[:300]) else parts[:1]
    sections = [_Section(_condition(tokens), _shown(tokens, counts_from_1904)) for tokens in parts]
    if len(sections) == 1:
        return None if sections[0].meaning is float else sections[0].meaning
    return lambda value: next((part.meaning(value) for part in sections if part.applies(value)), value)


def _condition(tokens: list[str]) -> Callable[[float], bool]:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return lambda value: not found or _COMPARISONS.get(found[1], operator.eq)(value, float(found[2]))


def _shown(tokens: list[str], counts_from_1904: bool) -> Meaning:
    plain = [token.casefold() for token in tokens]
    digits = [place for place, token in enumerate(plain) if token in _DIGITS]
    if any(re.fullmatch(r"\[(h+|m+|s+)\]", token) for token in plain):
        return _duration
    # Seconds may have decimals. After any other digit a letter is a label, though it lacks its quotes.
    if {*"dmyhs"} & {*plain[: digits[0] if digits else None]}:
        return lambda value: _moment(value, counts_from_1904)
    if "%" in plain:
        return Percentage
    if not digits:
        return float
    before, after = _text(tokens[: digits[0]]), _text(tokens[digits[0] :])
    ending = "".join(plain[digits[-1] + 1 :])
    scale = 1000 ** (len(ending) - len(ending.lstrip(",")))  # each comma there shows it in thousands
    if type(labelled(1.0, before, after, scale)) is float:
        return float
    return lambda value: labelled(value, before, after, scale)


def _text(tokens: list[str]) -> str:
    return "".join(token.strip('"') if token[0] == '"' else token[-1] for token in tokens if _is_text(token))


def _is_text(token: str) -> bool:
    """Not the digits, nor the parts of a fraction such as `# ?/16`."""
    return token[0] in '"\\' or (len(token) == 1 and token not in "0123456789#?@.,/")


def _duration(days: float) -> Any:
    return datetime.timedelta(milliseconds=round(days * 86_400_000)) if abs(days) < 10**7 else days


def _moment(days: float, counts_from_1904: bool) -> Any:
    if not 0 <= days < 2_900_000:
        return days
    # Excel counts a 29 February in 1900, which that year did not have.
    start = datetime.datetime(1904, 1, 1) if counts_from_1904 else datetime.datetime(1899, 12, 30 + (days < 60))
    moment = start + _duration(days)
    return moment.time() if days < 1 else moment.date() if days == int(days) else moment
