"""From a study file or a dict to a `Study`, reporting all of its faults at once."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from optimise.errors import InputError, nearest
from optimise.reading.text_file import decode, read_bytes
from optimise.study import goals
from optimise.study.axes import read_axis
from optimise.study.document import MOST_BYTES, Entry, Faults, from_python, from_yaml, scalar
from optimise.study.model import Axis, Study
from optimise.study.requirements import read_requirements
from optimise.units.names import find_system, input_names
from solvers.declaration import Input, System
from solvers.systems import SYSTEMS

StudySource = str | os.PathLike[str] | Mapping[str, Any]

MOST_CASES = 10_000
BLOCKS = ("given", "cases", "vary")
KEYS = ("system", *BLOCKS, "minimise", "maximise", "require", "search", "scatter")


def read_study(source: StudySource, *, complete: bool = True, system: System | None = None) -> Study:
    """A study that only fills gaps in a table of designs need not be `complete`, and must be of `system`."""
    if isinstance(source, Mapping):
        faults = Faults("study")
        return _resolve(from_python(source, faults), "study", Path(), faults, complete, system)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"A study is a path or a dict, not a {type(source).__name__}.")
    path = Path(source)
    faults = Faults(str(path))
    document = from_yaml(decode(read_bytes(path, "study file", MOST_BYTES), path), faults)
    return _resolve(document, path.stem, path.parent, faults, complete, system)


def read_stored_study(data: bytes, name: str, location: str) -> Study:
    faults = Faults(location, refuses_slips=False)
    return _resolve(from_yaml(decode(data, location), faults), name, Path(), faults, True, None)


def _resolve(
    document: Entry, name: str, folder: Path, faults: Faults, complete: bool, expected: System | None
) -> Study:
    blocks = faults.mapping(document, "a study", KEYS)
    absent = (0, Entry(0))
    search = goals.read_search(*blocks.get("search", absent), faults)
    system = _read_system(blocks.get("system"), expected, faults)
    if system is None:
        faults.raise_any()
    assert system is not None
    pairs = (pair for block in BLOCKS for pair in blocks.get(block, absent)[1].pairs or ())
    space = _Space(system, folder, {(key.text or "").strip().casefold() for key, _ in pairs}, faults)
    given, cases, vary = (space.read(block, blocks.get(block, absent)[1]) for block in BLOCKS)
    objectives = goals.read_objectives(blocks, system, faults)
    requirements = read_requirements(blocks.get("require", absent)[1], system, (*given, *cases, *vary), faults)
    scatter = goals.read_scatter(blocks.get("scatter", absent)[1], system, faults)
    study = Study(
        name,
        system.name,
        given,
        cases,
        vary,
        tuple(objective for _, objective in objectives),
        tuple(requirement for _, requirement in requirements),
        search,
        tuple(scatter),
    )
    # A misspelt block would make every input in it look missing.
    if complete and len(blocks) == len(document.pairs or ()):
        space.check_complete(blocks.get("given", blocks["system"])[0])
        space.check_never_blank([(line, goal.name) for line, goal in objectives])
        space.check_never_blank([(line, need.name) for line, need in requirements])
    if study.case_count > MOST_CASES:
        message = f"there are {study.case_count:,} cases, and a study may have {MOST_CASES:,}."
        faults.add(blocks["cases"][0], f"{message} Use larger steps, or split the study.")
    faults.raise_any()
    return study


def _read_system(block: tuple[int, Entry] | None, expected: System | None, faults: Faults) -> System | None:
    if block is None:
        if expected is None:
            faults.add(1, f"the study names no system. Add `system:` with one of {', '.join(SYSTEMS)}.")
        return expected
    with faults.at(block[0]):
        system = find_system(scalar(block[1], "system"))
        if expected and expected.name != system.name:
            raise InputError(f"this is a study of {system.name}, not of the system asked for. Make them agree.")
        return system
    return None


class _Space:
    """Reads the three blocks of inputs, and checks them against each other."""

    def __init__(self, system: System, folder: Path, keys: set[str], faults: Faults) -> None:
        self._system, self._folder, self._keys, self._faults = system, folder, keys, faults
        self._axis_of: dict[str, Axis] = {}
        self._place: dict[str, tuple[int, str]] = {}
        self._at_fault: set[str] = set()  # already reported, so not reported again as missing

    def read(self, block: str, entry: Entry) -> tuple[Axis, ...]:
        axes = []
        for name, (line, value) in self._faults.mapping(entry, block).items():
            axis = None
            with self._faults.at(line):
                axis = read_axis(name, value, block, self._system, self._folder, self._keys, self._faults)
            for key in dict.fromkeys([name, *(axis.values if axis else ())]):
                if key in self._place:
                    first_line, first = self._place[key]
                    where = f"{first} (line {first_line})" if first_line else first
                    self._faults.add(line, f"{key} is set twice: here, and under {where}. Keep one.")
                self._place[key] = (line, block if key == name else f"{block} by {name}")
            if axis:
                axes.append(axis)
                self._axis_of |= dict.fromkeys(axis.values, axis)
            else:
                meant = name if name in self._system.input else nearest(name, input_names(self._system))
                catalogue = self._system.catalogues.get(meant or name)
                sizes = catalogue.sizes if catalogue and catalogue.sizes else self._system.section
                self._at_fault |= {meant or name} if meant in self._system.input else {name, *sizes}
        return tuple(axes)

    def _applies(self, item: Input, axis: Axis | None = None) -> Any:
        """Whether the input applies, for each row of `axis` or else for each value of the choice that decides."""
        if item.applies is None:
            return np.True_
        decider = self._axis_of.get(item.applies.name)
        if decider is None:
            return self._system.holds(item.applies, {}) & (item.applies.name not in self._at_fault)
        holds = self._system.holds(item.applies, decider.values)
        return holds if axis in (None, decider) else holds.any()

    def check_complete(self, line: int) -> None:
        catalogue = self._system.catalogue
        if catalogue and catalogue.properties and catalogue.key not in self._place.keys() | self._at_fault:
            self._faults.add(line, f"{catalogue.key} is missing ({catalogue.meaning}). Add it under given or vary.")
        for item in self._system.inputs:
            axis = self._axis_of.get(item.name)
            if item.name in self._at_fault:
                continue
            if axis and item.needs and item.needs not in self._place:
                self._faults.add(self._place[item.name][0], f"{item.name} is no use without {item.needs}. Give both.")
            if item.required and axis is None and self._applies(item).any():
                because = f", and this {item.applies.name} needs it" if item.applies else ""
                self._faults.add(
                    line, f"{item.name} is missing ({item.meaning}){because}. Add it under given, cases or vary."
                )
            elif item.required and axis and axis.labels:
                for row in np.flatnonzero(np.isnan(axis.values[item.name]) & self._applies(item, axis))[:1]:
                    message = f"the row {axis.labels[row]} of {axis.name} has no {item.name}. Fill it in."
                    self._faults.add(self._place[item.name][0], message)

    def check_never_blank(self, named: Iterable[tuple[int, str]]) -> None:
        for line, name in named:
            item, axis = self._system.input.get(name), self._axis_of.get(name)
            if item is None or name in self._at_fault:
                continue
            blank = bool(item.if_blank) if axis is None else np.isnan(axis.values[name]).any()
            if blank or not self._applies(item).all():
                used = f"{name}_used"
                mend = (
                    f"Use {used}." if used in self._system.output else "Use an output, or keep to designs that have it."
                )
                self._faults.add(
                    line, f"{name} is blank in some of this study's designs, so it cannot rank or limit them. {mend}"
                )
