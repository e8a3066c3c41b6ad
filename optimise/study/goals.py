"""Reads what a study asks for: objectives, the search and manufacturing scatter."""

import re
from collections.abc import Collection
from typing import Any, get_args

from optimise.errors import InputError, quoted, suggestion
from optimise.naming.quantities import numeric, quantity_called
from optimise.naming.systems import not_an_input
from optimise.study.document import Entry, Faults, scalar
from optimise.study.model import Method, Objective, Scatter, Search
from optimise.units import spellings
from optimise.units.quantities import parse_quantity
from solvers.declaration import System
from solvers.dimensions import LENGTH, NUMBER, SHEET

MOST_OBJECTIVES = 3
MOST_SEED = 2**32 - 1
_COUNTS = {"seed": (0, MOST_SEED), "trials": (1, 100_000), "samples": (1, 100_000_000)}

Block = tuple[int, Entry]


def quantity_name(text: str, system: System) -> str:
    name = text.strip().casefold()
    if name in numeric(system):
        return name
    if name in system.input:
        raise InputError(f"{name} is a choice, not a number. List the choices that you want under vary.")
    if name in system.output:
        raise InputError(f"{name} is a name, not a number, so it cannot rank or limit designs. Use a numeric output.")
    meant = quantity_called(name, system)
    otherwise = f"Did you mean {meant}?" if meant else f"`optimise systems {system.name}` lists them."
    hint = suggestion(name, numeric(system), otherwise)
    raise InputError(f"{quoted(text)} is not an input or output of {system.name}. {hint}")


def read_objectives(
    blocks: dict[str, Block], system: System, defined: Collection[str], faults: Faults
) -> list[tuple[int, Objective]]:
    found: list[tuple[int, Objective]] = []
    for key, sign in (("minimise", 1), ("maximise", -1)):
        for entry in blocks[key][1].as_list() if key in blocks else ():
            with faults.at(entry.line):
                if entry.text is None:
                    raise InputError(f"{key} takes a list of names, such as [{', '.join(system.objectives)}].")
                if entry.text.strip().casefold() in set(defined) - set(numeric(system)):
                    continue  # its definition is at fault
                name = quantity_name(entry.text, system)
                if any(name == objective.name for _, objective in found):
                    raise InputError(f"{name} is an objective twice. Keep one.")
                found.append((entry.line, Objective(name, sign)))
    if len(found) > MOST_OBJECTIVES:
        faults.add(
            found[-1][0],
            f"a study may have {MOST_OBJECTIVES} objectives, not {len(found)}. Limit the rest under require.",
        )
    return found or [(0, Objective(name, 1)) for name in system.objectives]


def read_search(line: int, entry: Entry, faults: Faults) -> Search:
    settings: dict[str, Any] = {}
    written = faults.mapping(entry, "search", ("method", *_COUNTS, "time_limit"))
    for key, (key_line, value) in written.items():
        with faults.at(key_line):
            settings[key] = _search_setting(key, scalar(value, key).strip())
    if settings.get("method") == "sample" and "samples" not in written:
        faults.add(line, "method sample needs a number of designs. Add `samples: 10000`.")
    if "samples" in written and settings.get("method", "method" in written) not in ("sample", True):
        faults.add(written["samples"][0], "samples belongs to sampling. Add `method: sample`, or remove it.")
    return Search(**settings)


def _search_setting(key: str, text: str) -> str | float:
    if key == "method":
        if text.casefold() not in get_args(Method):
            raise InputError(f"{quoted(text)} is not a search method. {suggestion(text, get_args(Method))}")
        return text.casefold()
    if key == "time_limit":
        seconds = parse_quantity(text, key, spellings.SECONDS, unit="s")
        if seconds <= 0:
            raise InputError(f'time_limit is {quoted(text)}. Give a time above zero, such as "10 min".')
        return seconds
    low, high = _COUNTS[key]
    count = parse_quantity(re.sub("(?<=[0-9])_(?=[0-9])", "", text), key, NUMBER, mark=".")
    if not (count.is_integer() and low <= count <= high):
        raise InputError(f"{key} is {quoted(text)}. Use a whole number from {low} to {high:,}.")
    return int(count)


def read_scatter(entry: Entry, system: System, faults: Faults) -> list[Scatter]:
    found = []
    for name, (line, value) in faults.mapping(entry, "scatter").items():
        with faults.at(line):
            if name not in system.input:
                raise InputError(not_an_input(name, system))
            item = system.input[name]
            if item.kind != "real":
                raise InputError(f"{name} is counted or chosen, so it cannot scatter. Remove it.")
            text = scalar(value, f"the scatter of {name}").strip()
            relative = text.endswith("%")
            # A deviation in mil would be read as a trade thickness, so it is refused as a length would be.
            dimension = NUMBER if relative else LENGTH if item.dimension is SHEET else item.dimension
            deviation = parse_quantity(text, f"the scatter of {name}", dimension)
            if not 0 <= deviation <= (1 if relative else item.valid[1]):
                raise InputError(f'the scatter of {name} is {quoted(text)}. Give a standard deviation, such as "2 %".')
            found.append(Scatter(name, deviation, relative))
    return found
