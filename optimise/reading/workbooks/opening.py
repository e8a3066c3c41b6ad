"""Tells which kind of workbook a file is, and why one cannot be read."""

import io
from pathlib import Path
from zipfile import ZipFile

from optimise.errors import InputError
from optimise.reading import grid
from optimise.reading.workbooks.ods import TooManyError, read_ods
from optimise.reading.workbooks.worksheet import Worksheet
from optimise.reading.workbooks.xlsb import read_xlsb
from optimise.reading.workbooks.xlsx import read_xlsx

_MOST_UNPACKED_BYTES = 2 * 10**9


def read_workbook(data: bytes, path: Path) -> list[Worksheet]:
    try:
        if data.startswith(b"PK"):
            return _read_zipped(ZipFile(io.BytesIO(data)), path)
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise _locked(path)
        from optimise.reading.workbooks.xls import read_xls

        return list(read_xls(data))
    except (InputError, MemoryError):
        raise
    except TooManyError:
        raise InputError(
            f"{path}: a workbook may have at most {grid.MOST_CELLS:,} filled cells, and a table {grid.MOST_ROWS:,} "
            "rows. Clear what was filled down or across a whole sheet."
        ) from None
    except Exception as error:  # a damaged file raises all kinds
        if "encrypted" in str(error):
            raise _locked(path) from None
        raise InputError(
            f"{path}: this workbook cannot be read, as it is damaged ({str(error)[:100]}). Open it, and save it again."
        ) from None


def _locked(path: Path) -> InputError:
    return InputError(f"{path}: this workbook cannot be read, as it is encrypted. Save it again, without a password.")


def _read_zipped(archive: ZipFile, path: Path) -> list[Worksheet]:
    if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED_BYTES:
        raise InputError(f"{path}: this workbook unpacks to over {_MOST_UNPACKED_BYTES // 10**9} GB. Split it.")
    names = {name.casefold().replace("\\", "/"): name for name in archive.namelist()}
    if "meta-inf/manifest.xml" in names:
        if b"encryption-data" in archive.read(names["meta-inf/manifest.xml"]):
            raise _locked(path)
        return read_ods(archive)
    book = next((name for name in ("xl/workbook.xml", "xl/workbook.bin") if name in names), None)
    if book is None:
        raise InputError(f"{path}: this is a zipped file, but not a workbook. Save the table as .xlsx or .csv.")
    return list((read_xlsb if book.endswith(".bin") else read_xlsx)(archive, names[book]))
