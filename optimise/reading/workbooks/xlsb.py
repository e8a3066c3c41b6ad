"""Reads Excel's binary workbook, .xlsb. Its records are numbered as in Microsoft's [MS-XLSB]."""

import struct
from collections.abc import Iterator, Sequence
from typing import Any
from zipfile import ZipFile

from optimise.reading.workbooks import formats, parts
from optimise.reading.workbooks.worksheet import Merge, Worksheet

_ROW, _SHARED_STRING, _FORMAT, _STYLE, _COLUMNS, _PROPERTIES, _SHEET, _MERGE = 0, 19, 44, 47, 60, 153, 156, 176
_START_OF_CELL_STYLES, _END_OF_CELL_STYLES = 617, 618
_KINDS = {1: "blank", 2: "packed", 3: "error", 4: "flag", 5: "real", 6: "text", 7: "shared", 62: "rich text"}
_KINDS |= {8: "text", 9: "real", 10: "flag", 11: "error"}  # the results of formulas
#: A cell of these kinds has no column of its own, and follows the one before.
_SHORT_KINDS = {number + 11: _KINDS[number] for number in range(1, 8)}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def read_xlsb(archive: ZipFile, book: str) -> Iterator[Worksheet]:
    related, listed = parts.relations(archive, book), list(_records(archive, book))
    counts_from_1904 = any(kind == _PROPERTIES and data[0] & 1 for kind, data in listed)
    meanings = _meanings(_records(archive, parts.part_of_kind(related, "styles")), counts_from_1904)
    shared = _records(archive, parts.part_of_kind(related, "sharedStrings"))
    strings = [_text(data, 1) for kind, data in shared if kind == _SHARED_STRING]
    for kind, data in listed:
        if kind == _SHEET and (relation := related[_text(data, 8)]).kind == "worksheet":
            sheet = Worksheet(_text(data, 12 + 2 * _whole(data, 8)), _whole(data, 0) != 0)
            _fill(sheet, _records(archive, relation.part), strings, meanings)
            yield sheet


def _records(archive: ZipFile, name: str | None) -> Iterator[tuple[int, bytes]]:
    data, at = archive.read(name) if name else b"", 0
    while at < len(data):
        kind, at = _in_sevens(data, at)
        size, at = _in_sevens(data, at)
        yield kind, data[at : at + size]
        at += size


def _in_sevens(data: bytes, at: int) -> tuple[int, int]:
    """A number stored seven bits to a byte, and where it ends."""
    number = 0
    for place in range(4):
        number |= (data[at + place] & 127) << 7 * place
        if data[at + place] < 128:
            break
    return number, at + place + 1


def _whole(data: bytes, at: int, size: int = 4) -> int:
    return int.from_bytes(data[at : at + size], "little")


def _text(data: bytes, at: int) -> str:
    return data[at + 4 : at + 4 + 2 * _whole(data, at)].decode("utf-16-le", errors="replace")


def _meanings(records: Iterator[tuple[int, bytes]], counts_from_1904: bool) -> dict[int, formats.Meaning]:
    codes, format_ids, is_of_cells = {}, [], False
    for kind, data in records:
        if kind == _FORMAT:
            codes[_whole(data, 0, 2)] = _text(data, 2)
        elif kind in (_START_OF_CELL_STYLES, _END_OF_CELL_STYLES):
            is_of_cells = kind == _START_OF_CELL_STYLES
        elif kind == _STYLE and is_of_cells:
            format_ids.append(_whole(data, 2, 2))
    found = formats.meanings(format_ids, codes, counts_from_1904)
    return {style: meaning for style, meaning in enumerate(found) if meaning}


def _fill(
    sheet: Worksheet, records: Iterator[tuple[int, bytes]], strings: Sequence[str], meanings: dict[int, formats.Meaning]
) -> None:
    row, is_hidden, column, places, cells = 0, False, -1, list[int](), list[Any]()
    for kind, data in records:
        if kind in _KINDS or kind in _SHORT_KINDS:
            column, rest = (_whole(data, 0), data[4:]) if kind in _KINDS else (column + 1, data)
            value = _value(_KINDS.get(kind) or _SHORT_KINDS[kind], rest[4:], strings)
            if type(value) is float:
                value = meanings.get(_whole(rest, 0, 3), float)(value)
            if type(value) is not str or value.strip():
                places.append(column)
                cells.append(value)
        elif kind == _ROW:
            sheet.add(row, places, cells, is_hidden)
            row, is_hidden, column, places, cells = _whole(data, 0) + 1, bool(data[11] & 16), -1, [], []
        elif kind == _COLUMNS and data[16] & 1:
            sheet.hidden_columns.append(range(_whole(data, 0), _whole(data, 4) + 1))
        elif kind == _MERGE:
            sheet.merges.append(Merge(_whole(data, 0) + 1, _whole(data, 4) + 1, _whole(data, 8)))
    sheet.add(row, places, cells, is_hidden)


def _value(kind: str, data: bytes, strings: Sequence[str]) -> Any:
    match kind:
        case "real":
            return struct.unpack_from("<d", data)[0]
        case "packed":
            return _unpacked(struct.unpack_from("<i", data)[0])
        case "shared":
            return strings[_whole(data, 0)]
        case "text" | "rich text":
            return _text(data, 0 if kind == "text" else 1)
        case "flag":
            return bool(data[0])
        case "error":
            return _ERRORS.get(data[0], "#ERROR!")
    return ""


def _unpacked(bits: int) -> float:
    """Thirty bits of a whole number or of a double. The other two say which, and whether it is in hundredths."""
    number = float(bits >> 2) if bits & 2 else struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))[0]
    return number / 100 if bits & 1 else number
