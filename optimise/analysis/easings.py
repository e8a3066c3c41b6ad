"""The ways in which a study could be eased: each limit by 5 %, and each range by a step at either end."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from optimise.evaluation.row_values import Row
from optimise.naming.quantities import numeric
from optimise.search.recording import ANY_LIMIT
from optimise.study.model import Axis, Easing, Requirement, Study
from solvers.declaration import PASS_LIMIT, Input

SHARE = 0.05


class Ease(NamedTuple):
    limit: str
    kind: Literal["check", "rule", "requirement", "range"]
    end: str  # min or max, or of a range lowest or highest
    value: float
    eased_to: float
    unit: str


def eases_of(study: Study) -> list[Ease]:
    found = [
        Ease(check.name, "rule" if check.is_rule else "check", "max", 1.0, 1 + SHARE, "")
        for check in study.plain_system.checks
    ]
    for need in study.requirements:
        unit = "L/" if need.divides_span else numeric(study.system)[need.name].dimension.symbol
        found.append(Ease(need.name, "requirement", need.end, need.limit, _eased_limit(need), unit))
    for axis in study.vary:
        if (item := study.input_of(axis)) and not item.choices:
            found += _range_ends(axis, item)
    return found


def _eased_limit(need: Requirement) -> float:
    outward = SHARE if need.end == "max" else -SHARE
    return need.limit / (1 + outward) if need.divides_span else need.limit + outward * abs(need.limit)


def lifted(need: Requirement) -> Ease:
    """So far that it cannot bind."""
    is_most = need.end == "max"
    beyond = (1.0 if is_most else ANY_LIMIT) if need.divides_span else ANY_LIMIT if is_most else -ANY_LIMIT
    return Ease(need.name, "requirement", need.end, need.limit, beyond, "")


def _range_ends(axis: Axis, item: Input) -> Iterator[Ease]:
    """A list's step is the gap at that end. Nothing goes past what the input may be."""
    rising = np.sort(axis.values[axis.name])
    for end, (last, *inner), sign in (("lowest", rising[:2], -1), ("highest", rising[::-1][:2], 1)):
        step = abs(last - inner[0]) if inner else 1 if item.kind == "integer" else SHARE * last
        beyond = float(np.clip(round(last + sign * step, 9), *item.valid))
        yield Ease(axis.name, "range", end, float(last), beyond, item.dimension.symbol)


def eased(study: Study, eases: Iterable[Ease]) -> Study:
    """New values go at the ends of their axes, so the study's own designs keep their indices."""
    chosen = [ease for ease in eases if ease.eased_to != ease.value]
    column_of = {check.name: check.column for check in study.system.checks}
    limits = {(ease.limit, ease.end): ease.eased_to for ease in chosen if ease.kind == "requirement"}

    def widened(by: list[Ease]) -> Iterator[Axis]:
        for axis in study.vary:
            more = [e.eased_to for e in by if e.kind == "range" and e.limit == axis.name and e.eased_to != e.value]
            yield Axis(axis.name, {axis.name: np.append(axis.values[axis.name], more)}) if more else axis

    return replace(
        study,
        vary=tuple(widened(chosen)),
        requirements=tuple(n._replace(limit=limits.get((n.name, n.end), n.limit)) for n in study.requirements),
        easing=Easing(
            {column_of[ease.limit]: ease.eased_to for ease in chosen if ease.kind in ("check", "rule")},
            widest=tuple(widened(eases_of(study))),
        ),
    )


def ratio_in(study: Study, ease: Ease, row: Row) -> float:
    """Of a design to the study's own limit. NaN for a range."""
    if ease.kind == "range":
        return np.nan
    if ease.kind != "requirement":
        return float(row[next(check.column for check in study.system.checks if check.name == ease.limit)])
    need = next(need for need in study.requirements if (need.name, need.end) == (ease.limit, ease.end))
    return float(study.ratio_to(need, row))


def is_needed_by(study: Study, ease: Ease, row: Row) -> bool:
    if ease.kind == "range":
        return bool(row[study.system.input[ease.limit].column] == ease.eased_to != ease.value)
    return not ratio_in(study, ease, row) <= PASS_LIMIT
