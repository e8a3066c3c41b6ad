"""Adds an analysis's tables to the results of a run."""

from collections.abc import Mapping

import pandas as pd

from optimise.errors import InputError
from optimise.store import claim, integrity, record
from optimise.store.parquet import write_parquet
from optimise.store.stored_run import StoredRun


def add_tables(result: StoredRun, tables: Mapping[str, pd.DataFrame]) -> None:
    with claim.locked(result.folder):
        held = record.read_record(result.folder) or {}
        if held.get("fingerprint") != result.record.get("fingerprint"):
            raise InputError(f"{result.path} now holds another run. Load it again.")
        with result.folder.publishing() as draft:
            for name, table in tables.items():
                kept = name.replace(".parquet", ".stored.parquet")
                # Another solver's table could not be made again.
                if result.is_of_other_solver and result.folder.has(name) and not result.folder.has(kept):
                    draft(kept).write_bytes(result.folder.read(name))
                write_parquet(draft(name), [table])
            # A record that was stored without checksums is never rewritten.
            if integrity.CHECKSUMS in held:
                held[integrity.CHECKSUMS] |= integrity.checksums({name: draft(name) for name in tables})
                draft(record.RECORD).write_bytes(record.encode(held))
