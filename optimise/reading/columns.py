"""Decides what each column of a table is: an input, a name, an output to recompute, or the user's own."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from optimise.errors import InputError, quoted, suggestion
from optimise.naming.quantities import VERDICT_COLUMNS, numeric
from optimise.naming.systems import input_names, not_an_input
from optimise.reading import doubts, vocabulary
from optimise.reading.column import Column
from optimise.reading.could_be import Supply
from optimise.reading.grid import Sheet
from optimise.reading.headers import starting_name, words
from optimise.reading.supplied import doubt_about
from optimise.units import spellings
from optimise.units.quantities import span_divisor
from solvers.declaration import Role, System
from solvers.dimensions import NUMBER

#: For a header, the input that the user says it gives, or None for a column of their own.
Settled = Mapping[str, str | None]

_FACTORED = {"factored", "ultimate", "design", "uls", "pu", "wu", "ned"}


class Advice(NamedTuple):
    """How a user settles a column, where this table is used. Each is formatted with `header`, and `input`."""

    to_read: str = "Rename it {input}"
    to_ignore: str = "give it another name, or remove it"


@dataclass
class Columns:
    """Positions of a table's columns, by their part."""

    inputs: dict[str, tuple[int, str]] = field(default_factory=dict)  # with the header's unit, if it has one
    labels: dict[str, int] = field(default_factory=dict)
    own: list[int] = field(default_factory=list)
    ignored: list[int] = field(default_factory=list)  # those of `own` that the user says are
    recomputed: dict[int, str] = field(default_factory=dict)
    taken: list[str] = field(default_factory=list)  # how each header that is not an input's name was read

    @property
    def are_ours(self) -> bool:
        """Whether the table is one that we wrote."""
        return "extrapolated" in self.recomputed.values()

    @property
    def read(self) -> dict[str, int]:
        return {name: position for name, (position, _) in self.inputs.items()} | self.labels


def classify(
    sheet: Sheet,
    system: System,
    label_names: Collection[str],
    settled: Settled | None = None,
    advice: Advice = Advice(),  # noqa: B008 (immutable)
    set_elsewhere: Collection[str] = (),
    supplies: Callable[[Columns], Mapping[str, Supply]] | None = None,
) -> Columns:
    """Inputs in `set_elsewhere`, unless they are loads, are read only under their own names.

    `supplies` says what would stand in for the inputs that the table lacks. No unread column may look like one of them.
    """
    sorter = _Sorter(sheet, system, label_names, advice)
    undecided = sorter.by_name(sorter.as_settled(settled or {}))
    undecided = sorter.by_cells(sorter.by_vocabulary(undecided, set_elsewhere))
    own = sorter.as_own(undecided, set_elsewhere)
    if supplies:
        sorter.refuse_what_would_be_replaced(own, supplies)
    if sorter.faults:
        raise InputError(*(f"{sheet.source}: {fault}" for fault in sorter.faults))
    sorter.columns.own.sort()
    return sorter.columns


