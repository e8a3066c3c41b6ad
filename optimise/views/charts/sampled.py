"""A bounded, evenly spread share of a run's stored designs, for views that cannot hold them all."""

from collections import Counter
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.parquet as pq

from optimise.store import record
from optimise.store.stored_run import StoredRun


def evenly(count: int, most: int) -> Any:
    """At most so many positions, the first and the last among them."""
    return np.linspace(0, count - 1, min(most, count)).round().astype(int)


def spread(rows: pd.DataFrame, most: int) -> pd.DataFrame:
    return rows.iloc[evenly(len(rows), most)]


def _drawn(file: pq.ParquetFile, cases: Collection[int], most: int) -> tuple[pd.DataFrame, Counter[int]]:
    """Where the chosen rows are. A file may hold millions, so only those still in the running are kept."""
    random, counts = np.random.default_rng(0), Counter[int]()
    kept = pd.DataFrame(columns=["case", "passes", "group", "row", "luck"])
    for group in range(file.num_row_groups):
        rows = file.read_row_group(group, ["case", "feasible", "meets_requirements"]).to_pandas()
        counts.update(rows["case"].value_counts().to_dict())
        rows = rows[rows["case"].isin(cases)]
        passes = rows["feasible"] & rows["meets_requirements"]
        new = rows[["case"]].assign(passes=passes, group=group, row=rows.index, luck=random.random(len(rows)))
        drawn = pd.concat([kept, new], ignore_index=True) if len(kept) else new
        kept = drawn.sort_values("luck").groupby(["case", "passes"]).head(most)
    turns = kept.groupby(["case", "passes"]).cumcount().to_numpy()
    return kept.iloc[np.argsort(turns, kind="stable")].groupby("case").head(most), counts


def samples_of(
    result: StoredRun, cases: Collection[int], most: int, columns: list[str]
) -> tuple[pd.DataFrame, Counter[int]]:
    """A seeded choice of at most so many a case, and how many each case has.

    Passing designs can be rare, so they and the failing ones are taken in turn.
    """
    file = pq.ParquetFile(result.source(record.SAMPLES))
    chosen, counts = _drawn(file, cases, most)
    parts = [
        file.read_row_group(group, columns).take(np.sort(rows["row"])).to_pandas()
        for group, rows in chosen.groupby("group")
    ]
    return pd.concat(parts or [file.schema_arrow.empty_table().select(columns).to_pandas()], ignore_index=True), counts
