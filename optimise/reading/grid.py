"""A table as read: cells under their headers, and where each row came from."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from optimise.errors import InputError
from optimise.units.numerals import Mark

MOST_ROWS, MOST_CELLS = 1_000_000, 100_000_000
#: The type that this version of pandas gives to text, as when it reads our Parquet files.
TEXT = pd.Series([""]).dtype
#: What people write in a cell to say that it is empty.
PLACEHOLDERS = ("-", "--", "–", "—", "n/a", "na", "n.a.", "null")
_LABEL = re.compile(r"""[^\W\d_]|['"′″%°]""")


class Percentage(float):
    """A workbook's cell that stores 0.62 and shows 62 %."""


class Labelled(float):
    """A workbook's cell that stores 7.5, and by its format shows 7.5 kPa."""

    __slots__ = ("shown",)
    shown: str


def labelled(value: float, before: str, after: str, scale: float = 1) -> float:
    """The number itself, unless its format adds more than punctuation or shows it in thousands."""
    before, after = (text.strip() if _LABEL.search(text) else "" for text in (before, after))
    if not (before or after or scale != 1):
        return value
    cell = Labelled(value)
    cell.shown = f"{before}{value / scale:.15g} {after}".strip()
    return cell


def as_shown(cell: Any) -> Any:
    """Text, where a cell shows more than the number that it stores."""
    if isinstance(cell, Percentage):
        return f"{100 * cell:.13g} %"
    return cell.shown if isinstance(cell, Labelled) else cell


@dataclass(frozen=True)
class Sheet:
    source: str
    headers: list[Any]
    columns: list[pd.Series]
    row_names: Sequence[Any]  # as the user would find them: a line, a spreadsheet's row, or a DataFrame's index
    typed: bool = True  # False where every cell is text
    usual_mark: Mark = None  # what to assume of decimals if no cell shows it
    #: Values above the header, by the word before each, with their rows. They are not read.
    above: Mapping[str, int] = field(default_factory=dict)
    other_sheets: tuple[str, ...] = ()
    places: list[int] = field(default_factory=list)  # of its columns in the file
    #: Says which parts of a workbook are read, though its reader does not see them.
    hidden: str = ""

    def __len__(self) -> int:
        return len(self.row_names)

    def place(self, row: int, column: int | None = None) -> str:
        at = "" if column is None else f', column "{self.headers[column]}"'
        return f"{self.source}: row {self.row_names[row]}{at}"

    def rows(self, start: int, count: int) -> "Sheet":
        part = slice(start, start + count)
        columns = [column.iloc[part].reset_index(drop=True) for column in self.columns]
        return replace(self, columns=columns, row_names=self.row_names[part])

    def without(self, rows: list[int]) -> "Sheet":
        kept = np.delete(np.arange(len(self)), rows)
        columns = [column.iloc[kept].reset_index(drop=True) for column in self.columns]
        return replace(self, columns=columns, row_names=np.asarray(self.row_names)[kept].tolist())

    def sample(self, position: int, most: int = 200, rows: Sequence[int] | None = None) -> list[str]:
        """The first distinct cells of a column that hold something, as text."""
        column, found = self.columns[position].iloc[slice(None) if rows is None else rows], []
        for start in range(0, len(column), 10_000):
            texts = (str(as_shown(cell)).strip() for cell in column.iloc[start : start + 10_000].dropna().tolist())
            found += [text for text in dict.fromkeys(texts) if text and text.casefold() not in PLACEHOLDERS]
            if found:
                break
        return found[:most]


def runs(numbers: Iterable[int]) -> str:
    """0, 1, 2, 5 as `0 to 2, 5`."""
    present = set(numbers)
    starts, ends = (sorted(n for n in present if n + step not in present) for step in (-1, 1))
    return ", ".join(str(a) if a == b else f"{a} to {b}" for a, b in zip(starts, ends, strict=True))


def too_long(source: object) -> InputError:
    return InputError(f"{source}: a table may have at most {MOST_ROWS:,} rows. Split it.")
