"""Several runs' fronts in one table. A design is compared only with those for the same span and loads."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import moocore
import numpy as np
import pandas as pd

from optimise.errors import InputError
from optimise.evaluation.row_values import with_defaults
from optimise.reading.grid import TEXT
from optimise.reading.vocabulary import LOADS
from optimise.store.compared import Compared, Run
from optimise.store.result import Result
from optimise.study.model import Objective, Study
from optimise.units.display import shown_in
from optimise.units.names import is_price, numeric

_ADDED = ("study", "comparison", "dominated")
#: Beside prices, the inputs that are the terms of a comparison rather than part of a product.
_TERMS = ("_limit", "_factor", "deflection_basis", "live_load_reduction", "damping", "concentrated_patch", "mesh_stock")
_FIGURES = 4  # so that 50 psf is 2.394 kPa, but not 2.4
_MOST_VALUES_NAMED = 4


def _fixed(study: Study) -> dict[str, Any]:
    """Each input that is the same for all designs of a case, with its value in each case."""
    values = with_defaults(study.system, study.values(np.arange(study.case_count)))
    free = {*study.varied, *(name for name, sources in study.system.ties.items() if sources & set(study.varied))}
    return {name: np.broadcast_to(values[name], study.case_count) for name in study.system.input if name not in free}


def _alike(value: float) -> float | None:
    return None if np.isnan(value) else float(f"{value:.{_FIGURES}g}")


def _conditions(studies: Sequence[Study], fixed: Sequence[dict[str, Any]]) -> list[str]:
    """The span and loads, and whatever else some study's cases range over and every study fixes."""
    names = [
        item.name
        for study in studies
        for place, item in enumerate(study.system.inputs)
        if not place or item.name in LOADS
    ]
    ranged = [name for study in studies for axis in study.cases for name in axis.values]
    return list(dict.fromkeys([*names, *(name for name in ranged if all(name in each for each in fixed))]))


def _objectives(studies: Sequence[Study], tables: Sequence[pd.DataFrame]) -> list[Objective]:
    """Those of any study that every table has, with the same meaning."""
    wanted = list(dict.fromkeys(objective for study in studies for objective in study.objectives))
    found = []
    for name, sign in wanted:
        items = [numeric(study.system).get(name) for study in studies]
        columns = {item.column if item else None for item in items}
        texts = {
            next((d.term for d in study.definitions if d.name == name and name not in study.system.input), None)
            for study in studies
        }
        is_shared = len(columns) == len(texts) == 1 and (name, -sign) not in wanted
        if is_shared and all(
            (column := next(iter(columns))) in table and table[column].notna().all() for table in tables
        ):
            found.append(Objective(name, sign))
    if not found:
        raise InputError(
            f"These runs share none of their objectives ({', '.join(dict(wanted))}), so there is nothing to compare. "
            "Give the studies an objective in common, with prices for cost."
        )
    return found


def _names(results: Sequence[Result]) -> list[str]:
    for naming in (lambda r: r.study.name, lambda r: r.folder.name, lambda r: r.path):
        names = list(map(naming, results))
        if len(set(names)) == len(names):
            return names
    raise InputError(f"{Counter(names).most_common(1)[0][0]} is named twice. Name each run once.")


def compare_runs(results: Sequence[Result]) -> Compared:
    if len(results) < 2:
        raise InputError(f"A comparison needs two results folders or more, not {len(results)}.")
    names, studies = _names(results), [result.study for result in results]
    fixed = list(map(_fixed, studies))
    conditions, numbers = _conditions(studies, fixed), dict[tuple[Any, ...], int]()
    runs, tables = [], []
    for name, result, values in zip(names, results, fixed, strict=True):
        keys = (
            tuple(_alike(values[n][case]) if n in values else None for n in conditions)
            for case in range(result.study.case_count)
        )
        runs.append(Run(name, result, [numbers.setdefault(key, len(numbers)) for key in keys]))
        front = result.pareto.rename(columns={own: f"{own}_own" for own in _ADDED})
        labels = {
            "study": pd.Series(name, front.index, dtype=TEXT),
            "comparison": np.array(runs[-1].comparisons)[front["case"]],
        }
        tables.append(pd.concat([pd.DataFrame(labels), front], axis=1))
    objectives = _objectives(studies, tables)
    table = pd.concat([part for part in tables if len(part)] or tables[:1], ignore_index=True).copy()
    points = np.column_stack(
        [sign * table[numeric(studies[0].system)[name].column].round(6) for name, sign in objectives]
    )
    dominated = np.zeros(len(table), bool)
    for rows in table.groupby("comparison").indices.values():
        dominated[rows] = _dominated(points[rows])
    table.insert(2, "dominated", dominated)
    table = table.iloc[np.lexsort((*points.T[::-1], table["comparison"]))].reset_index(drop=True)
    warnings = _Warnings(runs, fixed)
    return Compared(
        runs, table, objectives, conditions, [*warnings.on_cases(conditions), *warnings.on_terms(objectives)]
    )


