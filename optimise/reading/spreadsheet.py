"""Reads a spreadsheet as people save it: CSV, Excel, OpenDocument or Parquet."""

import dataclasses
import textwrap
from collections.abc import Callable
from functools import cache
from pathlib import Path

import pyarrow as pa

from optimise.errors import InputError, quoted
from optimise.reading import grid, vocabulary
from optimise.reading.delimited import read_delimited
from optimise.reading.frames import from_frame
from optimise.reading.header_row import HEADER_WITHIN, IsHeader, likeliest_header, tabulate
from optimise.reading.headers import names_an_input, words
from optimise.reading.text_file import read_bytes
from optimise.reading.workbooks.worksheet import Worksheet
from solvers.declaration import System

MOST_BYTES = 250 * 10**6
#: An exported workbook repeats some of its front on other sheets.
_OUR_SHEETS = {"Summary", "Front", "Assumptions"}
_MOST_NAMED = 20


def read_sheet(path: Path, system: System, is_expected: Callable[[str], bool]) -> grid.Sheet:
    """The table in a file. Its header is the row near the top that names the most inputs and expected columns.

    `is_expected` is asked of a header as `words` spells it.
    """

    @cache
    def is_header(text: str) -> bool:
        return names_an_input(text, system) or is_expected(words(text)) or vocabulary.is_known(text, system)

    data = read_bytes(path, "table", MOST_BYTES)
    if data.startswith(b"PAR1"):
        sheet = _read_parquet(data, path)
    elif data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        sheet = _read_workbook(data, path, is_header)
    elif path.suffix.casefold() in (".xlsx", ".parquet"):
        raise InputError(
            f"{path}: this is not a {path.suffix} file inside. Save it again, or rename it .csv if it is text."
        )
    else:
        sheet = read_delimited(data, path, is_header)
    if not len(sheet):
        raise InputError(f"{path}: there are no rows under the header. Add one row for each design.")
    return sheet


def _read_parquet(data: bytes, path: Path) -> grid.Sheet:
    import pyarrow.parquet as pq

    try:
        file = pq.ParquetFile(pa.BufferReader(data))
        if file.metadata.num_rows > grid.MOST_ROWS:
            raise grid.too_long(path)
        frame = file.read().to_pandas()
    except (pa.ArrowException, OSError) as error:
        raise InputError(f"{path}: this Parquet file is damaged ({error}). Write it again.") from None
    return from_frame(frame, str(path))


def _read_workbook(data: bytes, path: Path, is_header: IsHeader) -> grid.Sheet:
    from optimise.reading.workbooks.opening import read_workbook

    sheets = {sheet.name: sheet for sheet in read_workbook(data, path)}
    if not sheets:
        raise InputError(f"{path}: this workbook has no sheet of cells. Put the table on one.")
    headers = {name: likeliest_header(sheet.top(HEADER_WITHIN), is_header) for name, sheet in sheets.items()}
    is_any_known = any(header.known for header in headers.values())
    likeness = {name: header.known if is_any_known else header.titles for name, header in headers.items()}
    name = max(likeness, key=likeness.__getitem__)
    rivals = [other for other in likeness if other != name and likeness[other] > likeness[name] / 2]
    if rivals and not sheets.keys() >= _OUR_SHEETS:
        listed = ", ".join(quoted(at) + (" (hidden)" if sheets[at].is_hidden else "") for at in (name, *rivals))
        raise InputError(
            f"{path}: the sheets {listed} all look like the table. Keep one in a file, so that none is passed over."
        )
    source, chosen = f'{path}, sheet "{name}"', sheets.pop(name)
    sheet = tabulate(iter(chosen.lines(source)), headers[name], source, is_header, chosen.columns)
    others = () if {name, *sheets} >= _OUR_SHEETS else tuple(other for other in sheets if sheets[other].rows)
    return dataclasses.replace(sheet, usual_mark="either", other_sheets=others, hidden=_hidden(chosen, sheet))


def _hidden(worksheet: Worksheet, sheet: grid.Sheet) -> str:
    rows = set(worksheet.hidden_rows).intersection(sheet.row_names)
    columns = [
        quoted(header)
        for header, place in zip(sheet.headers, sheet.places, strict=True)
        if any(place in hidden for hidden in worksheet.hidden_columns)
    ]
    parts = ["the whole sheet"] if worksheet.is_hidden else []
    if rows:
        parts.append(f"{'rows' if len(rows) > 1 else 'row'} {_named(rows, sheet)}")
    if columns:
        parts.append(f"the {'columns' if columns[1:] else 'column'} {', '.join(columns)}")
    return f"Hidden in the workbook, but counted: {'; '.join(parts)}." if parts else ""


def _named(rows: set[int], sheet: grid.Sheet) -> str:
    """With what each holds first, if they are few."""
    if len(rows) > _MOST_NAMED:
        return textwrap.shorten(grid.runs(rows), 2000, placeholder=f" ... ({len(rows):,} in all)")
    first = ((number, cell) for number, cell in zip(sheet.row_names, sheet.columns[0], strict=True) if number in rows)
    return ", ".join(
        f"{number} ({quoted(cell)})" if cell and isinstance(cell, str) else str(number) for number, cell in first
    )
