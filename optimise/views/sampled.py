"""A bounded, evenly spread share of a run's stored designs, for views that cannot hold them all."""

from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.parquet as pq

from optimise.store import record
from optimise.store.result import Result


def evenly(count: int, most: int) -> Any:
    """At most so many positions, the first and the last among them."""
    return np.linspace(0, count - 1, min(most, count)).round().astype(int)


def spread(rows: pd.DataFrame, most: int) -> pd.DataFrame:
    return rows.iloc[evenly(len(rows), most)]


def samples_of(
    result: Result, cases: Collection[int], most: int, columns: list[str]
) -> tuple[pd.DataFrame, "pd.Series[int]"]:
    """A seeded choice of at most so many a case, and how many each case has.

    Passing designs can be rare, so they and the failing ones are taken in turn.
    """
    file = pq.ParquetFile(result.source(record.SAMPLES))
    stored = file.read(["case", "feasible", "meets_requirements"]).to_pandas()
    shuffled = stored[stored["case"].isin(cases)].sample(frac=1, random_state=0)
    turns = shuffled.groupby(["case", shuffled["feasible"] & shuffled["meets_requirements"]]).cumcount()
    chosen = np.sort(shuffled.iloc[np.argsort(turns.to_numpy(), kind="stable")].groupby("case").head(most).index)
    parts, start = [file.schema_arrow.empty_table().select(columns).to_pandas()], 0
    for group in range(file.num_row_groups):
        end = start + file.metadata.row_group(group).num_rows
        if len(wanted := chosen[(chosen >= start) & (chosen < end)]):
            parts.append(file.read_row_group(group, columns).take(wanted - start).to_pandas())
        start = end
    return pd.concat(parts[1:] or parts, ignore_index=True), stored["case"].value_counts()
