"""Reads Excel's old workbook, .xls, whose sheets are small enough for xlrd to lay out one at a time."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from optimise.reading.workbooks import formats
from optimise.reading.workbooks.worksheet import Merge, Worksheet

_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def read_xls(data: bytes) -> Iterator[Worksheet]:
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as book:
        codes = {number: found.format_str for number, found in book.format_map.items()}
        meanings = formats.meanings([style.format_key for style in book.xf_list], codes, book.datemode == 1)
        for place in range(book.nsheets):
            yield _worksheet(book.sheet_by_index(place), meanings)
            book.unload_sheet(place)


def _worksheet(read: Any, meanings: list[formats.Meaning | None]) -> Worksheet:
    sheet = Worksheet(read.name, read.visibility != 0)
    for row in filter(read.row_len, range(read.nrows)):
        found = (
            (column, _value(read.cell(row, column), meanings))
            for column, kind in enumerate(read.row_types(row))
            if kind not in _EMPTY
        )
        filled = {column: value for column, value in found if type(value) is not str or value.strip()}
        is_hidden = row in read.rowinfo_map and bool(read.rowinfo_map[row].hidden)
        sheet.add(row + 1, list(filled), list(filled.values()), is_hidden)
    sheet.hidden_columns = [range(column, column + 1) for column, about in read.colinfo_map.items() if about.hidden]
    sheet.merges = [Merge(top + 1, bottom, left) for top, bottom, left, _ in read.merged_cells]
    return sheet


def _value(cell: Any, meanings: list[formats.Meaning | None]) -> Any:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#ERROR!")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return cell.value
    meaning = meanings[cell.xf_index] if cell.xf_index < len(meanings) else None
    return (meaning or float)(float(cell.value))
