"""Holds the area and second moment that a catalogue lists against those of each row's sizes."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from optimise.reading import cells
from optimise.reading.column import Column
from optimise.reading.columns import Columns
from optimise.reading.grid import Sheet
from optimise.units import spellings
from optimise.units.display import number
from optimise.units.numerals import Mark
from solvers.compiler.kernel import Floats
from solvers.declaration import Input, System
from solvers.dimensions import AREA, INERTIA, Dimension

Sizes = Mapping[str, float]

#: Makers differ on whether the coating counts, and they round.
_TOLERANCE = {AREA: 0.06, INERTIA: 0.08}
#: Words and symbols of what is not the whole section's, about its strong axis.
_PARTIAL = re.compile(r"eff|net|shear|hole|torsion|weak|minor|surface|^(?:[ai][xy]*[end]|av\w?|j|it|iz+|ixy|iyz)$")
_PLAINLY = {AREA: {"area"}, INERTIA: {"ix", "ixx", "inertia"}}
#: A figure under this share of ours, in a column that does not say, is another property: Iy, or a flange's area.
_ANOTHER_PROPERTY = 0.4


class _Listed(NamedTuple):
    position: int
    unit: str
    values: Floats
    is_plain: bool


def contradictions(sheet: Sheet, columns: Columns, system: System, rows: Sequence[Sizes], mark: Mark) -> Iterator[str]:
    for dimension in (AREA, INERTIA):
        listed = list(_listed(sheet, [*columns.own, *columns.recomputed], dimension, mark))
        for row, sizes in enumerate(rows if listed else ()):
            if not (system.listed and (ours := system.listed(sizes))):
                continue
            least, most = ours.ranges[dimension]
            stated = [
                found
                for found in listed
                if found.values[row] > (0 if found.is_plain else _ANOTHER_PROPERTY * least) and most > 0
            ]
            low, high = least * (1 - _TOLERANCE[dimension]), most * (1 + _TOLERANCE[dimension])
            counts = (1, ours.together)
            if stated and not any(low <= found.values[row] / count <= high for found in stated for count in counts):
                nearest = min(stated, key=lambda found: abs(math.log(found.values[row] / most)))
                size = spellings.sizes(dimension)[nearest.unit]
                theirs, about = (number(value / size) for value in (nearest.values[row], most))
                yield (
                    f"{sheet.place(row, nearest.position)}: the {dimension.name} is {theirs}, but that of the section "
                    f"is about {about} {nearest.unit}. Correct the row, or remove it if it is another shape."
                )


def _listed(sheet: Sheet, positions: list[int], dimension: Dimension, mark: Mark) -> Iterator[_Listed]:
    """A column with no unit is tried in each."""
    item = Input(dimension.name, dimension.name, dimension, "", (0, math.inf))
    for position in positions:
        said = Column(sheet, position).said
        is_plain = not _PLAINLY[dimension].isdisjoint(said.words) or (dimension, said.words) == (AREA, ("a",))
        if any(map(_PARTIAL.search, said.words)):
            continue
        usual = [unit for unit in spellings.sizes(dimension) if unit[:2] in ("mm", "cm", "in")]
        units = [said.unit] if said.unit else usual if " ".join(said.words) in _PLAINLY[dimension] else []
        # Once made plain, 10⁶ and 106 are alike, so a header with a multiplier is tried with each.
        powers = range(7) if any(re.search("[0-9]", word) for word in said.words) else [0]
        for unit in (unit for unit in units if spellings.is_unit_of(unit, dimension)):
            values = cells.readable_numbers(sheet.columns[position], item, unit, mark)
            yield from (_Listed(position, unit, values * 10**power, is_plain) for power in powers)
