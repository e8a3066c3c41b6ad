"""Stops a check in which the study or a default would stand in for what an unread column may hold."""

import contextlib
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from optimise.errors import InputError, quoted
from optimise.reading.column import Column
from optimise.reading.subjects import Subject
from optimise.units import designations, spellings
from optimise.units.quantities import is_flag, parse_input, units_that_fit
from solvers.declaration import Input, System
from solvers.dimensions import FORCE, LINE_LOAD, NUMBER, PRESSURE

#: A length could be almost any default by its valid range, so it must also be within this factor of it.
_NEAR_A_DEFAULT = 4.0
#: A column this near to one that is read, in every row, is that input again: a cut length beside a span.
_ECHO = 0.1
#: Choices that anything might be.
_EVERYDAY_WORDS = {"all", "none", "us", "metric", "exact", "tested", "bond"}


class Supply(NamedTuple):
    """What would stand in for an input."""

    value: float  # NaN if it depends on other inputs
    is_default: bool = False
    rows: Sequence[int] | None = None  # where its own column is blank, if it has one


class Doubt(NamedTuple):
    why: str
    meant: str = "INPUT"  # the input, if nothing else could be meant
    mend: str = ""  # where no input can take the column as it is


def doubt_about(
    column: Column, system: System, supplied: Callable[[], Mapping[str, Supply]], read: Mapping[str, tuple[Column, str]]
) -> Doubt | None:
    """`supplied` is slow in a long table, so is asked only if need be. `read` has its inputs, with their units."""
    subject = Subject(column.in_header.words)
    if not column.cells or subject.is_of_another_thing:
        return None
    if subject.is_own("height" in system.input):
        # Whatever it is called, a column of nothing but sections is no remark.
        return _sections(column, system, supplied()) if designations.are_only_sections(column.cells) else None
    supplies = supplied()
    if held := _sections(column, system, supplies) or _other_names(column, subject, system, supplies):
        return held
    if subject.is_sections_size and not any(name in supplies for name in _sizes(system)):
        return None
    names = [name for name in supplies if name in system.input]
    names = [name for name in names if name in ("span", "height")] if subject.is_members_length else names
    if column.unknown_unit and names:
        return Doubt(
            f"is not read, and its unit, {quoted(column.unknown_unit)}, is not one that we know.",
            mend="If it gives an input, convert it to a unit that `optimise systems` lists",
        )
    names = [name for name in names if _could_be(column, subject, system.input[name], supplies[name])]
    if names and all(supplies[name].is_default for name in names) and _is_echo(column, system, read):
        return None
    return _could_hold(column, subject, names, system, supplies) if names else None


def _sizes(system: System) -> list[str]:
    """The inputs that a section's name would settle."""
    return [name for name in system.section if name not in system.input or system.input[name].required]


def _sections(column: Column, system: System, supplies: Mapping[str, Supply]) -> Doubt | None:
    wanted = [supplies[name] for name in _sizes(system) if name in supplies]
    cells = column.cells_in(wanted[0].rows) if wanted and not column.said.unit else []
    catalogue = system.catalogue
    stock = next((cell for cell in cells if catalogue and designations.stock_within(cell, catalogue)), None)
    if stock is None and not designations.look_like_sections(cells):
        return None
    example = quoted(stock or cells[0])
    why = f"is not read, but seems to name sections, such as {example}, in whose place the study's would be checked."
    if catalogue and any(designations.stock_name(cell, catalogue) for cell in cells):
        return Doubt(why, mend=f"If it gives the {catalogue.key}, copy those names to that column")
    ways = [f"one name of {' or '.join(catalogue.sets)} in each cell"] if catalogue else []
    if sizes := [name for name in _sizes(system) if name in system.input]:
        ways.append(f"columns for {', '.join(sizes)}")
    return Doubt(why, mend=f"To check them, give {', or '.join(ways)}")


def _other_names(column: Column, subject: Subject, system: System, supplies: Mapping[str, Supply]) -> Doubt | None:
    """Decks and grades that we do not know, such as 1.5VLI22 or `Steel 43-275`."""
    for name in (*(found.key for found in system.other_catalogues), "fy", "fc"):
        cells = column.cells_in(supplies[name].rows) if name in supplies and not column.said.unit else []
        named = next((cell for cell in cells if re.search(r"[^\W\d_]", cell) and re.search("[0-9]{2}", cell)), None)
        if named and subject.points_at(name):
            how = "with its unit" if name in system.input else "by a stock name, or by its sizes"
            return Doubt(
                f"is not read, but may give {name}, as {quoted(named)}, in whose place the study's would be checked.",
                mend=f"If it does, give {name} {how}",
            )
    return None


