"""What a sheet concludes: the verdict, the table of checks, and the warnings that go with them."""

import math
from typing import NamedTuple

from optimise.evaluation.reworking import Reworked
from optimise.evaluation.row_values import Row
from optimise.study.model import Requirement, Study
from optimise.units.display import Units
from optimise.views import wording
from optimise.views.sheet.lines import capitalised, in_words, shown
from solvers.declaration import PASS_LIMIT

PASS, FAIL, LIVELY = "pass", "FAIL", "LIVELY"


class Finding(NamedTuple):
    """A row of the table of checks. Demand and capacity are mathematics."""

    name: str
    demand: str
    capacity: str
    ratio: str
    verdict: str


def _judgement(ratio: float) -> str:
    return PASS if ratio <= PASS_LIMIT else FAIL


def name_of(study: Study, name: str) -> str:
    """A name that the study coined stays as it was typed."""
    is_own = name not in study.plain_system.input and any(name == defined for defined, *_ in study.definitions)
    return name if is_own else in_words(name)


def _is_lively(row: Row) -> bool:
    return bool(row.get("vibration", 0) > PASS_LIMIT)


def _vibration_limits(study: Study) -> list[Requirement]:
    return [need for need in study.requirements if need.name == "vibration" and need.end == "max"]


def _failures(study: Study, row: Row, units: Units) -> str:
    named = (failure.partition(" ") for failure in wording.failures(study, row, units))
    return ", ".join(f"{name_of(study, name)} {rest}" for name, _, rest in named) or "a result is not a number"


def verdict_of(study: Study, row: Row, units: Units) -> str:
    if not wording.passes(row):
        return f"FAIL: {_failures(study, row, units)}."
    check, utilisation = in_words(row["governing"]), wording.ratio_text(row["utilisation"])
    needs = wording.requirements(study, row, units)
    closest = max(needs, key=lambda need: needs[need][2], default=None)
    text = f"PASS: {check} governs, at a utilisation of {utilisation}."
    if closest and needs[closest][2] > row["utilisation"]:
        text = (
            f"PASS: the requirement on {name_of(study, closest.name)} is at {wording.ratio_text(needs[closest][2])} "
            f"of its limit. Of the checks, {check} is highest, at {utilisation}."
        )
    if _is_lively(row):
        text += f" But the floor will feel LIVELY: walking vibration is {row['vibration']:.3f} times its limit."
    return text


def on_vibration(study: Study, row: Row, units: Units) -> tuple[str, str]:
    """A sentence, and its tone."""
    ratio, limits = wording.ratio_text(row["vibration"]), _vibration_limits(study)
    state = "LIVELY: the floor exceeds" if _is_lively(row) else "The floor is within"
    text = f"{state} the limit on walking vibration, at {ratio} of it."
    tone = "warn" if _is_lively(row) else "good"
    if not limits:
        return f"{text} The study sets no limit on this ratio, so it has no part in PASS or FAIL.", tone
    _, limit, share = wording.requirements(study, row, units)[limits[0]]
    is_met = share <= PASS_LIMIT
    return f"{text} The study requires at most {limit}: {'met' if is_met else FAIL}.", tone if is_met else "bad"


def findings(study: Study, reworked: Reworked, units: Units) -> list[Finding]:
    """Every check, any broken rule, vibration, and the study's requirements."""
    row, found = reworked.row, []
    applying = [verdict for verdict in reworked.working.verdicts if verdict.applies]
    for check, demand, capacity, _, ratio in applying:
        if not check.is_rule or not ratio <= PASS_LIMIT:
            name = capitalised(in_words(check.name)) if not check.is_rule else f"Rule: {in_words(check.name)}"
            sides = [shown(side.value, check.dimension, units) for side in (demand, capacity)]
            found.append(Finding(name, sides[0], sides[1], wording.ratio_text(ratio), _judgement(ratio)))
    rules = [verdict.ratio for verdict in applying if verdict.check.is_rule]
    if all(ratio <= PASS_LIMIT for ratio in rules):
        found.append(Finding(f"Detailing: {len(rules)} rules", "", "", "", PASS))
    for check in study.system.checks[len(study.plain_system.checks) :]:
        if not row[check.column] <= PASS_LIMIT:
            found.append(Finding(f"Definition: {check.name.removeprefix('defined_')}", "", "", "", FAIL))
    if "vibration" in row and not _vibration_limits(study):
        ratio_text, state = wording.ratio_text(row["vibration"]), LIVELY if _is_lively(row) else "within"
        found.append(Finding("Vibration, not required", ratio_text, "1", ratio_text, state))
    for need, (value, limit, ratio) in wording.requirements(study, row, units).items():
        state = _judgement(ratio)
        state = LIVELY if state == PASS and need.name == "vibration" and _is_lively(row) else state
        name = f"Required: {name_of(study, need.name)}"
        found.append(Finding(name, value, f"{need.end} {limit}", wording.ratio_text(ratio), state))
    return found


def on_findings(found: list[Finding]) -> str:
    note = "Each is at its worst section, which need not be midspan."
    if any(finding.name == "Slab splitting" for finding in found):
        note += " Slab flexure and splitting are against the most that any mesh could give; the mesh is sized after."
    return note


def warnings(study: Study, row: Row, stored: Row) -> list[str]:
    found = []
    if row["extrapolated"]:
        found.append(f"Extrapolated beyond the tests behind the model: {in_words(wording.extrapolated(study, row))}.")
    found += map(in_words, wording.conditions(study, row))
    if not math.isclose(row["utilisation"], stored.get("utilisation", row["utilisation"]), rel_tol=1e-6):
        found.append(f"The solver has changed since the run, which gave a utilisation of {stored['utilisation']:.3f}.")
    return found
