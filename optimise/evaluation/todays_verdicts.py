"""Keeps designs that an older solver passed from being shown as passing, if today's fails them."""

import pandas as pd

from optimise.evaluation.solving import solved_again
from optimise.study.model import Study


def with_todays_verdicts(study: Study, stored: pd.DataFrame) -> pd.DataFrame:
    """The stored rows, with today's in place of those that passed then and fail now. `has_lapsed` marks those."""
    if stored.empty:
        return stored.assign(has_lapsed=False)
    today = solved_again(study, stored).set_axis(stored.index)
    lapsed = stored["feasible"] & stored["meets_requirements"] & ~(today["feasible"] & today["meets_requirements"])
    shown = stored.assign(has_lapsed=lapsed)
    if not lapsed.any():
        return shown
    replaced = shown[lapsed].drop(columns=today.columns, errors="ignore").join(today[lapsed])
    return pd.concat([shown[~lapsed], replaced]).loc[stored.index] if not lapsed.all() else replaced
