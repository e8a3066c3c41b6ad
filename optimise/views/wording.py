"""Puts designs and runs into words, the same way in the terminal, the report and the workbook."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from optimise.evaluation.conditions import conditions_on
from optimise.evaluation.row_values import Row
from optimise.study.model import Axis, Requirement, Study
from optimise.units.display import Units, shown_in
from optimise.units.names import numeric
from optimise.views import own_words
from optimise.views.listing import Table
from solvers.declaration import PASS_LIMIT, Input, Output, Role

CAUTION = "For product development and preliminary design. An engineer must check a design before it is built."


_MASSES = ("steel", "member_steel")
_MOST_LISTED = 6


def minimises_mass(study: Study) -> bool:
    return study.objectives[0].sign == 1 and study.objectives[0].name in _MASSES


def better(study: Study) -> str:
    return "lighter" if minimises_mass(study) else "cheaper" if study.objectives[0] == ("cost", 1) else "better"


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value))


def value_text(item: Input | Output, value: Any, units: Units) -> str:
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if is_blank(value) or value in (math.inf, -math.inf):
        return "not a number"
    return value if isinstance(value, str) else shown_in(item, units).format(value)


def input_text(study: Study, item: Input | Output, value: Any, units: Units) -> str:
    """An input as the user wrote it, and anything else as usual."""
    if isinstance(item, Input) and not item.choices and not is_blank(value):
        return own_words.as_in_study(study, item, value, units)
    return value_text(item, value, units)


def ratio_text(ratio: float) -> str:
    """Three decimals, never rounded so that a failure reads as 1.000."""
    return f"{ratio:.3g}" if ratio >= 1000 else f"{max(ratio, 1.001) if ratio > PASS_LIMIT else ratio:.3f}"


def settings(study: Study, axes: Iterable[Axis], row: Row, units: Units) -> dict[str, str]:
    """What a row takes on each axis, leaving out what does not apply to it."""
    found = {}
    for axis in axes:
        item = study.input_of(axis)
        value = row.get(item.column if item else axis.name)
        if not is_blank(value):
            found[axis.name] = input_text(study, item, value, units) if item else str(value)
    return found


def ranges(study: Study, units: Units) -> dict[str, str]:
    """What each varied axis holds, in brief."""
    found = {}
    for axis in study.vary:
        item, ends = study.input_of(axis), [0, -1] if len(axis) > _MOST_LISTED else list(range(len(axis)))
        values: Any = np.sort(axis.values[axis.name]) if item else axis.labels
        texts = [
            values[at]
            if not item
            else item.choices[int(values[at])]
            if item.choices
            else input_text(study, item, values[at], units)
            for at in ends
        ]
        found[axis.name] = f"{' to '.join(texts)} ({len(axis):,})" if len(axis) > _MOST_LISTED else ", ".join(texts)
    return found


def joined(named: Mapping[str, str]) -> str:
    return ", ".join(f"{name} {text}" for name, text in named.items())


def parts(study: Study, row: Row, units: Units) -> dict[str, str]:
    """The stock parts that the solver chose, and any bars that it added."""
    chosen = (
        (item, row.get(item.column)) for item in study.system.outputs if item.choices or item.has(Role.ADDED_PART)
    )
    return {item.name: value_text(item, value, units) for item, value in chosen if not is_blank(value) and value}


def connectors(study: Study, row: Row) -> dict[str, str]:
    """How many one member takes, where they are fixed one by one."""
    return {study.system.connectors: f"{row['connector_count']:g}"} if study.system.connectors else {}


def counted_stress(study: Study, row: Row, units: Units) -> str:
    """Empty unless it is under the yield stress."""
    item = study.plain_system.output.get("fy_counted")
    is_less = item is not None and row.get(item.column, math.inf) < row["fy_mpa"] * (1 - 1e-9)
    return value_text(item, row[item.column], units) if item and is_less else ""


def conditions(study: Study, rows: Row | pd.DataFrame) -> list[str]:
    return [text.replace("`", "") for text in conditions_on(study.system, rows)]


def defined(study: Study, row: Row, units: Units) -> dict[str, str]:
    """The study's ties and own quantities."""
    items = (numeric(study.system)[name] for name, *_ in study.definitions)
    return {item.name: value_text(item, row[item.column], units) for item in items if not is_blank(row[item.column])}


def billed(study: Study) -> list[Output]:
    return [item for item in study.plain_system.outputs if item.name.startswith("steel_in_") or item.name == "cost"]


def bill(study: Study, row: Row, units: Units) -> dict[str, str]:
    """Where the steel is, and the cost if there are prices. Stored results may have neither."""
    given = [item for item in billed(study) if row.get(item.column, 0) > 0]
    return {item.name: value_text(item, row[item.column], units) for item in sorted(given, key=lambda i: bool(i.needs))}


def extrapolated(study: Study, row: Row) -> str:
    """The inputs outside the tests, and how far the furthest lies, which stored results may not say."""
    names, factor = row["extrapolated"].replace(",", ", "), row.get(study.system.output["extrapolation"].column)
    return f"{names} (up to {factor:.3g} times)" if names and factor else names


