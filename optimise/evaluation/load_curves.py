"""The load curves of a table of designs, as today's solver gives them."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from optimise.evaluation.row_values import rows_of, stored_values
from optimise.study.model import Study
from solvers.declaration import PASS_LIMIT
from solvers.dimensions import PRESSURE

Array = NDArray[Any]


class Verdicts(NamedTuple):
    passes: Array
    cause: list[str]  # of failure: the governing check or rule, or else a requirement
    ratio: Array  # the cause's; NaN for a requirement
    breaks_rule: Array
    is_too_weak: Array  # whether one of the checks behind the capacity fails


class LoadCurves(NamedTuple):
    """Loads are on the floor, in kPa, and movements in mm. The last axis of each array is the design."""

    loads: Array  # rising, and repeating the last once the curve has ended
    deflections: Array
    slips: Array  # NaN where the model gives none
    marks: dict[str, Array]  # dead, service, with_patch, factored, design and nominal
    events: dict[str, Array]
    limit: Array  # where the curve stops being reliable; infinite if it never does
    limit_name: list[str]
    patch_deflection: Array  # in service under the concentrated load, where that is the worse; else NaN
    weakest: list[str]  # the check that sets the design capacity
    notes: list[str]
    verdicts: Verdicts


def _stacked(values: Any, count: int) -> Array:
    return np.array([np.broadcast_to(value, count) for value in values]).reshape(-1, count)


def _largest(named: Mapping[str, Any], count: int) -> tuple[list[str], Array]:
    """Of ratios that tie, the first."""
    names, values = list(named), _stacked(named.values(), count)
    return [names[place] for place in np.argmax(np.round(values, 9), axis=0)], values.max(axis=0)


def load_curves(study: Study, table: pd.DataFrame) -> LoadCurves | None:
    """None if the system has no curves, or the table no rows."""
    system, count = study.system, len(table)
    if system.curves is None or not count:
        return None
    values = stored_values(system, table if count > 1 else rows_of(table)[0])  # scalars are faster than arrays of one
    solution = system.solve(values)
    with np.errstate(all="ignore"):
        curves = system.curves(system.design(values))
        behaviour, applied = curves.behaviour, curves.behaviour.applied
        marks = applied._asdict() | {"design": curves.design_capacity, "nominal": curves.nominal_capacity}
        limits = _stacked(behaviour.limits.values(), count)
        limit, end = limits.min(axis=0), np.maximum(curves.nominal_capacity, curves.design_capacity)
        on_curve = (load for name, load in marks.items() if name != "with_patch")
        knots = _stacked([0.0, *behaviour.knots, *behaviour.events.values(), *on_curve, limit], count)
        loads = np.sort(np.fmin(knots, end), axis=0)
        deflections = behaviour.deflection(loads)
        slips = behaviour.slip(loads) if behaviour.slip else np.full_like(loads, np.nan)

        in_service = behaviour.deflection(applied.dead) + curves.live_deflection
        is_worse = np.isfinite(applied.with_patch) & (in_service > behaviour.deflection(applied.service) * PASS_LIMIT)
        to_floor = np.broadcast_to(1 / (curves.width * PRESSURE.scale), count)

    counted = solution.counted
    weakest, strength = _largest(curves.strength, count)
    cause, ratio = _largest({check.name: counted[check.column] for check in system.checks}, count)
    quantities = {**values, **solution.outputs, **solution.ratios, "utilisation": solution.utilisation}
    feasible = np.broadcast_to(solution.feasible, count)
    if study.requirements:
        needs = _stacked(study.requirement_ratios(quantities), count)
        unmet = (f"the required {study.requirements[place].name}" for place in np.argmax(needs, axis=0))
        cause = [need if holds else check for check, need, holds in zip(cause, unmet, feasible, strict=True)]
    rules = _stacked([0.0, *(solution.ratios[column] for column in solution.rules)], count)
    said = _stacked(behaviour.notes.values(), count).T.tolist()
    return LoadCurves(
        loads * to_floor,
        deflections,
        slips,
        {name: load * to_floor for name, load in marks.items()},
        {name: load * to_floor for name, load in behaviour.events.items()},
        limit * to_floor,
        np.array(list(behaviour.limits))[limits.argmin(axis=0)].tolist(),
        np.broadcast_to(np.where(is_worse, in_service, np.nan), count),
        weakest,
        [" ".join(note for note, applies in zip(behaviour.notes, row, strict=True) if applies) for row in said],
        Verdicts(
            feasible & study.meets_requirements(quantities),
            cause,
            np.where(feasible, np.nan, ratio),
            np.fmax.reduce(rules) > PASS_LIMIT,
            strength > PASS_LIMIT,
        ),
    )
