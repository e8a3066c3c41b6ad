"""Stops a check in which the study or a default would stand in for what an unread column may hold."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from optimise.errors import quoted
from optimise.reading.column import Column
from optimise.reading.could_be import Supply, could_be, valid_values
from optimise.reading.subjects import Subject
from optimise.units import designations, spellings
from solvers.declaration import Catalogue, Input, Role, System
from solvers.dimensions import DENSITY, LENGTH

#: A column this near to the member's length, in every row, is that again: a cut length beside a span.
_ECHO = 0.1
_TWO_SIZES = re.compile(r"""[0-9] ?(?:mm|cm|in|")? ?[x×] ?[0-9]|^[0-9]{2,3} ?/ ?[0-9]{2,3}$""", re.IGNORECASE)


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
    if _is_plainly_own(column, subject, system):
        # Whatever it is called, a column of nothing but sections is no remark.
        is_described = subject.is_label and system.catalogue and column.names_stock_throughout(system.catalogue)
        are_sections = is_described or designations.are_only_sections(column.cells)
        return _sections(column, system, supplied()) if are_sections else None
    supplies = supplied()
    if held := _other_names(column, subject, system, supplies) or _sections(column, system, supplies):
        return held
    if subject.is_sections_size and not any(name in supplies for name in _sizes(system)):
        return None
    names = [name for name in supplies if name in system.input]
    names = [name for name in names if system.input[name].has(Role.LENGTH)] if subject.is_members_length else names
    if column.unknown_unit and names:
        return Doubt(
            f"is not read, and its unit, {quoted(column.unknown_unit)}, is not one that we know.",
            mend="If it gives an input, convert it to a unit that `optimise systems` lists",
        )
    names = [name for name in names if could_be(column, subject, system.input[name], supplies[name])]
    is_unlikely = all(supplies[name].is_default and not subject.points_at(system.input[name]) for name in names)
    if names and is_unlikely and _is_echo(column, system, read):
        return None
    return _could_hold(column, subject, names, system, supplies) if names else None


def _is_plainly_own(column: Column, subject: Subject, system: System) -> bool:
    """The unit must agree: `Unit weight (pcf)` is no weight, and a `Sheet` of 20 ga no drawing."""
    unit = column.said.unit
    if subject.is_reaction:
        return not spellings.is_unit_of(unit, LENGTH)
    if subject.is_own_weight:
        return not spellings.is_unit_of(unit, DENSITY)
    return subject.is_own(bool(system.inputs_of(Role.HEIGHT))) and not (subject.is_label and unit)


def _sizes(system: System) -> list[str]:
    """The inputs that a section's name would settle."""
    return [name for name in system.section if name not in system.input or system.input[name].required]


def _sections(column: Column, system: System, supplies: Mapping[str, Supply]) -> Doubt | None:
    wanted = [supplies[name] for name in _sizes(system) if name in supplies]
    cells = column.cells_in(wanted[0].rows) if wanted and not column.said.unit else []
    catalogue = system.catalogue
    stock = next((cell for cell in cells if catalogue and designations.stock_within(cell, catalogue)), None)
    # A concrete section has no name, only a width and a depth.
    is_sized = not catalogue and (any(map(_TWO_SIZES.search, cells)) or _is_bare_size(column, cells))
    is_misspelt = catalogue and any(designations.stock_but_for_marks(cell, catalogue) for cell in cells[:20])
    if not (stock or is_sized or is_misspelt or designations.look_like_sections(cells)):
        return None
    example = quoted(stock or cells[0])
    why = f"is not read, but seems to name sections, such as {example}, in whose place the study's would be checked."
    if catalogue and any(designations.stock_name(cell, catalogue) for cell in cells):
        return Doubt(why, mend=f"If it gives the {catalogue.key}, copy those names to that column")
    ways = [f"one name of {' or '.join(catalogue.sets)} in each cell"] if catalogue else []
    if sizes := [name for name in _sizes(system) if name in system.input]:
        ways.append(f"columns for {', '.join(sizes)}")
    return Doubt(why, mend=f"To check them, give {', or '.join(ways)}")


def _is_bare_size(column: Column, cells: list[str]) -> bool:
    return Subject(column.in_header.words).is_sections_size and any(cell[:1].isdecimal() for cell in cells)


def _other_names(column: Column, subject: Subject, system: System, supplies: Mapping[str, Supply]) -> Doubt | None:
    """Decks and grades that we do not know, such as 1.5VLI22 or `Steel 43-275`."""
    graded = filter(None, map(system.main_input, (Role.STEEL_GRADE, Role.CONCRETE_GRADE)))
    wanted: dict[str, Input | Catalogue] = {found.key: found for found in system.other_catalogues}
    for name, item in (wanted | {item.name: item for item in graded}).items():
        cells = column.cells_in(supplies[name].rows) if name in supplies and not column.said.unit else []
        named = next((cell for cell in cells if re.search(r"[^\W\d_]", cell) and re.search("[0-9]{2}", cell)), None)
        if named and subject.points_at(item):
            how = "with its unit" if name in system.input else "by a stock name, or by its sizes"
            return Doubt(
                f"is not read, but may give {name}, as {quoted(named)}, in whose place the study's would be checked.",
                mend=f"If it does, give {name} {how}",
            )
    return None


def _is_echo(column: Column, system: System, read: Mapping[str, tuple[Column, str]]) -> bool:
    for item in (item for item in system.inputs_of(Role.LENGTH) if item.name in read):
        other, unit = read[item.name]
        ours, theirs = (
            valid_values(column.first_cells, item, column.in_header.unit),
            valid_values(other.first_cells, item, unit),
        )
        if ours and len(ours) == len(theirs) and np.allclose(ours, theirs, rtol=_ECHO):
            return True
    return False


def _could_hold(
    column: Column, subject: Subject, names: list[str], system: System, supplies: Mapping[str, Supply]
) -> Doubt:
    spoken_of = [system.input[name] for name in names if subject.points_at(system.input[name])]
    counted = [item for item in spoken_of if item.has(Role.CENTRES) and not column.in_header.unit]
    # Those that the header speaks of come first, and then the study's.
    names = sorted(names, key=lambda name: (system.input[name] not in spoken_of, supplies[name].is_default))
    sources = {"a default" if supplies[name].is_default else "the study": None for name in names}
    source = " or ".join(sorted(sources, reverse=True))
    if counted and all(item.has(Role.CONNECTORS) for item in counted) and not subject.is_spacing:
        return Doubt(
            f"is not read, but may give what {source} would set by {counted[0].name}.",
            mend=f"If it does, replace it by the spacing that it makes, under {counted[0].column}",
        )
    if subject.is_members_length and len(names) == 1:
        return Doubt(f"is not read, but could hold {names[0]}, which {source} would supply in its place.", names[0])
    listed = " or ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    return Doubt(f"is not read, but could hold an input that {source} would supply in its place: {listed}.")