def case_title(study: Study, row: Row, units: Units) -> str:
    return joined(settings(study, study.cases, row, units))


def objective_values(study: Study, row: Row, units: Units) -> dict[str, str]:
    items = (numeric(study.system)[name] for name, _ in study.objectives)
    return {item.name: input_text(study, item, row[item.column], units) for item in items}


def passes(row: Row) -> bool:
    return bool(row["feasible"] and row["meets_requirements"])


def failures(study: Study, row: Row, units: Units) -> list[str]:
    """Each check, rule and requirement that a row fails, the worst checks first."""
    ratios = {check.name: row[check.column] for check in study.system.checks if check.column in row}
    broken = {
        f"defined_{name}": "(outside its valid range)" if name in study.system.ties else "(not finite)"
        for name, *_ in study.definitions
    }
    failed = [
        f"{name} {broken.get(name) or ratio_text(ratio)}"
        for name, ratio in sorted(ratios.items(), key=lambda pair: -pair[1])
        if ratio > PASS_LIMIT
    ]
    for need, (value, limit, ratio) in requirements(study, row, units).items():
        if not ratio <= PASS_LIMIT:
            failed.append(f"{need.name} {value} (required {need.end} {limit})")
    return failed


def requirements(study: Study, row: Row, units: Units) -> dict[Requirement, tuple[str, str, float]]:
    """For each requirement: the row's value, the limit, and a ratio that holds up to 1."""
    found = {}
    for need in study.requirements:
        item = numeric(study.system)[need.name]
        value = row[item.column]
        limit = f"L/{need.limit:g}" if need.divides_span else value_text(item, need.limit, units)
        limit = need.written if own_words.suits(need.written, item, units) else limit
        found[need] = (input_text(study, item, value, units), limit, need.ratio(value, row.get("span_mm")))
    return found


def _greatest_first(ratios: Iterable[tuple[str, float]]) -> list[tuple[str, float]]:
    """Of those that tie, the first declared comes first, as it does for `governing`."""
    return sorted(ratios, key=lambda pair: -math.inf if math.isnan(pair[1]) else -round(pair[1], 9))


def check_ratios(study: Study, row: Row) -> list[tuple[str, float]]:
    """Of the checks that apply, and of any rule that is broken."""
    found = []
    for check in study.system.checks:
        if (ratio := row.get(check.column, 0)) > (0 if not check.is_rule else PASS_LIMIT):
            found.append((check.name, ratio))
    return _greatest_first(found)


def nearest_limits(study: Study, row: Row) -> list[tuple[str, float]]:
    """The same, with the requirements among them."""
    required = ((need, row[numeric(study.system)[need.name].column]) for need in study.requirements)
    ratios = ((need.label, need.ratio(value, row.get("span_mm"))) for need, value in required)
    return _greatest_first([*check_ratios(study, row), *ratios])


def nearest_limit(study: Study, row: Row) -> tuple[str, float]:
    return next(iter(nearest_limits(study, row)), (row["governing"], row["utilisation"]))


def scale_note(units: Units) -> str:
    return f"To scale. Sizes in {length_unit(units)}."


def length_unit(units: Units) -> str:
    return "inches" if units == "us" else "mm"


def governed_by(study: Study, row: Row, form: str) -> str:
    """The governing check and its ratio in `form`, and any requirement that is nearer its limit."""
    check, (name, ratio) = form.format(row["governing"], ratio_text(row["utilisation"])), nearest_limit(study, row)
    return check if name == row["governing"] else f"{name} {ratio_text(ratio)}, then {check}"


def case_listing(study: Study, rows: Iterable[Row], units: Units) -> Table:
    axes, lines = [*study.cases, *study.vary], []
    for row in rows:
        taken = settings(study, axes, row, units)
        verdict = governed_by(study, row, "{} {}")
        if not passes(row):
            verdict = f"NO FEASIBLE DESIGN; nearest miss fails {', '.join(failures(study, row, units))}"
        cells = (taken.get(axis.name, "") for axis in axes)
        lines.append(
            (
                row["case"],
                *cells,
                *connectors(study, row).values(),
                *objective_values(study, row, units).values(),
                verdict,
            )
        )
    names = (*(axis.name for axis in axes), *filter(None, [study.system.connectors]))
    return Table("", ("case", *names, *(name for name, _ in study.objectives), "governed by"), lines)


def at_range_ends(study: Study, row: Row) -> list[str]:
    """The varied inputs that sit at an end of their range, past which a better design may lie."""
    found = []
    for axis in study.vary:
        item = study.input_of(axis)
        if item and item.kind == "real" and len(axis) > 2:
            values = axis.values[axis.name]
            ends = {"lowest": values.min(), "highest": values.max()}
            found += [
                f"{axis.name} ({end})"
                for end, value in ends.items()
                if abs(row[item.column] - value) < 1e-6 and value not in item.valid
            ]
    return found


def is_lively(row: Row) -> bool:
    return passes(row) and row.get("vibration", 0) > PASS_LIMIT


def tone(row: Row) -> str:
    """The style of a verdict on a page."""
    return "warn" if is_lively(row) else "good" if passes(row) else "bad"
