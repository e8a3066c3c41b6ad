"""Reads a text file in whatever encoding it was saved."""

import codecs
import contextlib
import io
import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from optimise.errors import InputError


def read_bytes(path: Path, what: str, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking the size first spares reading a huge file; a pipe has none, so the read is bounded too.
            data = None if path.stat().st_size > limit else _at_most(file, limit + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such {what}. Check the name and the folder.") from None
    except OSError as error:
        raise InputError(
            f"{path}: cannot read this {what} ({error.strerror}). Name a file that you may read."
        ) from None
    if data is None or len(data) > limit:
        raise InputError(f"{path}: a {what} may be at most {limit // 10**6} MB. Split it, or shorten it.")
    return data


def _at_most(file: BinaryIO, count: int) -> bytes:
    """In pieces, since one read sets aside all the memory that it may need."""
    data = io.BytesIO()
    while piece := file.read(min(2**20, count - data.tell())):
        data.write(piece)
    return data.getvalue()


def decode(data: bytes, source: object) -> str:
    return "".join(lines_of(data, encoding_of(data, source)))


def lines_of(data: bytes, encoding: str) -> Iterator[str]:
    """Each ends in LF. They are decoded as they are asked for, so that a large file is held only once."""
    lines = io.TextIOWrapper(io.BytesIO(data.rstrip(b"\x1a") if encoding in ("utf-8", "cp1252") else data), encoding)
    return itertools.chain([lines.readline().lstrip("\ufeff")], lines)


def encoding_of(data: bytes, source: object) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252."""
    head = data[:400]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif head.count(0) > len(head) / 4:
        encodings = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        pieces = (data[start : start + 2**20] for start in range(0, len(data), 2**20))
        with contextlib.suppress(UnicodeError):
            if not any("\0" in text for text in codecs.iterdecode(pieces, encoding)):
                return encoding
    raise InputError(f"{source}: this is not a text file. Save it as UTF-8.")
