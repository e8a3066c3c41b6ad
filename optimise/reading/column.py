"""What one column says of itself, by its header and its cells."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from optimise.reading.grid import Sheet, as_shown
from optimise.reading.headers import Phrase, phrase, unknown_unit
from optimise.units import designations, grades, spellings
from optimise.units.quantities import is_flag
from solvers.declaration import Catalogue, Input, Role

_FEET_AND_INCHES = re.compile(r"(?:'|ft\.?|feet) *-? *[0-9]")


class Column:
    """Each part is worked out once, and only if it is asked for."""

    def __init__(self, sheet: Sheet, position: int) -> None:
        self._sheet, self._position = sheet, position
        self.header = str(sheet.headers[position])

    @cached_property
    def in_header(self) -> Phrase:
        return phrase(self.header)

    @cached_property
    def cells(self) -> list[str]:
        return self._sheet.sample(self._position)

    def cells_in(self, rows: Sequence[int] | None) -> list[str]:
        return self.cells if rows is None else self._sheet.sample(self._position, rows=rows)

    @cached_property
    def first_cells(self) -> list[str]:
        """Row by row, with their repeats."""
        return [str(as_shown(cell)).strip() for cell in self._sheet.columns[self._position].iloc[:50].tolist()]

    @cached_property
    def _endings(self) -> list[str]:
        """What follows the number in each cell that starts with one, the commonest first."""
        found = (re.fullmatch(r"[@Ø ]*[0-9][0-9.,/ -]*+(.+)", spellings.plain(cell[:80])) for cell in self.cells)
        return [ending for ending, _ in Counter(parts[1] for parts in found if parts).most_common()]

    @cached_property
    def said(self) -> Phrase:
        """The header, with the unit of its cells if it has none itself."""
        if self.in_header.unit:
            return self.in_header
        units = ("in" if _FEET_AND_INCHES.match(text) else phrase(f"size ({text})").unit for text in self._endings)
        return self.in_header._replace(unit=next(filter(None, units), ""))

    @cached_property
    def unknown_unit(self) -> str:
        """What stands where a unit would, beside numbers, and is none of ours."""
        if self.said.unit or not any(cell[:1].isdecimal() for cell in self.cells):
            return ""
        return unknown_unit(self.header) or next(
            (unknown_unit(f"size ({text})") for text in self._endings if "/" in text), ""
        )

    @property
    def is_numbers(self) -> bool:
        return all(re.fullmatch(r"[0-9.,]+(e[+-]?[0-9]+)?", cell) for cell in self.cells)

    @property
    def is_yes_or_no(self) -> bool:
        return bool(self.cells) and all(is_flag(cell) and not cell.isdecimal() for cell in self.cells)

    def holds_grades(self, item: Input) -> bool:
        """Such as S355, for a yield stress."""
        if item.has(Role.STEEL_GRADE):
            return any(map(grades.steel_strength, self.cells))
        return item.has(Role.CONCRETE_GRADE) and any(map(grades.names_concrete, self.cells))

    def holds_stock(self, catalogue: Catalogue) -> bool:
        return any(designations.stock_name(cell, catalogue) for cell in self.cells)

    def names_stock_throughout(self, catalogue: Catalogue) -> bool:
        return all(designations.stock_within(cell, catalogue) for cell in self.cells)

    def stock_names(self, catalogue: Catalogue) -> list[str | None]:
        """Row by row."""
        cells = self._sheet.columns[self._position].tolist()
        names = {cell: designations.stock_name(cell, catalogue) for cell in {*map(str, cells)}}
        return [names[str(cell)] for cell in cells]
