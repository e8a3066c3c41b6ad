"""The designs one step from a chosen one that would beat it, which show what holds it where it is."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from optimise.evaluation.positions import nearest_indices
from optimise.evaluation.row_values import Row, rows_of
from optimise.evaluation.solving import designs_table
from optimise.naming.quantities import numeric
from optimise.study.model import Axis, Study

_MOST_DESIGNS = 10_000  # about a fifth of a second


class Step(NamedTuple):
    axis: Axis
    design: Row


def lighter_steps(study: Study, chosen: pd.DataFrame) -> list[list[Step]]:
    """For each design, as far as a budget goes: on each axis, the neighbour that beats it by the least.

    Every row of a table, and every choice, is a neighbour.
    """
    each = sum(len(axis) if _is_unordered(study, axis) else 2 for axis in study.vary)
    chosen = chosen[: max(1, _MOST_DESIGNS // max(each, 1))]
    own = nearest_indices(study, chosen)
    moves = [
        (row, place, position)
        for row, indices in enumerate(own)
        for place, axis in enumerate(study.vary)
        for position in _neighbours(study, axis, indices[place])
    ]
    rows, places, positions = np.array(moves, dtype=np.intp).reshape(-1, 3).T
    indices = own[rows]
    indices[np.arange(len(rows)), places] = positions
    table = designs_table(study, chosen["case"].to_numpy()[rows], indices)
    name, sign = study.objectives[0]
    column = numeric(study.system)[name].column
    gains = sign * (chosen[column].to_numpy(float).round(6)[rows] - table[column].to_numpy(float).round(6))
    better = pd.DataFrame({"row": rows, "place": places, "gain": gains})[gains > 0]
    nearest = better.groupby(["row", "place"])["gain"].idxmin().to_numpy(np.intp)
    found: list[list[Step]] = [[] for _ in own]
    for move, design in zip(nearest, rows_of(table.iloc[nearest]), strict=True):
        found[rows[move]].append(Step(study.vary[places[move]], design))
    return found


def _is_unordered(study: Study, axis: Axis) -> bool:
    item = study.input_of(axis)
    return item is None or bool(item.choices)


def _neighbours(study: Study, axis: Axis, position: int) -> list[int]:
    if _is_unordered(study, axis):
        return [other for other in range(len(axis)) if other != position]
    gaps = axis.values[axis.name] - axis.values[axis.name][position]
    return [int(np.where(side > 0, side, np.inf).argmin()) for side in (-gaps, gaps) if (side > 0).any()]