class _Sorter:
    """Each step takes the positions that are still undecided, and returns those that it leaves so."""

    def __init__(self, sheet: Sheet, system: System, label_names: Collection[str], advice: Advice) -> None:
        self.columns, self.faults = Columns(), list[str]()
        self._system, self._labels, self._advice = system, label_names, advice
        self._all = [Column(sheet, position) for position in range(len(sheet.headers))]
        self._headers = [column.header for column in self._all]
        self._refused: set[int] = set()
        self._vocabulary = vocabulary.vocabulary_of(system)

    def _read(self, position: int, name: str, unit: str, says_how: bool = True) -> None:
        header = quoted(self._headers[position])
        if name in self.columns.read:
            first = quoted(self._headers[self.columns.read[name]])
            self.faults.append(f"the columns {first} and {header} both give {name}. Keep one.")
        elif name in self._labels:
            self.columns.labels[name] = position
        else:
            self.columns.inputs[name] = (position, unit)
        if says_how:
            self.columns.taken.append(f"{header} as {name}")

    def _refuse(self, position: int, why: str, name: str = "INPUT", mend: str = "") -> None:
        """`mend` is for a column that no input can take as it is."""
        header = " ".join(self._headers[position].split())[:100]
        to_read, to_ignore = (text.format(header=header, input=name) for text in self._advice)
        self.faults.append(f"the column {quoted(header)} {why} {mend or to_read}. If it is your own, {to_ignore}.")
        self._refused.add(position)

    def as_settled(self, settled: Settled) -> list[int]:
        undecided = list(range(len(self._headers)))
        for header, target in settled.items():
            found = [place for place in undecided if self._headers[place] == header] or [
                place for place in undecided if self._headers[place].casefold().split() == header.casefold().split()
            ]
            if not found:
                listed = f"The columns are {', '.join(map(quoted, self._headers[:50]))}."
                self.faults.append(f"there is no column {quoted(header)}. {suggestion(header, self._headers, listed)}")
            for position in found:
                undecided.remove(position)
                if target is None:
                    self.columns.own.append(position)
                    self.columns.ignored.append(position)
                else:
                    self._read_as_told(position, target)
        return undecided

    def _read_as_told(self, position: int, target: str) -> None:
        name, told = starting_name(words(target), [*self._labels, *input_names(self._system)])
        item, unit = self._system.input.get(name), self._all[position].in_header.unit
        said = f"the column {quoted(self._headers[position])} cannot be read as {quoted(target)}:"
        if not name or (told and not (item and spellings.can_give(told, item.dimension))):
            self.faults.append(f"{said} {not_an_input(words(target), self._system)}")
        elif item and unit and not spellings.can_give(unit, item.dimension):
            self.faults.append(f"{said} its unit is not one of {item.dimension.name}. Choose another input.")
        elif unit and told and unit != told:
            self.faults.append(f"{said} it has a unit of its own. Name the input alone, as {name}.")
        else:
            self._read(position, name, unit or told)

    def by_name(self, positions: list[int]) -> list[int]:
        system, undecided = self._system, []
        known = {**numeric(system), **system.output, **system.input}
        for position in positions:
            spelt = words(self._headers[position])
            name, unit = starting_name(spelt, known)
            if spelt in self._labels:
                self._read(position, spelt, "", says_how=False)
            elif (
                name in system.input
                and system.input[name].has(Role.PRICE)
                and (unit or not self._all[position].is_numbers)
            ):
                self.columns.own.append(position)  # such as `$1.45`, or a price a tonne
            elif name in system.input and (not unit or spellings.can_give(unit, known[name].dimension)):
                self._read(position, name, unit, says_how=False)
            elif spelt in VERDICT_COLUMNS or (name and spellings.is_unit_of(unit, known[name].dimension)):
                self.columns.recomputed[position] = name or spelt
            else:
                undecided.append(position)
        return undecided

    def _fitting(self, position: int) -> tuple[str, list[str]]:
        """The phrase recognised, and the inputs that it may mean with this unit and these cells."""
        column, system = self._all[position], self._system
        said, cells = column.said, column.cells
        text, names = vocabulary.meanings(said.words, system)
        if column.is_yes_or_no:
            items = (system.input[name] for name in names if name in system.input)
            names = tuple(item.name for item in items if item.choices or item.has(Role.PROPS))
        is_weak, has_numbers = text in self._vocabulary.weak, any(cell[:1].isdecimal() for cell in cells)
        if by_grade := [name for name in names if name in system.input and column.holds_grades(system.input[name])]:
            return text, by_grade[:1]

        def fits(name: str) -> bool:
            if name in system.catalogues:
                return column.holds_stock(system.catalogues[name]) or not (is_weak or column.in_header.unit)
            item = system.input[name]
            if item.has(Role.SPAN_RATIO) and any(map(span_divisor, cells)):
                return True
            if said.unit:
                return spellings.can_give(said.unit, item.dimension)
            is_certain = item.dimension is NUMBER or item.has(Role.LOAD) or text.endswith(("grade", "class"))
            return not is_weak and (has_numbers or (is_certain and text != "grade"))

        return text, list(filter(fits, names))

    def by_vocabulary(self, positions: list[int], set_elsewhere: Collection[str]) -> list[int]:
        system, named, undecided = self._system, set(self.columns.read), []
        fitting = {position: self._fitting(position) for position in positions}
        sizes = {name for _, names in fitting.values() for name in names} | named
        has_sizes = len(sizes & {*system.section, *(item.name for item in system.inputs_of(Role.OVERALL_SIZE))}) >= 2
        # A table that gives a section's sizes may call it what it likes.
        is_sized = system.catalogue and system.catalogue.sizes and sizes >= set(system.catalogue.sizes)
        for position, (text, names) in fitting.items():
            is_load = any(vocabulary.is_load(name, system) for name in names)
            left = [name for name in names if name not in named and (is_load or name not in set_elsewhere)]
            if len(left) < len(names) or (is_sized and system.catalogue and left == [system.catalogue.key]):
                left = []
            if self._is_not_quite(position, named, set_elsewhere):
                continue
            if not left:
                undecided.append(position)
            elif len(left) > 1:
                self._refuse(position, f"could be {' or '.join(left)}.")
            elif text in self._vocabulary.ambiguous or (text in self._vocabulary.sizes and not has_sizes):
                self._refuse(position, f"may be {left[0]}, but could be another size.", left[0])
            else:
                unit = self._all[position].in_header.unit or vocabulary.IMPLIED_UNITS.get(text, "")
                self._read(position, left[0], unit)
        return undecided

    def _is_not_quite(self, position: int, named: Collection[str], set_elsewhere: Collection[str]) -> bool:
        said, cells = self._all[position].said, self._all[position].cells
        near = self._vocabulary.not_quite
        item, why = next((near[text] for text in vocabulary.readings(said.words) if text in near), (None, ""))
        if item is None or item.name in (*named, *set_elsewhere):
            return False
        setting_it = (catalogue for catalogue in self._system.catalogues.values() if item.name in catalogue.sizes)
        is_set_by_name = any(column.holds_stock(catalogue) for catalogue in setting_it for column in self._all)
        if is_set_by_name or not any(cell[:1].isdecimal() or item.has(Role.PROPS) for cell in cells):
            return False
        if said.unit and not spellings.can_give(said.unit, item.dimension):
            return False
        self._refuse(position, f"may not be {item.name}: {why}.", item.name)
        return True

    def by_cells(self, positions: list[int]) -> list[int]:
        """A column of stock names gives the section, whatever it is called, if nothing else in the table does."""
        for key, catalogue in self._system.catalogues.items():
            if key in self.columns.read or key not in self._labels:
                continue
            if catalogue.sizes and self.columns.read.keys() >= set(catalogue.sizes):
                continue
            holding = [
                position
                for position in positions
                if self._all[position].holds_stock(catalogue)
                and vocabulary.NOT_THIS_MEMBER.isdisjoint(self._all[position].in_header.words)
            ]
            # A schedule may give each size twice: alone, and after its family.
            holding.sort(key=lambda position: any(":" in cell for cell in self._all[position].cells))
            for position in holding:
                if position == holding[0] or not self._names_the_same(holding[0], position, key):
                    self._read(position, key, "")
                    positions.remove(position)
        return positions

    def _names_the_same(self, first: int, second: int, key: str) -> bool:
        ours, theirs = (self._all[position].stock_names(self._system.catalogues[key]) for position in (first, second))
        return ours == theirs

    def as_own(self, positions: list[int], set_elsewhere: Collection[str]) -> list[int]:
        known = {*self.columns.read, *set_elsewhere}
        for position in positions:
            column = self._all[position]
            said, cells = column.said, column.cells
            like = doubts.like_an_input(column, self._system, self.columns.read)
            if doubts.names_a_load(said, cells, self._system) and not (like and like.has_wrong_unit):
                fitting = " or ".join(doubts.loads_measured_in(said.unit, self._system))
                hint = f" In that unit it could be {fitting}." if fitting else ""
                hint = f" {like.question}" if like and like.question else hint
                caution = " Loads are given unfactored." if _FACTORED.intersection(said.words) else ""
                self._refuse(position, f"names a load, but is not read.{hint}{caution}")
            elif like:
                self._refuse(position, f"{like.fault} {like.question}".rstrip())
            elif vocabulary.NOT_THIS_MEMBER.isdisjoint(said.words) and (
                held := doubts.holds_an_input(said, cells, self._system, known)
            ):
                self._refuse(position, f"is not read, but {held[0]}.", held[1])
            self.columns.own.append(position)
        return [position for position in positions if position not in self._refused]

    def refuse_what_would_be_replaced(
        self, own: list[int], supplies: Callable[[Columns], Mapping[str, Supply]]
    ) -> None:
        outputs = self._system.output
        # A count under the user's own spelling of one of our outputs may be what they mean to build.
        counts = [
            position
            for position, name in self.columns.recomputed.items()
            if name in outputs and outputs[name].integer and self._headers[position] != name
        ]
        supplied = cache(lambda: supplies(self.columns))
        read = {name: (self._all[position], unit) for name, (position, unit) in self.columns.inputs.items()}
        for position in own + ([] if self.columns.are_ours else counts):
            if doubt := doubt_about(self._all[position], self._system, supplied, read):
                self._refuse(position, *doubt)
