"""Reads a table of the user's own push-out tests."""

import dataclasses
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd

from optimise.errors import InputError, quoted
from optimise.reading import cells
from optimise.reading.columns import Columns
from optimise.reading.frames import as_frame, from_frame
from optimise.reading.grid import Sheet
from optimise.reading.headers import Phrase, phrase
from optimise.reading.spreadsheet import read_sheet
from optimise.reading.summaries import summary_rows
from optimise.units import spellings
from optimise.units.numerals import Mark
from solvers.compiler.kernel import Floats
from solvers.declaration import Input
from solvers.dimensions import NUMBER
from solvers.systems import SYSTEMS

Tests: TypeAlias = str | os.PathLike[str] | pd.DataFrame | Mapping[str, Any]

#: The system that takes a tested connector, and so says what is valid.
SYSTEM, INPUTS = next((system, system.push_outs) for system in SYSTEMS.values() if system.push_outs)


def _as_a_column(name: str, mean: Input) -> Input:
    """It is written as a design's own material is, so a class of concrete may stand for its strength."""
    return dataclasses.replace(SYSTEM.input[name], valid=mean.valid)


_DECLARED = {
    "peak_load": dataclasses.replace(INPUTS.strength, name="peak_load", valid=(0.1, 100_000)),
    "slip": dataclasses.replace(INPUTS.slip, name="slip"),
    "slip_capacity": dataclasses.replace(INPUTS.slip_capacity, name="slip_capacity"),
    **{name: _as_a_column(name, measured.mean) for name, measured in INPUTS.materials.items()},
    "connectors": Input("connectors", "connectors", NUMBER, "", (1, 1000), kind="integer"),
}
_HEADERS = {
    "peak_load": "peak load, ultimate load, max load, maximum load, failure load, peak, pu, pmax, load",
    "slip": "slip, slip at peak, slip at peak load, peak slip, slip at max load, slip at ultimate load",
    "slip_capacity": "slip capacity, connector slip capacity",
    **{name: f"{name}, {measured.phrases}" for name, measured in INPUTS.materials.items()},
    "connectors": "connectors, number of connectors, no of connectors, connector count, connectors per specimen",
    "specimen": "specimen, name, id, mark, specimen id, specimen no, test, test id, test no",
}
_MEANING = {text: name for name, texts in _HEADERS.items() for text in texts.split(", ")}
_HINTS = {
    "peak_load": "the peak load on one connector, as in peak_load_kn",
    **{name: f"{measured.described}, as in {_DECLARED[name].column}" for name, measured in INPUTS.materials.items()},
}
#: A column with one of these words may count the connectors, and to miss it would multiply their strength.
_COUNTING = {"connector", "connectors", "tabs", "holes", "studs", "screws", "n", "qty", "count"}
_MOST_CONNECTORS = 24
#: Words after a peak load that say whose it is.
_ON_ONE = re.compile(r" (?:per|each|on each|on one|of one) (?:connector|tab|stud|hole|screw)$| each$")
_ON_ALL = re.compile(r" (?:per|on|of|for) (?:the |whole )?(?:specimen|test)$|^(?:total|specimen) | total$")


class PushOuts(NamedTuple):
    source: str
    names: list[str]
    loads: Floats  # on one connector
    slips: Floats | None
    slip_capacities: Floats | None
    materials: dict[str, Floats]  # by column
    notes: list[str]  # how the table was read
    cautions: list[str]  # rows that were left out, or that count though one might not think so
    ties: str  # names the tests whose figures are all alike, as real ones may be
    possible_counts: list[str]  # headers of columns that were not read, but could count the connectors


def _phrase(header: str) -> Phrase:
    """`Peak load (kN/connector)` is the peak load per connector, in kN."""
    return phrase(re.sub(r"[(\[](\w+) ?(?:/|per )([^\W\d_]{3,})[)\]]", r"per \2 (\1)", header[:200]))


