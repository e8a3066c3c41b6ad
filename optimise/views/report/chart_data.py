"""The data behind the report's charts, bounded however large the study is."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.parquet as pq

from optimise.evaluation.lighter_steps import Step
from optimise.evaluation.row_values import Row
from optimise.store import record
from optimise.store.result import Result
from optimise.study.model import Study
from optimise.units.display import Units, shown_in
from optimise.units.names import numeric
from optimise.views import baseline_tables, wording
from optimise.views.design_card import design_card, governing_limits
from solvers.declaration import Input, Output

_MOST_DESIGNS = 4000
_MOST_DESIGNS_A_CASE = 400
_MOST_SAMPLES = 20_000
_MOST_SAMPLES_A_CASE = 2000


def _figures(values: Any, item: Input | Output, units: Units) -> list[float | None]:
    converted = np.asarray(values, dtype=float) / shown_in(item, units).size
    return [float(f"{value:.6g}") if np.isfinite(value) else None for value in converted]


def _plotted(study: Study) -> list[Input | Output]:
    """The objectives, and utilisation, which gives a single objective something to be plotted against."""
    names = dict.fromkeys([*(name for name, _ in study.objectives), "utilisation"])
    return [numeric(study.system)[name] for name in names]


def _samples(result: Result, columns: list[str]) -> pd.DataFrame:
    """The first few of each case, without reading row groups that hold nothing more to take."""
    each = min(_MOST_SAMPLES_A_CASE, max(1, _MOST_SAMPLES // result.study.case_count))
    file = pq.ParquetFile(result.source(record.SAMPLES))
    place = file.schema_arrow.get_field_index("case")
    kept, last_full = [file.schema_arrow.empty_table().select(columns).to_pandas()], -1
    for group in range(file.num_row_groups):
        statistics = file.metadata.row_group(group).column(place).statistics
        if statistics is not None and statistics.max > last_full:
            rows = file.read_row_group(group, columns).to_pandas()
            # A search's samples are stored in the order of the space, so the first few would all be alike.
            kept.append(rows.sample(frac=1, random_state=0).groupby("case").head(each))
            last_full = statistics.max - int((kept[-1]["case"] == statistics.max).sum() < each)
    return pd.concat(kept[1:] or kept).groupby("case").head(each)


def _parallel_axes(study: Study, front: pd.DataFrame, units: Units) -> list[dict[str, Any]]:
    axes = []
    for axis in study.vary:
        item = study.input_of(axis)
        if item and not item.choices:
            axes.append(
                {"label": shown_in(item, units).label(item.name), "values": _figures(front[item.column], item, units)}
            )
        else:
            names = axis.labels or tuple(item.choices if item else ())
            shown = [wording.value_text(item, value, units) if item else value for value in front[axis.name]]
            taken = [name for name in names if name in shown]
            axes.append({"label": axis.name, "values": [taken.index(name) for name in shown], "names": taken})
    return axes


def chart_data(result: Result, units: Units, steps: Mapping[int, list[Step]]) -> dict[str, Any]:
    study, plotted = result.study, _plotted(result.study)
    each = min(_MOST_DESIGNS_A_CASE, max(1, _MOST_DESIGNS // study.case_count))
    required = [numeric(study.system)[need.name].column for need in study.requirements]
    required += ["span_mm"] * any(need.divides_span for need in study.requirements)
    columns = ["case", "governing", "feasible", "meets_requirements", *required, *(item.column for item in plotted)]
    samples = _samples(result, list(dict.fromkeys(columns)))
    history = result.optional(record.HISTORY)

    rows_of = result.pareto.groupby("case").indices
    kept = {
        case: np.unique(np.linspace(0, len(rows) - 1, min(each, len(rows))).round().astype(int))
        for case, rows in rows_of.items()
    }
    misses = result.best[~result.best["case"].isin(rows_of)].assign(place=-1)
    chosen = result.pareto.iloc[[row for case, places in kept.items() for row in rows_of[case][places]]]
    chosen = chosen.assign(place=[place for places in kept.values() for place in places])
    shown = pd.concat([part for part in (chosen, misses) if len(part)] or [misses]).sort_values("case", kind="stable")
    rows = shown.to_dict("records")
    titles = {row["case"]: wording.case_title(study, row, units) for row in rows if row["place"] <= 0}
    baselines = {case: pair.baseline for case, pair in baseline_tables.pairs(result).items()}

    def card(row: Row) -> dict[str, Any]:
        own_steps = steps.get(row["case"], []) if row["place"] == 0 else []
        described = design_card(study, row, units, own_steps, baselines.get(row["case"]))
        return described | {"case": row["case"], "row": row["place"]}

    return {
        "axes": [shown_in(item, units).label(item.name) for item in plotted],
        "cases": [
            {"number": case, "title": title, "front": len(rows_of.get(case, ()))} for case, title in titles.items()
        ],
        "designs": list(map(card, rows)),
        "points": [_figures(shown[item.column], item, units) for item in plotted],
        "parallel": _parallel_axes(study, shown, units),
        "samples": {
            "case": samples["case"].tolist(),
            "governing": governing_limits(study, samples),
            "passes": (samples["feasible"] & samples["meets_requirements"]).tolist(),
            "points": [_figures(samples[item.column], item, units) for item in plotted],
        },
        "history": None
        if history is None
        else {
            **{name: history[name].tolist() for name in ("case", "evaluated", "front_size")},
            "best": _figures(history[plotted[0].column], plotted[0], units),
        },
    }
