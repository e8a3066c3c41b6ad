"""Notices a results folder that was edited or damaged after its run.

A run records a checksum of each file. Results stored without them are held to their own fingerprint, and to each other.
"""

import hashlib
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from optimise.store import record
from optimise.store.folder import Folder

CHECKSUMS = "checksums"
#: Of a larger file only the ends are summed, so that it opens quickly. Parquet checks each page as it is read.
_ENDS = 32 * 2**20
_COUNTS = ("cases", "space_size", "evaluated", "skipped")
NEEDED, IF_ASKED_FOR = (record.STUDY, record.PARETO, record.BEST, record.SAMPLES), (record.BASELINE, record.LOAD_SPANS)
_IN_EVERY_ROW = {"system", "case", "utilisation", "governing", "feasible", "meets_requirements", "extrapolated"}


class Damage(NamedTuple):
    file: str
    how: str

    def message(self, folder: Folder) -> str:
        if self.file == record.STUDY:
            mend = "To use the edits, copy it out and run it as a new study. For these results, run the original."
        elif self.file in (record.RECORD, record.HISTORY, *NEEDED, *IF_ASKED_FOR):
            mend = "Run the study again. This folder will be moved aside, with all that it holds."
        else:
            mend = "Move it out of the folder, and run again the command that wrote it."
        return f"{folder}/{self.file} {self.how}. {mend}"


def _checksum(file: Any, size: int) -> str:
    digest = hashlib.sha256(file.read(_ENDS))
    file.seek(max(min(_ENDS, size), size - _ENDS))
    digest.update(file.read(_ENDS))
    return f"{size}:{digest.hexdigest()[:32]}"


def checksums(files: Mapping[str, Path]) -> dict[str, str]:
    found = {}
    for name, path in files.items():
        with path.open("rb") as file:
            found[name] = _checksum(file, path.stat().st_size)
    return found


def study_checksum(text: str, solver: str = "") -> str:
    """With the solver's fingerprint, that of the run. A time limit only says when to pause, so it is left out."""
    lines = text.removeprefix("\ufeff").replace("\r\n", "\n")
    unlimited = re.sub(r"(?m)^(search: \{.*?), time_limit: [^,}]*", r"\1", lines)
    return hashlib.sha256(f"{solver}\n{unlimited}".encode()).hexdigest()[:32]


def absent(folder: Folder, held: record.Record) -> list[str]:
    recorded = held.get(CHECKSUMS)
    asked_for = [name for name in IF_ASKED_FOR if isinstance(recorded, dict) and name in recorded]
    return [name for name in (*NEEDED, *asked_for) if not folder.has(name)]


def damage(folder: Folder, held: record.Record) -> Damage | None:
    """The first fault of a folder, whose record is `held`. A file that is absent is none."""
    return next(_faults(folder, held), None)


def edited_study(folder: Folder, held: record.Record) -> Damage | None:
    if not folder.has(record.STUDY):
        return None
    text = folder.read(record.STUDY).decode(errors="replace")
    if record.STUDY in held.get(CHECKSUMS, ()):
        is_same = study_checksum(text) == held[CHECKSUMS][record.STUDY]
    else:
        is_same = study_checksum(text, record.solver_of(held) or "") == held.get("fingerprint")
    how = "was edited or damaged after the run, so these results are not its own"
    return None if is_same else Damage(record.STUDY, how)


def _faults(folder: Folder, held: record.Record) -> Iterator[Damage]:
    if fault := _fault_of_record(held):
        yield Damage(record.RECORD, f"is damaged: {fault}")
    if edited := edited_study(folder, held):
        yield edited
    recorded, tables = held.get(CHECKSUMS, {}), {}
    for name in (name for name in folder.names() if name in record.FILES and name.endswith(".parquet")):
        try:
            with folder.open(name) as file:
                if name in recorded and _checksum(file, file.size()) != recorded[name]:
                    yield Damage(name, "is damaged, or was changed after it was written")
                table = pq.ParquetFile(file)
                if b"pandas" in (table.schema_arrow.metadata or {}):  # which no release has written
                    yield Damage(name, "is damaged, or was saved again from pandas")
                tables[name] = (set(table.schema_arrow.names), table.metadata.num_rows)
        except (pa.ArrowException, OSError) as error:
            yield Damage(name, f"is damaged ({str(error)[:100]})")
    yield from _disagreements(tables, held)


def _fault_of_record(held: record.Record) -> str:
    kinds = dict.fromkeys(_COUNTS, int) | {"fingerprint": str, "versions": dict, "proved": bool, "evaluated_by": dict}
    if lacking := [key for key, kind in kinds.items() if type(held.get(key)) is not kind]:
        return f"it lacks {', '.join(lacking)}"
    if held.get("status") not in ("complete", "interrupted") or not record.solver_of(held):
        return "it lacks its status or its solver"
    if not isinstance(held.get(CHECKSUMS, {}), dict) or not isinstance(held.get("gap_pct") or 0, int | float):
        return "it has a value of the wrong kind"
    by_method = held["evaluated_by"].values()
    if not all(type(count) is int for count in by_method) or sum(by_method) != held["evaluated"]:
        return "its counts do not add up"
    is_covered = held["evaluated_by"].get("sweep", 0) == held["space_size"] * held["cases"] - held["skipped"]
    return "its counts are not those of a proof" if held["proved"] and not is_covered else ""


def _disagreements(tables: Mapping[str, tuple[set[str], int]], held: record.Record) -> Iterator[Damage]:
    """The three tables of designs have the same columns, and a finished run has a best design for each case."""
    designs = {name: tables[name][0] for name in (record.PARETO, record.BEST, record.SAMPLES) if name in tables}
    for name, columns in designs.items():
        others = [theirs for other, theirs in designs.items() if other != name]
        if lacking := (_IN_EVERY_ROW | set().union(*others[:1]).intersection(*others[1:])) - columns:
            yield Damage(name, f"is damaged: it lacks the columns {', '.join(sorted(lacking)[:5])}")
    is_finished = held["status"] == "complete" and not held.get("timed_out")
    if is_finished and record.BEST in tables and (rows := tables[record.BEST][1]) != held["cases"]:
        yield Damage(record.BEST, f"is damaged: it has {rows:,} rows, for {held['cases']:,} cases")