def _meaning(header: str) -> str | None:
    text = " ".join(_phrase(header).words)
    whose = _ON_ONE.sub("", _ON_ALL.sub("", text))
    if whose != text and _MEANING.get(whose) == "peak_load":
        return "peak_load"
    return None if text == "load" else _MEANING.get(text)


def _says(header: Any, whose: re.Pattern[str]) -> bool:
    return whose.search(" ".join(_phrase(str(header)).words)) is not None


def read_push_outs(tests: Tests) -> PushOuts:
    if isinstance(tests, str | os.PathLike):
        sheet = read_sheet(Path(tests), SYSTEM, lambda name: _meaning(name) is not None)
    else:
        sheet = from_frame(as_frame(tests, "tests"), "tests")
    columns, notes = _columns(sheet), []
    mark = cells.decimal_mark(sheet, columns)
    sheet, cautions = _tests_only(sheet, columns, mark)
    values = cells.read_inputs(sheet, columns, _DECLARED, mark)
    if blanks := [(row, name) for name, column in values.items() for row in np.flatnonzero(np.isnan(column)).tolist()]:
        raise InputError(
            *(f"{sheet.place(row, columns.read[name])}: {name} is blank. Fill it in." for row, name in sorted(blanks))
        )
    if len(early := np.flatnonzero(values.get("slip_capacity", np.inf) < values.get("slip", 0.0))):
        raise InputError(
            f"{sheet.place(int(early[0]), columns.read['slip_capacity'])}: slip_capacity is less than slip. "
            "It is the slip after the peak, where the load has fallen to 95 %. Correct one of them."
        )
    if columns.own:
        notes.append(f"Not read: {', '.join(quoted(sheet.headers[place]) for place in columns.own)}.")
    labels = cells.read_labels(sheet.columns[columns.labels["specimen"]]) if columns.labels else [None] * len(sheet)
    if any(labels) and not all(labels):
        place = sheet.place(list(labels).index(None))
        raise InputError(f"{place} has no name, so it may be a mean rather than a test. Name it, or remove it.")
    names = [label or f"row {row}" for label, row in zip(labels, sheet.row_names, strict=True)]
    namesakes, ties = _repeats(sheet, _series(sheet, columns), labels, values)
    if len(set(names)) < len(names):
        names = [f"{name} (row {row})" for name, row in zip(names, sheet.row_names, strict=True)]
    shared = "divided by each specimen's connectors" if "connectors" in values else "taken as that on one connector"
    notes.append(f"The peak load is {shared}.")
    loads = values["peak_load"] / values.get("connectors", 1)
    counts = [str(sheet.headers[at]) for at in columns.own if "connectors" not in values and _is_few(sheet, at)]
    return PushOuts(
        sheet.source,
        names,
        loads,
        values.get("slip"),
        values.get("slip_capacity"),
        {name: values[name] for name in INPUTS.materials},
        notes,
        list(filter(None, [*cautions, sheet.hidden, namesakes])),
        ties,
        counts,
    )


def _tests_only(sheet: Sheet, columns: Columns, mark: Mark) -> tuple[Sheet, list[str]]:
    """Counted as a test, a mean would raise the number of tests and lower their scatter."""
    found = summary_rows(sheet, columns, _DECLARED, mark, are_tests=True)
    mend = "Remove it, or name it as the tests are named."
    if found.unnamed:
        raise InputError(
            *(f"{sheet.place(row)} may be a mean or a sum of those above. {mend}" for row in found.unnamed)
        )
    names = cells.read_labels(sheet.columns[columns.labels.get("specimen", 0)])
    left_out, unlike = (
        ", ".join(f"row {sheet.row_names[row]} ({quoted(names[row] or '')})" for row in rows)
        for rows in (found.named, found.unlike)
    )
    cautions = [
        left_out and f"Left out, as a statistic and not a test: {left_out}.",
        unlike and f"Counted as a test, though named unlike the others: {unlike}. If it is not one, remove it.",
    ]
    return sheet.without(found.named), cautions


