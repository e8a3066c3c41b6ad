"""Matches a header to the aliases of a system's inputs: LL, SDL, imposed, Qk, centres, size, h, b, c, t."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from optimise.reading.headers import phrase
from solvers.declaration import Input, Role, System, phrases_in

_SPELT_OUT = {
    **dict.fromkeys(("thk", "thick"), "thickness"),
    **dict.fromkeys(("dia", "diam", "ø"), "diameter"),
    **dict.fromkeys(("ga", "gage"), "gauge"),
    **{f"{word}s": word for word in ("load", "mil", "partition", "hole", "stud", "prop", "shore", "tab")},
    **dict.fromkeys(("spa", "spc", "spcg"), "spacing"),
    **dict.fromkeys(("const", "constr"), "construction"),
    **dict.fromkeys(("eff", "effect"), "effective"),
} | {
    "loading": "load",
    "defl": "deflection",
    "trib": "tributary",
    "story": "storey",
    "ht": "height",
    "conc": "concrete",
}
#: Words that add nothing. `design` is not one: a design load may be a factored one.
_FILLER = {"floor", "joist", "beam", "member", "column", "section", "channel", "uniform", "udl", "area", "applied"}
_FILLER |= {"specified", "service", "characteristic", "unfactored", "nominal", "typical", "typ", "at"}

#: With one of these, a column is about another member, or an earlier design of this one.
NOT_THIS_MEMBER = {"old", "existing", "previous", "former", "was", "original", "alternative", "alt"}
NOT_THIS_MEMBER |= {"supported", "supporting"}
#: A unit that goes without saying.
IMPLIED_UNITS = {"gauge": "ga", "mil": "mil"}


def spelt_out(words: tuple[str, ...]) -> list[str]:
    return [_SPELT_OUT.get(word, word) for word in words]


def readings(words: tuple[str, ...]) -> Iterator[str]:
    """The phrase as written, and then without its filler."""
    whole = spelt_out(words)
    yield " ".join(whole)
    yield " ".join(word for word in whole if word not in _FILLER)


class Vocabulary(NamedTuple):
    """A system's aliases, by phrase."""

    meanings: dict[str, list[str]]  # the inputs that it may mean. The column's unit and cells then narrow them
    weak: frozenset[str]
    sizes: frozenset[str]
    ambiguous: frozenset[str]
    not_quite: dict[str, tuple[Input, str]]


@lru_cache(maxsize=64)
def vocabulary_of(system: System) -> Vocabulary:
    aliases = {name: found.aliases for name, found in (system.catalogues | system.input).items()}
    listed: dict[str, list[str]] = {}
    for name, of_input in aliases.items():
        for text in of_input.phrases:
            listed.setdefault(text, []).append(name)
    ambiguous = phrases_in(*(each.ambiguous for each in aliases.values()))
    sizes = [*ambiguous, *phrases_in(*(each.sizes for each in aliases.values()))]
    weak = [*sizes, *phrases_in(*(each.weak for each in aliases.values()))]
    not_quite = {text: (item, why) for item in system.inputs for text, why in item.aliases.not_quite.items()}
    return Vocabulary(listed, frozenset(weak), frozenset(sizes), frozenset(ambiguous), not_quite)


def _look_up(text: str, system: System) -> tuple[str, ...]:
    if (name := text.replace(" ", "_")) in system.input or name in system.catalogues:
        return (name,)
    return tuple(vocabulary_of(system).meanings.get(text, ()))


def is_load(name: str, system: System) -> bool:
    return name in system.input and system.input[name].has(Role.LOAD)


def meanings(words: tuple[str, ...], system: System) -> tuple[str, tuple[str, ...]]:
    """The phrase that was recognised, and the inputs of the system that it may mean."""
    for text in readings(words):
        if found := _look_up(text, system):
            return text, found
    # A name and its symbol, as in `Live load Qk` or `t, thickness`.
    parts = text.split()[:8]
    for cut in range(1, len(parts)):
        first, second = (_look_up(" ".join(half), system) for half in (parts[:cut], parts[cut:]))
        if both := tuple(name for name in first if name in second):
            return text, both
    return text, ()


def is_known(header: str, system: System) -> bool:
    said = phrase(header).words
    return bool(meanings(said, system)[1]) or any(text in vocabulary_of(system).not_quite for text in readings(said))