def _could_be(column: Column, subject: Subject, item: Input, supply: Supply) -> bool:
    cells, unit = column.cells_in(supply.rows), column.in_header.unit
    if item.kind == "flag":
        return subject.points_at(item.name) and bool(cells) and all(map(is_flag, cells))
    if item.choices:
        chosen = {item.choices[int(value)] for value in _values(cells, item, "")}
        return bool(chosen - _EVERYDAY_WORDS) or (bool(chosen) and subject.points_at(item.name))
    if column.said.unit and column.said.unit != "pct":
        if item.dimension is NUMBER or _is_no_load(column, subject, item):
            return False
        return any(_is_like(value, supply) for value in _values(cells, item, unit))
    numbers = [cell for cell in cells if re.fullmatch(r"[0-9][0-9.,/ ]*%?", cell)]
    if subject.points_at(item.name) and not subject.is_label:
        return _could_be_bare(numbers, subject, item, unit) or (item.name == "props" and column.is_yes_or_no)
    return subject.is_foreign and item.name == "span" and _are_spans(numbers, item, supply)


def _is_no_load(column: Column, subject: Subject, item: Input) -> bool:
    """A force or a pressure that is still unread was found to be a result. A mass may be a load, or the steel."""
    if subject.is_steel and column.said.unit.startswith(("kg", "lb", "t_")):
        return True
    return item.dimension in (FORCE, LINE_LOAD, PRESSURE) and spellings.is_unit_of(column.said.unit, item.dimension)


def _values(cells: Collection[str], item: Input, unit: str) -> list[float]:
    """Those that are valid. A doubtful mark is taken both ways."""
    found = []
    for cell in cells:
        for mark in (".", ",") if re.search("[.,][0-9]{3}", cell) else (".",):
            with contextlib.suppress(InputError):
                plain = cell.replace(".", "") if mark == "," else cell
                found.append(parse_input(plain, item, unit, "," if mark == "," else "."))
    return found


def _is_like(value: float, supply: Supply) -> bool:
    if not supply.is_default:
        return True
    if supply.value > 0:
        return supply.value / _NEAR_A_DEFAULT <= value <= supply.value * _NEAR_A_DEFAULT
    return value > 0


def _could_be_bare(numbers: list[str], subject: Subject, item: Input, unit: str) -> bool:
    if item.dimension is NUMBER:
        return bool(_values(numbers, item, unit))
    if _counts(numbers, item):
        return True
    return not subject.is_count and any(units_that_fit(cell, item.dimension, item) for cell in numbers[:20])


def _counts(numbers: Collection[str], item: Input) -> bool:
    """A number of studs or holes sets their spacing."""
    return item.name.endswith("_spacing") and any(cell.removesuffix(".0").isdecimal() for cell in numbers)


def _are_spans(numbers: list[str], item: Input, supply: Supply) -> bool:
    """Under a header that tells us nothing, small whole numbers are levels or counts."""
    measured = [cell for cell in numbers if re.fullmatch(r"[0-9]+[.,][0-9]*[1-9]0*|[0-9]{2,3}[05]0(\.0)?", cell)]
    found = (value for unit in ("m", "mm") for value in _values(measured, item, unit))
    return any(supply.value / 2 <= value <= supply.value * 3 for value in found)


def _is_echo(column: Column, system: System, read: Mapping[str, tuple[Column, str]]) -> bool:
    for name, (other, unit) in read.items():
        item = system.input[name]
        if item.dimension is NUMBER or not spellings.can_give(column.said.unit, item.dimension):
            continue
        ours, theirs = _values(column.first_cells, item, column.in_header.unit), _values(other.first_cells, item, unit)
        if ours and len(ours) == len(theirs) and np.allclose(ours, theirs, rtol=_ECHO):
            return True
    return False


def _could_hold(
    column: Column, subject: Subject, names: list[str], system: System, supplies: Mapping[str, Supply]
) -> Doubt:
    from_study = [name for name in names if not supplies[name].is_default]
    names = from_study or names
    source = "the study" if from_study else "a default"
    counted = [name for name in names if not column.said.unit and _counts(column.cells, system.input[name])]
    if counted and not subject.points_at("spacing"):
        return Doubt(
            f"is not read, but may count what {source} would set by {counted[0]}.",
            mend=f"If it does, replace it by the spacing that it makes, under {system.input[counted[0]].column}",
        )
    if subject.is_members_length and len(names) == 1:
        return Doubt(f"is not read, but could hold {names[0]}, which {source} would supply in its place.", names[0])
    listed = " or ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    return Doubt(f"is not read, but could hold an input that {source} would supply in its place: {listed}.")
