"""From rows of a table of results back to their places in a study's space."""

from typing import Any

import numpy as np
import pandas as pd

from optimise.study.model import Axis, Indices, Study


def nearest_indices(study: Study, table: pd.DataFrame) -> Indices:
    """Exact for the study's own designs. What is blank or unknown takes the first place on its axis."""
    indices = np.zeros((len(table), len(study.vary)), np.int32)
    for place, axis in enumerate(study.vary):
        item = study.input_of(axis)
        if (column := item.column if item else axis.name) in table:
            indices[:, place] = _positions(study, axis, table[column])
    return indices


def _positions(study: Study, axis: Axis, cells: pd.Series) -> Any:
    item = study.input_of(axis)
    if item is None or item.kind == "choice":
        names = [item.choices[int(value)] for value in axis.values[axis.name]] if item else axis.labels
        return pd.Index(names).get_indexer(cells).clip(0)
    values, wanted = axis.values[axis.name], cells.to_numpy(float)
    rising = np.argsort(values)
    between = (values[rising][1:] + values[rising][:-1]) / 2
    return np.where(np.isnan(wanted), 0, rising[np.searchsorted(between, wanted)])
