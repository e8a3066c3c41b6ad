"""Reads an OpenDocument spreadsheet, .ods. It stores each run of like rows or cells once, with a count."""

import datetime
import re
from typing import Any
from zipfile import ZipFile

from optimise.reading import grid
from optimise.reading.workbooks import parts
from optimise.reading.workbooks.parts import Attributes
from optimise.reading.workbooks.worksheet import Merge, Worksheet

_CELLS = ("table:table-cell", "table:covered-table-cell")
_MOST_COLUMNS, _MOST_SPACES = 2**14, 100
#: What stands before and after the digits that a cell shows.
_LABELS = re.compile(r"([^0-9]*?)[-−.,]*[0-9](?:[0-9.,/\s]|['’](?=[0-9]{3})|E[+-][0-9])*(.*)", re.DOTALL)
_DURATION = re.compile(r"PT([0-9]{1,6})H([0-9]{1,2})M([0-9]{1,2}\.?[0-9]*)S")


class TooManyError(Exception):
    """A few bytes may say that a filled cell is repeated without end."""


def read_ods(archive: ZipFile) -> list[Worksheet]:
    reader = _Reader()
    parts.parse(parts.chunks(archive, "content.xml"), reader.start, reader.end, reader.add_text)
    return reader.sheets


def _is_hidden(held: Attributes) -> bool:
    return held.get("table:visibility", "visible") != "visible"


class _Reader:
    def __init__(self) -> None:
        self.sheets: list[Worksheet] = []
        self._style, self._hidden_styles = "", set[str]()
        self._row, self._column, self._cells_kept = 1, 0, 0
        self._row_held, self._cell = Attributes(), Attributes()
        self._places, self._cells = list[int](), list[Any]()
        self._paragraphs: list[list[str]] = []
        self._is_in_paragraph = False
        self._aside = 0  # how deep in a comment or a drawing, whose text is not the cell's

    def start(self, tag: str, held: Attributes) -> None:
        if self._aside or tag == "office:annotation" or tag.startswith("draw:"):
            self._aside += 1
        elif tag in _CELLS:
            self._cell, self._paragraphs = held, []
        elif tag == "text:p":
            self._paragraphs.append([])
            self._is_in_paragraph = True
        elif tag == "table:table-row":
            self._row_held, self._column, self._places, self._cells = held, 0, [], []
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self.add_text("\n" if tag == "text:line-break" else " " * min(int(held.get("text:c", 1)), _MOST_SPACES))
        elif tag == "table:table-column":
            first, self._column = self._column, self._column + int(held.get("table:number-columns-repeated", 1))
            if _is_hidden(held):
                self.sheets[-1].hidden_columns.append(range(first, self._column))
        elif tag == "table:table":
            self.sheets.append(
                Worksheet(held.get("table:name", ""), held.get("table:style-name") in self._hidden_styles)
            )
            self._row, self._column = 1, 0
        elif tag == "style:style":
            self._style = held.get("style:name", "")
        elif tag == "style:table-properties" and held.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def add_text(self, text: str) -> None:
        if self._is_in_paragraph and not self._aside:
            self._paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if self._aside:
            self._aside -= 1
        elif tag == "text:p":
            self._is_in_paragraph = False
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table:table-row":
            self._end_row()

    def _end_cell(self) -> None:
        first, self._column = self._column, self._column + int(self._cell.get("table:number-columns-repeated", 1))
        value = _value(self._cell, "\n".join(map("".join, self._paragraphs)))
        # A formula that was never worked out is not a blank, which would take the study's value.
        if value == "" and not self._paragraphs and "office:value-type" not in self._cell:
            value = self._cell.get("table:formula", "").removeprefix("of:")
        if type(value) is str and not value.strip():
            return
        if self._column > _MOST_COLUMNS:
            raise TooManyError
        self._places += range(first, self._column)
        self._cells += [value] * (self._column - first)
        if (rows := int(self._cell.get("table:number-rows-spanned", 1))) > 1:
            self.sheets[-1].merges += (Merge(self._row, self._row + rows - 1, at) for at in range(first, self._column))

    def _end_row(self) -> None:
        first, self._row = self._row, self._row + int(self._row_held.get("table:number-rows-repeated", 1))
        if not self._cells:
            return
        self._cells_kept += (self._row - first) * len(self._cells)
        if self._cells_kept > grid.MOST_CELLS or self._row - first > grid.MOST_ROWS:
            raise TooManyError
        places, cells = tuple(self._places), tuple(self._cells)
        for number in range(first, self._row):
            self.sheets[-1].add(number, places, cells, _is_hidden(self._row_held))


def _value(held: Attributes, shown: str) -> Any:
    kind = held.get("office:value-type")
    if held.get("calcext:value-type") == "error":
        return shown or "#ERROR!"
    if kind in ("float", "currency", "percentage"):
        value = float(held["office:value"])
        if kind == "percentage":
            return grid.Percentage(value)
        labels = _LABELS.fullmatch(shown[:100])
        return grid.labelled(value, labels[1], labels[2]) if labels else value
    if kind == "boolean":
        return held["office:boolean-value"].casefold() == "true"
    if kind == "date":
        moment = datetime.datetime.fromisoformat(held["office:date-value"])
        return moment if "T" in held["office:date-value"] else moment.date()
    if kind == "time" and (found := _DURATION.fullmatch(held["office:time-value"])):
        duration = datetime.timedelta(hours=int(found[1]), minutes=int(found[2]), seconds=float(found[3]))
        return duration if duration.days else (datetime.datetime.min + duration).time()
    return held.get("office:string-value") or shown
