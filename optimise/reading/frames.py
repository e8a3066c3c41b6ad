"""Takes a table that a Python program passes in."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from optimise.errors import InputError
from optimise.reading.grid import Sheet


def from_frame(frame: pd.DataFrame, source: str) -> Sheet:
    # After set_index or groupby, inputs may well be in the index.
    if levels := [name for name in frame.index.names if name is not None and name not in frame.columns]:
        frame = frame.reset_index(levels)
    columns = [frame.iloc[:, position].reset_index(drop=True) for position in range(frame.shape[1])]
    return Sheet(source, list(frame.columns), columns, frame.index)


def as_frame(designs: Any, name: str = "designs") -> pd.DataFrame:
    if isinstance(designs, pd.DataFrame):
        return designs
    if isinstance(designs, pd.Series):
        designs = designs.to_dict()
    try:
        if isinstance(designs, Mapping):
            return _from_columns(designs)
        if isinstance(designs, list) and all(isinstance(row, Mapping) for row in designs):
            return pd.DataFrame(designs)
    except InputError:
        raise
    except ValueError as error:
        raise InputError(f"{name}: {error}. Give every column one value, or one for each row.") from None
    raise InputError(f"{name} must be a DataFrame or a dict of columns, not a {type(designs).__name__}.")


def _from_columns(written: Mapping[Any, Any]) -> pd.DataFrame:
    """Series are paired by index, in the order of the first."""
    columns = {name: pd.Series(value) if isinstance(value, Mapping) else value for name, value in written.items()}
    indexed = {name: value for name, value in columns.items() if isinstance(value, pd.Series)}
    if not indexed:
        return pd.DataFrame(columns, index=None if any(map(np.ndim, columns.values())) else [0])
    first, *others = indexed
    index = indexed[first].index
    has_lists = any(np.ndim(value) for name, value in columns.items() if name not in indexed)
    for name in others:
        theirs = indexed[name].index
        if theirs.equals(index):
            continue
        # pandas would fill the gaps with nulls, and those would take defaults.
        if has_lists or not (index.is_unique and theirs.is_unique and set(index) == set(theirs)):
            raise InputError(
                f"designs: {first} and {name} have different indexes, so their rows cannot be paired. "
                "Put them in one DataFrame, or pass `.to_numpy()` of each to pair them by position."
            )
        columns[name] = indexed[name].reindex(index)
    values = {name: value.array if isinstance(value, pd.Series) else value for name, value in columns.items()}
    return pd.DataFrame(values, index=index.set_names([None] * index.nlevels))
