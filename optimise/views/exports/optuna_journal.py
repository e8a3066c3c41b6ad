"""Writes a run's stored designs as Optuna trials, one study a case, in a journal that optuna-dashboard opens."""

import json
import math
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

import optuna
import pandas as pd
from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution, IntDistribution
from optuna.storages.journal import BaseJournalBackend, JournalFileBackend, JournalFileOpenLock, JournalStorage
from optuna.study import StudyDirection
from optuna.trial import FrozenTrial, TrialState

from optimise.errors import InputError
from optimise.evaluation.row_values import Row
from optimise.evaluation.todays_verdicts import with_todays_verdicts
from optimise.naming.quantities import numeric
from optimise.store.stored_run import StoredRun
from optimise.study.model import Axis, Study
from optimise.units.display import Units, shown_in
from optimise.views.charts.sampled import samples_of, spread
from optimise.views.words import certainty, of_designs, of_values, of_verdicts

MOST_CASES = 200
MOST_TRIALS = 10_000
_ABOUT = (
    "The stored front and a sample of the evaluated designs, not the search in order. "
    "Designs that fail a check or a requirement are pruned and have no values."
)


class _HeldJournal(BaseJournalBackend):
    """Optuna's own file syncs to disk on every trial, so the journal is gathered here and written once."""

    def __init__(self) -> None:
        self.logs: list[dict[str, Any]] = []

    def read_logs(self, log_number_from: int) -> Iterable[dict[str, Any]]:
        return self.logs[log_number_from:]

    def append_logs(self, logs: list[dict[str, Any]]) -> None:
        self.logs += json.loads(json.dumps(logs))


class _Parameter(NamedTuple):
    name: str
    column: str
    distribution: BaseDistribution
    shown: Callable[[Any], Any]


def _converted(value: float, size: float) -> float:
    return float(f"{value / size:.9g}")


def _parameter(study: Study, axis: Axis, units: Units) -> _Parameter:
    item = study.input_of(axis)
    if item is None:
        return _Parameter(axis.name, axis.name, CategoricalDistribution(axis.labels or ()), str)
    values = axis.values[axis.name]
    if item.choices:
        taken = CategoricalDistribution([item.choices[int(place)] for place in values])
        return _Parameter(item.name, item.column, taken, lambda value: of_values.value_text(item, value, units))
    if item.kind == "integer":
        return _Parameter(item.name, item.column, IntDistribution(int(values.min()), int(values.max())), int)
    unit = shown_in(item, units)
    low, high = _converted(values.min(), unit.size), _converted(values.max(), unit.size)

    def shown(value: float) -> float:
        """A range read back from its text can end a rounding error short of the stored design."""
        return min(max(_converted(value, unit.size), low), high)

    return _Parameter(unit.label(item.name), item.column, FloatDistribution(low, high), shown)


class _Trials:
    def __init__(self, study: Study, units: Units) -> None:
        self._parameters = [_parameter(study, axis, units) for axis in study.vary]
        items = (numeric(study.system)[name] for name, _ in study.objectives)
        self._objectives = [(item, shown_in(item, units)) for item in items]
        self._study, self._units = study, units
        self.metric_names = [unit.label(item.name) for item, unit in self._objectives]

    def of(self, row: Row) -> FrozenTrial:
        """The dashboard ignores constraints and plots a pruned trial's values, so a failing design is given none."""
        taken = [each for each in self._parameters if not of_values.is_blank(row[each.column])]
        values = [round(row[item.column], 6) / unit.size for item, unit in self._objectives]
        attributes = {"governing": row["governing"], "utilisation": row["utilisation"], "on_front": row["on_front"]}
        if not of_verdicts.passes(row):
            attributes["fails"] = ", ".join(of_verdicts.failures(self._study, row, self._units)) or row["governing"]
            attributes |= dict(zip(self.metric_names, values, strict=True))
        return optuna.trial.create_trial(
            state=TrialState.COMPLETE if of_verdicts.passes(row) else TrialState.PRUNED,
            values=values if of_verdicts.passes(row) else None,
            params={each.name: each.shown(row[each.column]) for each in taken},
            distributions={each.name: each.distribution for each in taken},
            user_attrs={
                name: str(value) if isinstance(value, float) and not math.isfinite(value) else value
                for name, value in (attributes | {"extrapolated": row["extrapolated"]}).items()
            },
        )


def _designs(result: StoredRun, cases: list[int]) -> tuple[pd.DataFrame, bool]:
    """Samples, and then the front or the nearest miss, each design once; and whether any were left out."""
    study, each = result.study, MOST_TRIALS // len(cases)
    fronts = [rows for case, rows in result.pareto.groupby("case") if case in cases]
    kept = [spread(rows, each // 2).assign(on_front=True) for rows in fronts]
    misses = result.best[result.best["case"].isin(cases) & ~result.best["case"].isin(result.pareto["case"])]
    room = each - max(map(len, kept), default=1)
    samples, counts = samples_of(result, cases, room, list(result.pareto.columns))
    parts = [samples.assign(on_front=False), misses.assign(on_front=False), *kept]
    table = pd.concat([part for part in parts if len(part)], ignore_index=True)
    varied = [item.column if (item := study.input_of(axis)) else axis.name for axis in study.vary]
    table = table.drop_duplicates(["case", *varied], keep="last", ignore_index=True)
    if result.is_of_other_solver:
        table = with_todays_verdicts(study, table)
    is_thinned = sum(counts[case] for case in cases) > len(samples) or sum(map(len, fronts)) > sum(map(len, kept))
    return table, bool(is_thinned)


def write_journal(result: StoredRun, path: Path, units: Units, notice: str = "") -> str:
    """Returns what to tell the user of its contents."""
    study, firsts = result.study, {row["case"]: row for row in result.best.head(MOST_CASES).to_dict("records")}
    if not firsts:
        raise InputError(f"The run in {result.path} stopped before it had any designs. Run its study again.")
    designs, is_thinned = _designs(result, list(firsts))
    left_out = []
    if is_thinned:
        left_out.append(
            f"They are thinned to at most {MOST_TRIALS // len(firsts):,} a case, favouring those that pass."
        )
    if len(firsts) < len(result.best):
        left_out.append(f"Only the first {len(firsts)} of {len(result.best):,} cases are there.")
    if result.is_of_other_solver:
        left_out.append("Figures are as stored, but designs that fail today's checks are pruned too.")
    about = {"about": " ".join([_ABOUT, *left_out]), "proof": certainty.proof(result), "warning": notice}

    journal, trials, verbosity = _HeldJournal(), _Trials(study, units), optuna.logging.get_verbosity()
    storage = JournalStorage(journal)
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    try:
        with warnings.catch_warnings(action="ignore", category=optuna.exceptions.ExperimentalWarning):
            for case, rows in designs.groupby("case"):
                title = f" case {case}: {of_designs.case_title(study, firsts[case], units)}" if study.cases else ""
                directions = [
                    StudyDirection.MINIMIZE if sign > 0 else StudyDirection.MAXIMIZE for _, sign in study.objectives
                ]
                written = optuna.create_study(storage=storage, study_name=study.name + title, directions=directions)
                written.set_metric_names(trials.metric_names)
                for name, text in about.items():
                    if text:
                        written.set_user_attr(name, text)
                written.add_trials(map(trials.of, rows.to_dict("records")))
    finally:
        optuna.logging.set_verbosity(verbosity)
    JournalFileBackend(str(path), JournalFileOpenLock(str(path))).append_logs(journal.logs)
    return " ".join([f"It holds {len(designs):,} designs as trials, in one Optuna study a case.", *left_out])
