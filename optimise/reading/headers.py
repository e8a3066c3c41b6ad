"""Takes a header apart: `depth_mm`, `Depth (in)`, `Joist spacing, in o.c.`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from optimise.units import spellings
from optimise.units.quantities import CENTRES
from solvers.declaration import System

_CENTRES = re.compile(rf"(?<![a-z0-9'/])(?:{CENTRES})(?![a-z0-9/])")
#: After a word these are symbols, as in `Depth h`, and not hours or newtons.
_SYMBOLS = ("h", "s", "g", "n", "k", "tf", "min", "sec")
#: Money, counts, times, volumes, and words that qualify a header.
_NO_MEASURE = re.compile(
    r"[$€£¥₹₽]|co2|^(?:usd|eur|gbp|cad|aud|nzd|chf|inr|jpy|cny|pcs?|ea|each|nos?|nr|qty|stk|uds?|шт|days?|weeks?|hrs"
    r"|years?|[cs][fy]|l|μm|um|db|rs|avg|est|new|old|total|max|calc|typ)\b"
)


def _plain(header: str) -> str:
    return re.sub(r"(?<=[a-z])'(?=[a-z])", "", spellings.plain(header[:200]).casefold())


def words(header: str) -> str:
    """A header as a column's name: `Live load (kN/m²)` is `live_load_kn_m2`."""
    text = _plain(header)
    bracketed = re.fullmatch(r"(.*?)\s*(?:[(\[](.*)[)\]]|[,/]\s+(.*))", text, re.DOTALL)
    name, unit = (bracketed[1], bracketed[2] or bracketed[3] or "") if bracketed else (text, "")
    parts = [*map(spellings.spelling, re.split(r"[\s_-]+", name)), spellings.spelling(unit)]
    return "_".join(filter(None, parts))


def starting_name(spelt: str, names: Iterable[str]) -> tuple[str, str]:
    """The longest name that starts a header's `words`, and the rest. Both are empty if none does."""
    starts = [name for name in names if spelt == name or spelt.startswith(f"{name}_")]
    return (name := max(starts, key=len), spelt[len(name) + 1 :]) if starts else ("", "")


def names_an_input(header: str, system: System) -> bool:
    name, rest = starting_name(words(header), system.input)
    return bool(name) and (not rest or spellings.is_known(rest))


def unknown_unit(header: str) -> str:
    """One short word in brackets, unless it is a unit of ours or plainly measures nothing that an input does."""
    found = re.search(r"[(\[]([^()\[\]\s]{1,12})[)\]]$", spellings.plain(header[:200]))
    if not found or not re.search(r"[^\W\d_]", found[1]) or spellings.is_known(spellings.spelling(found[1])):
        return ""
    return "" if _NO_MEASURE.search(found[1].casefold()) else found[1]


class Phrase(NamedTuple):
    words: tuple[str, ...]
    unit: str  # its spelling, or empty


def phrase(header: str) -> Phrase:
    """The words of a header, and the unit wherever it stands among them."""
    text, unit = _plain(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", header[:200])), ""
    for bracket in re.finditer(r"[(\[]([^()\[\]]*)[)\]]", text):
        if spellings.is_known(spelt := spellings.spelling(_CENTRES.sub("", bracket[1]).strip(" ,"))):
            text, unit = text[: bracket.start()] + " " + text[bracket.end() :], spelt
            break
    at_centres = ["centres"] if _CENTRES.search(text) else []
    parts = [part for part in re.split(r"[\s_,:;()\[\]]+", _CENTRES.sub(" ", text)) if part.strip("/-")]
    for size in (3, 2, 1) if not unit else ():
        spelt = "_".join(map(spellings.spelling, parts[-size:]))
        if len(parts) + len(at_centres) > size <= len(parts) and spelt not in _SYMBOLS and spellings.is_known(spelt):
            parts, unit = parts[:-size], spelt
            break
    found = re.findall(r"[^\W_]+", re.sub(r"(?<![a-z]{2})\.", "", " ".join(parts)))
    if unit and found[1:] and found[-1] == "in":  # as in `Span in m`
        found.pop()
    return Phrase((*found, *at_centres), unit)