def _dominated(points: Any) -> Any:
    if points.shape[1] == 1:
        return points[:, 0] > points.min()
    return ~moocore.is_nondominated(points.astype(float), keep_weakly=True)


@dataclass(frozen=True)
class _Warnings:
    runs: list[Run]
    fixed: list[dict[str, Any]]

    def _difference(self, name: str) -> str:
        """Empty if the runs agree."""
        if len({frozenset(map(_alike, each[name])) if name in each else None for each in self.fixed}) == 1:
            return ""
        said = []
        for run, values in zip(self.runs, self.fixed, strict=True):
            item = run.result.study.system.input.get(name)
            if item is None or name not in values:
                said.append(f"{'varied' if item else 'absent'} in {run.name}")
                continue
            texts = [
                "not given"
                if np.isnan(value)
                else item.choices[int(value)]
                if item.choices
                else shown_in(item).format(value)
                for value in np.unique(values[name])
            ]
            listed = (
                f"{len(texts)} values from {texts[0]} to {texts[-1]}"
                if len(texts) > _MOST_VALUES_NAMED
                else " or ".join(texts)
            )
            said.append(f"{listed} in {run.name}")
        return f"{name} is {', '.join(said)}"

    def on_cases(self, conditions: list[str]) -> Iterator[str]:
        each = [set(run.comparisons) for run in self.runs]
        if lacking := len(set.union(*each) - set.intersection(*each)):
            causes = "; ".join(filter(None, map(self._difference, conditions))) or "they are combined differently"
            yield (
                f"Spans or loads differ: {causes}. So {lacking} of the {len(set.union(*each))} cases are not in every "
                "run, and a design is compared only with those of its own case."
            )

    def on_terms(self, objectives: list[Objective]) -> Iterator[str]:
        studies = {run.name: run.result.study for run in self.runs}
        if len({(study.system.leaves_out, study.system.objectives[0]) for study in studies.values()}) > 1:
            covers = (
                f"{name} leaves out {system.leaves_out}"
                if system.leaves_out
                else f"{name} counts {'a whole floor' if 'span' in system.input else 'one member'}"
                for name, system in ((name, study.system) for name, study in studies.items())
            )
            yield f"steel does not cover the same things, nor do cost, carbon and depth: {', '.join(covers)}."
        first = self.runs[0].result.study.system
        terms = [
            item.name
            for item in first.inputs
            if item.name.endswith(_TERMS) or (is_price(item) and "cost" in dict(objectives))
        ]
        shared = (name for name in terms if all(name in study.system.input for study in studies.values()))
        if differences := "; ".join(filter(None, map(self._difference, shared))):
            yield f"The terms differ: {differences}."
        needs = {name: {need[:4] for need in study.requirements} for name, study in studies.items()}
        if unshared := set.union(*needs.values()) - set.intersection(*needs.values()):
            yield f"The requirements differ, on {', '.join(sorted({need[0] for need in unshared}))}."
        if len({frozenset(study.objectives) for study in studies.values()}) > 1:
            yield (
                f"The objectives differ. Designs are compared on {', '.join(dict(objectives))}, "
                "though a run may hold better ones for an objective that it did not seek."
            )
        if unproved := [run.name for run in self.runs if not run.result.proved]:
            yield f"Not proved, so better designs may exist: {', '.join(unproved)}."
