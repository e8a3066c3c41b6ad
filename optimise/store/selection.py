"""Picks the design that `--case` and `--row` name."""

from typing import NamedTuple

from optimise.errors import InputError
from optimise.evaluation.row_values import Row
from optimise.store.stored_run import StoredRun


class Selected(NamedTuple):
    case: int
    position: int | None  # on the case's front; None for a nearest miss
    row: Row


def select(result: StoredRun, case: int | None, row: int | None) -> Selected:
    """With a case, `row` counts along that case's front. Without one, it counts through the whole of pareto.parquet."""
    cases, front = result.study.case_count, result.pareto
    if case is not None and not 0 <= case < cases:
        raise InputError(f"There is no case {case}. The cases of {result.path} run from 0 to {cases - 1}.")
    if case is None and row and 0 <= row < len(front):
        case = int(front["case"][row])
        row -= int((front["case"] < case).sum())
    elif case is None and row:
        raise InputError(f"There is no row {row}. The front of {result.path} has {len(front)} rows, counted from 0.")
    case = case or 0
    designs = front[front["case"] == case]
    if designs.empty and not row:
        miss = result.best[result.best["case"] == case].to_dict("records")
        if not miss:
            raise InputError(f"The run stopped before it reached case {case}. Run the study again to resume it.")
        return Selected(case, None, miss[0])
    if not 0 <= (row or 0) < len(designs):
        raise InputError(f"There is no row {row}. The front of case {case} has {len(designs)} rows, counted from 0.")
    return Selected(case, row or 0, designs.iloc[[row or 0]].to_dict("records")[0])
