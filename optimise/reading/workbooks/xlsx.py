"""Reads Excel's usual workbook, .xlsx or .xlsm (ECMA-376)."""

import datetime
import functools
import re
from collections.abc import Iterator, Sequence
from typing import Any
from zipfile import ZipFile

from optimise.reading.workbooks import formats, parts
from optimise.reading.workbooks.parts import Attributes
from optimise.reading.workbooks.worksheet import Merge, Worksheet

_TRUE = ("1", "true")
_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
#: Borders drawn down a whole sheet leave a million of these. To drop them unparsed is ten times as quick.
_EMPTY_ROW = re.compile(rb'<row r="[^>]*+(?<=/)>|<row r="[^>]*+>(?:<c [^>]*+(?<=/)>)*+</row>')


def read_xlsx(archive: ZipFile, book: str) -> Iterator[Worksheet]:
    related, listed = parts.relations(archive, book), parts.elements(archive, book)
    counts_from_1904 = any(tag == "workbookPr" and held.get("date1904") in _TRUE for tag, held in listed)
    meanings = _meanings(archive, parts.part_of_kind(related, "styles"), counts_from_1904)
    strings = _shared_strings(archive, parts.part_of_kind(related, "sharedStrings"))
    # Programs that write formulas store 0 for each, and ask Excel to work them out.
    is_unworked = any(tag == "calcPr" and held.get("fullCalcOnLoad") in _TRUE for tag, held in listed)
    for tag, held in listed:
        if tag == "sheet" and related[held["id"]].kind == "worksheet":
            sheet = Worksheet(held["name"], held.get("state", "visible") != "visible")
            reader = _SheetReader(sheet, strings, meanings, "0" if is_unworked else "")
            data = (_EMPTY_ROW.sub(b"", chunk) for chunk in parts.chunks(archive, related[held["id"]].part))
            parts.parse(data, reader.start, reader.end, reader.text.append)
            yield sheet


def _meanings(archive: ZipFile, name: str | None, counts_from_1904: bool) -> dict[str, formats.Meaning]:
    """By a cell's style, for those styles that change what a number means."""
    codes, format_ids, inside = {}, [], ""
    for tag, held in parts.elements(archive, name) if name in archive.namelist() and name else ():
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            inside = tag
        elif (inside, tag) == ("numFmts", "numFmt"):
            codes[int(held["numFmtId"])] = held.get("formatCode", "")
        elif (inside, tag) == ("cellXfs", "xf"):
            format_ids.append(int(held.get("numFmtId", 0)))
    found = formats.meanings(format_ids, codes, counts_from_1904)
    return {str(style): meaning for style, meaning in enumerate(found) if meaning}


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _shared_strings(archive: ZipFile, name: str | None) -> list[str]:
    strings, runs, text, names = list[str](), list[str](), list[str](), parts.Names()

    def end(tag: str) -> None:
        if names[tag] == "t":
            runs.append("".join(text))
        elif names[tag] == "rPh" and runs:  # how the text is pronounced
            runs.pop()
        elif names[tag] == "si":
            strings.append(_unescaped("".join(runs)))
            runs.clear()

    if name in archive.namelist() and name:
        parts.parse(parts.chunks(archive, name), lambda *_: text.clear(), end, text.append)
    return strings


@functools.lru_cache(2**14)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(f"there is no column {letters[:20]}")
    return functools.reduce(lambda total, letter: 26 * total + ord(letter) - 64, letters.upper(), 0) - 1


def _merge(span: str) -> Merge:
    (letters, top), *_, (_, bottom) = re.findall(r"([A-Za-z]+)\$?([0-9]+)", span) * 2
    return Merge(int(top), int(bottom), _column(letters))


class _SheetReader:
    """The parser calls `start` and `end` for every tag, so the commonest are tested first."""

    def __init__(
        self, sheet: Worksheet, strings: Sequence[str], meanings: dict[str, formats.Meaning], unworked: str
    ) -> None:
        """`unworked` is what this workbook stores for a formula that has no value yet."""
        self.text, self._sheet, self._unworked = list[str](), sheet, unworked
        self._strings, self._meanings, self._names = strings, meanings, parts.Names()
        self._row, self._is_hidden, self._places, self._cells = 0, False, list[int](), list[Any]()
        self._column, self._cell = -1, Attributes()
        self._stored, self._formula, self._runs = "", "", list[str]()

    def start(self, tag: str, held: Attributes) -> None:
        self.text.clear()
        name = self._names[tag]
        if name == "c":
            self._column = _column(held["r"].rstrip("0123456789")) if "r" in held else self._column + 1
            self._cell, self._stored, self._formula = held, "", ""
        elif name == "row":
            self._row, self._column = int(held.get("r", self._row + 1)), -1
            self._is_hidden = held.get("hidden") in _TRUE or float(held.get("ht", 1)) == 0
        elif name == "col" and (held.get("hidden") in _TRUE or float(held.get("width", 1)) == 0):
            self._sheet.hidden_columns.append(range(int(held["min"]) - 1, int(held["max"])))
        elif name == "mergeCell":
            self._sheet.merges.append(_merge(held["ref"]))

    def end(self, tag: str) -> None:
        name = self._names[tag]
        if name == "v":
            self._stored = "".join(self.text)
        elif name == "c":
            value = self._value()
            if type(value) is not str or value.strip():
                self._places.append(self._column)
                self._cells.append(value)
        elif name == "row":
            self._sheet.add(self._row, self._places, self._cells, self._is_hidden)
            self._places, self._cells = [], []
        elif name == "f":
            self._formula = "=" + "".join(self.text)
        elif name == "t":
            self._runs.append("".join(self.text))
        elif name == "rPh" and self._runs:
            self._runs.pop()
        elif name == "is":
            self._stored, self._runs = "".join(self._runs), []

    def _value(self) -> Any:
        stored, kind = self._stored, self._cell.get("t", "n")
        if not stored or (self._formula and stored == self._unworked):
            # A formula that was never worked out is not a blank, which would take the study's value.
            return "" if kind == "str" else self._formula
        if kind == "n":
            try:
                return self._meanings.get(self._cell.get("s", "0"), float)(float(stored))
            except ValueError:
                return stored
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return stored in _TRUE
        if kind == "d":
            return datetime.datetime.fromisoformat(stored) if "-" in stored else stored
        return _unescaped(stored)
