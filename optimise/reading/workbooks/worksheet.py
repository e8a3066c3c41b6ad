"""One sheet of a workbook, as the cells that hold something."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from optimise.errors import InputError
from optimise.reading import grid
from optimise.reading.header_row import Line

#: A table is laid out in full, so its blanks may outnumber its cells only so far.
_BLANKS_A_CELL, _BLANKS_ANYWAY = 30, 10**6


class Merge(NamedTuple):
    top: int
    bottom: int
    column: int


class Row(NamedTuple):
    number: int
    places: tuple[int, ...]
    cells: Sequence[Any]


@dataclass
class Worksheet:
    """Rows count from 1, as the user sees them, and columns from 0."""

    name: str
    is_hidden: bool = False
    rows: list[Row] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    _patterns: dict[tuple[int, ...], tuple[int, ...]] = field(default_factory=dict)

    def add(self, number: int, places: Sequence[int], cells: Sequence[Any], is_hidden: bool) -> None:
        if not cells:
            return
        pattern = tuple(places)  # most rows fill the same columns, and so share one
        self.rows.append(Row(number, self._patterns.setdefault(pattern, pattern), tuple(cells)))
        if is_hidden:
            self.hidden_rows.append(number)

    @property
    def columns(self) -> list[int]:
        """Those that hold something."""
        return sorted(set().union(*self._patterns))

    def top(self, count: int) -> list[Line]:
        """The first lines, across the columns that they fill."""
        rows = self.rows[:count]
        return self._laid_out(rows, sorted(set().union(*(row.places for row in rows))))

    def lines(self, source: str) -> list[Line]:
        """Each row that holds something, across `columns`, with "" for an empty cell."""
        self._check_size(len(self.columns), source)
        return self._laid_out(self.rows, self.columns)

    def _laid_out(self, rows: list[Row], columns: list[int]) -> list[Line]:
        position = {column: place for place, column in enumerate(columns)}
        whole, lines = tuple(columns), list[tuple[int, Any]]()
        for number, places, cells in rows:
            if places == whole and not self.merges:
                lines.append((number, cells))
                continue
            line = [""] * len(columns)
            for place, cell in zip(places, cells, strict=True):
                line[position[place]] = cell
            lines.append((number, line))
        self._fill_merges(lines, position)
        return lines

    def _check_size(self, width: int, source: str) -> None:
        filled = sum(len(row.cells) for row in self.rows)
        if filled > grid.MOST_CELLS:
            raise InputError(f"{source}: a table may have at most {grid.MOST_CELLS:,} cells. Split it.")
        if width * len(self.rows) > _BLANKS_A_CELL * filled + _BLANKS_ANYWAY:
            raise InputError(
                f"{source}: its {filled:,} cells are scattered over {len(self.rows):,} rows and {width:,} columns, "
                "so they are not one table. Copy the table to a workbook of its own."
            )

    def _fill_merges(self, lines: list[tuple[int, Any]], position: dict[int, int]) -> None:
        """A cell merged down a column holds for every row that it covers, though only the first stores it."""
        numbers = [number for number, _ in lines] if self.merges else []
        filled_to: dict[int, int] = {}
        for top, bottom, column in sorted(self.merges):
            first = bisect_left(numbers, top)
            if column not in position or numbers[first : first + 1] != [top] or top <= filled_to.get(column, 0):
                continue
            filled_to[column], place = bottom, position[column]
            for _, line in lines[first + 1 : bisect_right(numbers, bottom)]:
                line[place] = lines[first][1][place]
