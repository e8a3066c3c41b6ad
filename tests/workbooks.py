"""Writes the same cells as a workbook of each kind. Rows count from 1 and columns from 0."""

import struct
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt

KINDS = ("xlsx", "xlsb", "xls", "ods")
LAST_CELL = dict.fromkeys(KINDS, (2**20, 2**14 - 1)) | {"xls": (2**16, 255)}


class Formatted(NamedTuple):
    value: Any  # None for an empty cell
    code: str
    shown: str = ""  # which OpenDocument stores beside the value


@dataclass
class Page:
    cells: dict[tuple[int, int], Any]
    hidden_rows: tuple[int, ...] = ()
    hidden_columns: tuple[int, ...] = ()
    merges: dict[tuple[int, int], int] = field(default_factory=dict)  # from a cell, down to a row

    def rows(self):
        found = {}
        for (row, column), cell in sorted(self.cells.items()):
            found.setdefault(row, {})[column] = cell if isinstance(cell, Formatted) else Formatted(cell, "General")
        return found


def table(*rows, **more):
    cells = {(row, column): cell for row, line in enumerate(rows, 1) for column, cell in enumerate(line)}
    return Page({place: cell for place, cell in cells.items() if cell is not None}, **more)


def write(path, *pages):
    path = Path(path)
    {".xlsx": _xlsx, ".xlsb": _xlsb, ".xls": _xls, ".ods": _ods}[path.suffix](path, pages)
    return path


def _codes(pages):
    formatted = (cell for page in pages for cell in page.cells.values() if isinstance(cell, Formatted))
    return list(dict.fromkeys(["General", *(cell.code for cell in formatted)]))


def _xlsx(path, pages):
    with xlsxwriter.Workbook(path) as book:
        styles = {code: book.add_format({"num_format": code}) for code in _codes(pages)}
        for page in pages:
            sheet = book.add_worksheet()
            for (top, column), bottom in page.merges.items():
                sheet.merge.append([top - 1, column, bottom - 1, column])
            for row, cells in page.rows().items():
                for column, cell in cells.items():
                    sheet.write(row - 1, column, cell.value, styles[cell.code])
            for row in page.hidden_rows:
                sheet.set_row(row - 1, options={"hidden": True})
            for column in page.hidden_columns:
                sheet.set_column(column, column, options={"hidden": True})


def _xls(path, pages):
    book = xlwt.Workbook()
    styles = {code: xlwt.easyxf(num_format_str=code) for code in _codes(pages)}
    for number, page in enumerate(pages, 1):
        sheet = book.add_sheet(f"Sheet{number}")
        for row, cells in page.rows().items():
            for column, cell in cells.items():
                sheet.write(row - 1, column, cell.value, styles[cell.code])
        sheet.merged_ranges.extend((top - 1, bottom - 1, at, at) for (top, at), bottom in page.merges.items())
        for row in page.hidden_rows:
            sheet.row(row - 1).hidden = True
        for column in page.hidden_columns:
            sheet.col(column).hidden = True
    book.save(path)


def _record(kind, data=b""):
    def in_sevens(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + in_sevens(number >> 7)

    return in_sevens(kind) + in_sevens(len(data)) + data


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _xlsb_sheet(page, codes):
    records = [_record(129), _record(148, struct.pack("<4I", 0, 0, 0, 0)), _record(390)]
    records += [_record(60, struct.pack("<4IH", at, at, 2048, 0, 1)) for at in page.hidden_columns]
    records += [_record(391), _record(145)]
    for row, cells in page.rows().items():
        flags = 16 if row in page.hidden_rows else 0
        records.append(_record(0, struct.pack("<IIH3BI", row - 1, 0, 300, 0, flags, 0, 0)))
        for column, (value, code, _) in cells.items():
            kind, data = (6, _wide(value)) if isinstance(value, str) else (5, struct.pack("<d", value or 0))
            place = struct.pack("<II", column, codes.index(code))
            records.append(_record(1, place) if value is None else _record(kind, place + data))
    merges = [_record(176, struct.pack("<4I", top - 1, end - 1, at, at)) for (top, at), end in page.merges.items()]
    return b"".join([*records, _record(146), *merges, _record(130)])


def _xlsb(path, pages):
    codes, numbers = _codes(pages), range(1, len(pages) + 1)
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    related = {f"rId{number}": ("worksheet", f"worksheets/sheet{number}.bin") for number in numbers}
    related["rId0"] = ("styles", "styles.bin")
    listed = [_record(156, struct.pack("<II", 0, n) + _wide(f"rId{n}") + _wide(f"Sheet{n}")) for n in numbers]
    formats = [_record(44, struct.pack("<H", 164 + n) + _wide(code)) for n, code in enumerate(codes)]
    styles = [_record(47, struct.pack("<HH12x", 0, 164 + n)) for n in range(len(codes))]
    count = struct.pack("<I", len(codes))

    def relations(entries):
        lines = (f'<Relationship Id="{key}" Type="{kinds}/{kind}" Target="{to}"/>' for key, (kind, to) in entries)
        return f"<Relationships>{''.join(lines)}</Relationships>"

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("_rels/.rels", relations([("rId1", ("officeDocument", "xl/workbook.bin"))]))
        file.writestr("xl/_rels/workbook.bin.rels", relations(related.items()))
        file.writestr("xl/workbook.bin", b"".join([_record(131), _record(143), *listed, _record(144), _record(132)]))
        file.writestr(
            "xl/styles.bin",
            b"".join([_record(615, count), *formats, _record(616), _record(617, count), *styles, _record(618)]),
        )
        for number, page in zip(numbers, pages, strict=True):
            file.writestr(f"xl/worksheets/sheet{number}.bin", _xlsb_sheet(page, codes))


def _ods_cell(cell, rows_spanned):
    if cell.value is None:
        return '<table:table-cell table:style-name="shaded"/>'
    kind = "string" if isinstance(cell.value, str) else "percentage" if cell.code.endswith("0%") else "float"
    stored = "" if kind == "string" else f' office:value="{cell.value}"'
    text = f"<text:p>{escape(cell.shown or str(cell.value))}</text:p>"
    spanned = f' table:number-rows-spanned="{rows_spanned}"'
    return f'<table:table-cell office:value-type="{kind}"{stored}{spanned}>{text}</table:table-cell>'


def _ods_sheet(page):
    hidden = ' table:visibility="collapse"'
    columns = range(max(page.hidden_columns, default=0) + 1)
    parts, last_row = [f"<table:table-column{hidden if at in page.hidden_columns else ''}/>" for at in columns], 0
    for row, cells in page.rows().items():
        if skipped := row - last_row - 1:
            empty = '<table:table-cell table:number-columns-repeated="16384"/>'
            parts.append(f'<table:table-row table:number-rows-repeated="{skipped}">{empty}</table:table-row>')
        parts.append(f"<table:table-row{hidden if row in page.hidden_rows else ''}>")
        last_row, last_column = row, -1
        for column, cell in cells.items():
            if skipped := column - last_column - 1:
                parts.append(f'<table:table-cell table:number-columns-repeated="{skipped}"/>')
            parts.append(_ods_cell(cell, page.merges.get((row, column), row) - row + 1))
            last_column = column
        parts.append("</table:table-row>")
    return "".join(parts)


def _ods(path, pages):
    sheets = (f'<table:table table:name="Sheet{n}">{_ods_sheet(page)}</table:table>' for n, page in enumerate(pages, 1))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        file.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        file.writestr("content.xml", f"<office:document-content>{''.join(sheets)}</office:document-content>")
