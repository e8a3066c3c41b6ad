"""The engineer's symbol for each value of the solver, read from the tables in `symbols/`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple, get_args

from solvers import dimensions
from solvers.dimensions import Dimension


class Tag(NamedTuple):
    """Tells apart the calls of one formula. Tags of one family exclude each other."""

    family: str
    words: str


TAGS = {
    "sw": Tag("load", "self weight"),
    "SD": Tag("load", "superimposed dead load"),
    "D": Tag("load", "dead load"),
    "L": Tag("load", "live load"),
    "part": Tag("load", "live load beside the patch"),
    "P": Tag("load", "patch"),
    "LP": Tag("load", "live load with the patch"),
    "a": Tag("load", "service load"),
    "u": Tag("load", "factored"),
    "uP": Tag("load", "factored, with the patch"),
    "ub": Tag("load", "factored, beside the patch"),
    "wet": Tag("load", "wet"),
    "unit": Tag("load", "unit load"),
    "lt": Tag("duration", "long-term"),
    "dyn": Tag("duration", "dynamic"),
    "cr": Tag("cracking", "cracked"),
    "sag": Tag("sense", "sagging"),
    "hog": Tag("sense", "hogging"),
    "n": Tag("connection", "nominal connection"),
    "d": Tag("connection", "design connection"),
}


class Entry(NamedTuple):
    symbol: str  # "-" for a value that is written out wherever it is used
    meaning: str
    is_main: bool = False  # whether the short sheet works it out
    overrules: bool = False  # whether it replaces the symbol that an inner formula gave
    dimension: Dimension | None = None
    tag: str = ""
    load_from: str = ""  # the argument whose load goes in the subscript
    made_by: str = ""  # the formula whose results alone take this symbol
    topic: str = ""


def _entry(line: str, topic: str) -> tuple[str, Entry]:
    name, symbol, *words = line.split()
    options = {}
    while words and words[-1][0] in ":#<=":
        option = words.pop()
        options[option[0]] = option[1:]
    dimension = get_args(getattr(dimensions, options[":"]))[1] if ":" in options else None
    tag, load_from, made_by = (options.get(mark, "") for mark in "#<=")
    entry = Entry(symbol, " ".join(words), "*" in name, "!" in name, dimension, tag, load_from, made_by, topic)
    return name.lstrip("!*"), entry


@cache
def glossary() -> Mapping[str, Mapping[str, Entry]]:
    """By `module.function`, and then by the name of a variable, an argument or `return`."""
    tables: dict[str, dict[str, Entry]] = {}
    for path in sorted(Path(__file__).with_name("symbols").glob("*.txt")):
        heading = topic = ""
        for line in path.read_text("utf-8").splitlines():
            if line.startswith("["):
                heading, _, topic = line[1:].partition("]")
            elif line and not line.startswith("#"):
                name, entry = _entry(line, topic.strip())
                tables.setdefault(heading, {})[name] = entry
    return tables


def heading_of(module: str, function: str) -> str:
    return f"{module.rpartition('.')[2]}.{function}"
