"""Today's product beside the best design: whether it passes, what changed, and what that saves."""

import math
from typing import Any, NamedTuple

from optimise.evaluation.row_values import Row
from optimise.store.result import Result
from optimise.study.model import Study
from optimise.units.display import Units, number, shown_in
from optimise.units.names import numeric
from optimise.views import wording
from optimise.views.listing import Table
from optimise.views.span_tables import rounded
from solvers.declaration import Input, Output


class Pair(NamedTuple):
    baseline: Row
    best: Row | None  # None if no design passes


class Saving(NamedTuple):
    """Above zero where the best design is the better."""

    item: Input | Output
    amount: float
    percent: float | None
    is_gain: bool  # of something to maximise


def pairs(result: Result) -> dict[int, Pair]:
    if result.baseline is None:
        return {}
    best = {row["case"]: row for row in result.best.to_dict("records") if wording.passes(row)}
    return {row["case"]: Pair(row, best.get(row["case"])) for row in result.baseline.to_dict("records")}


def _measures(study: Study, baseline: Row) -> list[Input | Output]:
    names = dict.fromkeys([study.objectives[0].name, study.system.objectives[0], "cost", "carbon"])
    items = (numeric(study.system)[name] for name in names)
    return [item for item in items if item.name != "cost" or not wording.is_blank(baseline[item.column])]


def savings(study: Study, pair: Pair) -> list[Saving]:
    found = []
    for item in _measures(study, pair.baseline) if pair.best else ():
        sign, today = dict(study.objectives).get(item.name, 1), pair.baseline[item.column]
        amount = sign * round(today - (pair.best or {})[item.column], 9) + 0.0
        if math.isfinite(amount):
            found.append(Saving(item, amount, 100 * amount / abs(today) if today else None, sign < 0))
    return found


def verdict(study: Study, baseline: Row, units: Units) -> str:
    if wording.passes(baseline):
        return f"passes: {baseline['governing']} {wording.ratio_text(baseline['utilisation'])}"
    return f"FAILS {', '.join(wording.failures(study, baseline, units))}"


def changes(study: Study, pair: Pair, units: Units) -> str:
    if pair.best is None:
        return "no design of the study passes"
    tables = [axis for axis in (*study.axes, *study.baseline) if axis.labels and axis.name in pair.baseline]
    named = [
        axis for axis in tables if not any(wording.is_blank(row.get(axis.name)) for row in (pair.baseline, pair.best))
    ]
    found = {axis.name: (pair.baseline[axis.name], pair.best[axis.name]) for axis in named}
    # A section's name says its sizes.
    implied = {name for axis in named for name in axis.values}
    items: list[Input | Output] = [item for item in study.system.inputs if item.name not in implied]
    for item in items + [item for item in study.system.outputs if item.choices]:
        before, after = (row.get(item.column) for row in (pair.baseline, pair.best))
        if before != after and not (wording.is_blank(before) and wording.is_blank(after)):
            texts = (
                "none" if wording.is_blank(v) else wording.input_text(study, item, v, units) for v in (before, after)
            )
            found[item.name] = (next(texts), next(texts))
    return (
        ", ".join(f"{name} {before} → {after}" for name, (before, after) in found.items() if before != after)
        or "nothing"
    )


def saved(study: Study, pair: Pair, units: Units) -> str:
    parts = []
    for item, amount, percent, is_gain in savings(study, pair):
        more = "more" if (amount < 0) != is_gain else "less"
        share = "" if percent is None else f" ({abs(percent):.1f} %)"
        size = shown_in(item, units).format(abs(amount), 3)
        parts.append(f"{item.name} {size} {more}{share}" if amount else f"{item.name} the same")
    return ", ".join(parts)


def savings_table(study: Study, by_case: dict[int, Pair], units: Units, in_brief: bool = False) -> Table:
    items = _measures(study, next(iter(by_case.values())).baseline)
    gains = {name for name, sign in study.objectives if sign < 0}
    headers = ["case"] * bool(study.cases)
    for item in items:
        label = shown_in(item, units).label(item.name)
        headers += [] if in_brief else [f"baseline {label}", f"best {label}"]
        headers.append(f"{item.name} {'gained' if item.name in gains else 'saved'} (%)")
    rows = []
    for pair in by_case.values():
        cells: list[Any] = [wording.case_title(study, pair.baseline, units)] * bool(study.cases)
        percents = {saving.item.name: saving.percent for saving in savings(study, pair)}
        for item in items:
            size, percent = shown_in(item, units).size, percents.get(item.name)
            cells += [] if in_brief else [float(number(row[item.column] / size)) if row else "" for row in pair]
            cells.append("" if percent is None else rounded(percent, 1))
        rows.append((*cells, verdict(study, pair.baseline, units)))
    return Table(
        "Saving over the baseline",
        (*headers, "the baseline"),
        rows,
        "Below zero, the baseline has the better figure, though it may not pass.",
    )


def baseline_tables(result: Result, units: Units) -> list[Table]:
    study, by_case = result.study, pairs(result)
    if not by_case:
        return []
    rows = [
        (wording.case_title(study, pair.baseline, units) or "as given", changes(study, pair, units))
        for pair in by_case.values()
    ]
    return [savings_table(study, by_case, units), Table("What changed", ("case", "baseline → best"), rows)]