def _series(sheet: Sheet, columns: Columns) -> list[tuple[str | None, ...]]:
    """What else sets each test apart, since specimens may be numbered within each series."""
    others = (cells.read_labels(sheet.columns[place]) for place in columns.own)
    groups = [labels for labels in others if len(set(labels)) <= len(sheet) / 2]
    return [tuple(labels[row] for labels in groups) for row in range(len(sheet))]


def _repeats(
    sheet: Sheet, series: list[tuple[str | None, ...]], labels: Any, values: dict[str, Floats]
) -> tuple[str, str]:
    """What to say of tests that share a name, and of those that share every figure. One listed twice is refused."""
    by_name: dict[tuple[Any, str], list[int]] = {}
    by_figures: dict[tuple[float, ...], list[int]] = {}
    for row, label in enumerate(labels):
        by_name.setdefault((series[row], re.sub(r"[\s_-]", "", label or "").casefold()), []).append(row)
        by_figures.setdefault(tuple(column[row] for column in values.values()), []).append(row)
    namesakes = [rows for (_, name), rows in by_name.items() if name and len(rows) > 1]

    def described(rows: list[int]) -> str:
        names = " and ".join(dict.fromkeys(quoted(labels[row]) for row in rows if labels[row]))
        numbers = " and ".join(str(sheet.row_names[row]) for row in rows)
        return f"{names} in rows {numbers}" if names else f"rows {numbers}"

    def listed(groups: list[list[int]]) -> str:
        return "; ".join(map(described, groups))

    if twice := [rows for rows in namesakes if len(set(values["peak_load"][rows])) < len(rows)]:
        raise InputError(
            f"{sheet.source}: a specimen listed twice would count as two tests: {listed(twice)}. "
            "Keep one row of each, or give different specimens different names."
        )
    alike = [rows for rows in by_figures.values() if len(rows) > 1]
    counted = "Counted as separate tests, though they share"
    return (
        f"{counted} a name: {listed(namesakes)}." if namesakes else "",
        f"{counted} every figure: {listed(alike)}." if alike else "",
    )


def _columns(sheet: Sheet) -> Columns:
    columns, faults = Columns(), []
    for place, header in enumerate(map(str, sheet.headers)):
        name, said = _meaning(header), _phrase(header)
        if name is None:
            columns.own.append(place)
            if _COUNTING.intersection(said.words) and not said.unit and all(map(_is_count, sheet.sample(place))):
                faults.append(
                    f"the column {quoted(header)} may count the connectors that share the load. "
                    "If it does, name it connectors. If not, remove it."
                )
        elif name in columns.read:
            faults.append(
                f"{quoted(sheet.headers[columns.read[name]])} and {quoted(header)} both give {name}. Keep one."
            )
        elif name == "specimen":
            columns.labels[name] = place
        else:
            columns.inputs[name] = (place, said.unit)
            if said.unit and not spellings.can_give(said.unit, dimension := _DECLARED[name].dimension):
                faults.append(f"the unit of {quoted(header)} is not one of {dimension.name}. Correct it.")
    load = sheet.headers[columns.read["peak_load"]] if "peak_load" in columns.read else ""
    if _says(load, _ON_ONE):
        columns.inputs.pop("connectors", None)
    elif _says(load, _ON_ALL) and "connectors" not in columns.read:
        faults.append(f"{quoted(load)} is shared by a specimen's connectors. Add a column connectors, with how many.")
    faults += [f"there is no column {name}. Add {hint}." for name, hint in _HINTS.items() if name not in columns.read]
    if faults:
        raise InputError(*(f"{sheet.source}: {fault}" for fault in faults))
    return columns


def _is_few(sheet: Sheet, place: int) -> bool:
    texts = sheet.sample(place)
    is_plain = bool(texts) and not phrase(str(sheet.headers[place])).unit
    return is_plain and all(_is_count(text) and 2 <= float(text) <= _MOST_CONNECTORS for text in texts)


def _is_count(cell: str) -> bool:
    return cell.removesuffix(".0").isdecimal()
