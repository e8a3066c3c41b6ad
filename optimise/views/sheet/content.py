"""What the calculation sheet of one design says."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from optimise.evaluation.reworking import Reworked
from optimise.evaluation.row_values import Row
from optimise.store.selection import Selected
from optimise.study.model import Study
from optimise.units.display import Units, shown_in
from optimise.views import svg, wording
from optimise.views.figures import drawing_of
from solvers import dimensions as dim
from solvers.declaration import PASS_LIMIT
from solvers.working.notation import figure
from solvers.working.steps import Line, Step, Verdict

#: The unit that a formula works in, where it is not that of tables.
_WORKING_UNITS = {
    dim.MESH: "mm²/mm",
    dim.MODULUS_PER_WIDTH: "mm³/mm",
    dim.INERTIA_PER_WIDTH: "mm⁴/mm",
    dim.PRESSURE: "N/mm²",
    dim.FORCE: "N",
    dim.MOMENT: "N·mm",
    dim.MOMENT_PER_WIDTH: "N·mm/mm",
    dim.LINE_LOAD: "N/mm",
    dim.SPRING: "N/mm",
    dim.RIGIDITY: "N·mm²",
    dim.RIGIDITY_PER_WIDTH: "N·mm²/mm",
    dim.LINE_MASS: "kg/mm",
    dim.AREA_MASS: "kg/mm²",
    dim.DENSITY: "kg/mm³",
}
_CONVENTION = "Formulas work in N, mm and kg. A step is given once, under the first check that needs it."


class Written(NamedTuple):
    name: str
    forms: list[str]  # the formula, then the same with numbers
    result: str


class Block(NamedTuple):
    title: str
    source: str
    steps: list[tuple[str, list[Written]]]
    outcome: str = ""
    holds: bool = True


@dataclass(frozen=True)
class CalculationSheet:
    title: str
    verdict: str
    passes: bool
    notes: list[str]
    inputs: list[tuple[str, str, str, str]]  # name, value, whether a default, meaning
    overview: list[tuple[str, str, str, str, str]]
    blocks: list[Block]
    outputs: list[tuple[str, str, str]]
    assumptions: tuple[str, ...]
    not_checked: tuple[str, ...]
    drawing: str


def _shown(line: Line, units: Units) -> str:
    return shown_in(line.dimension, units).format(line.value / line.dimension.scale)


def _written(line: Line, units: Units) -> Written:
    value = figure(line.value)
    result = f"{value} {_WORKING_UNITS.get(line.dimension, line.dimension.symbol)}".strip()
    if line.dimension.scale != 1 or shown_in(line.dimension, units).size != 1:
        result += f" ({_shown(line, units)})"
    return Written(
        line.name, [form for form in dict.fromkeys((line.symbols, line.numbers)) if form not in ("", value)], result
    )


def _steps(steps: list[Step], units: Units) -> list[tuple[str, list[Written]]]:
    return [(step.title, [_written(line, units) for line in step.lines]) for step in steps]


def _judgement(ratio: float) -> str:
    return "pass" if ratio <= PASS_LIMIT else "FAIL"


def _check_block(verdict: Verdict, units: Units) -> Block:
    check = verdict.check
    closing = Step("Demand and capacity", [verdict.demand, verdict.capacity])
    outcome = (
        f"{_shown(verdict.demand, units)} / {_shown(verdict.capacity, units)} = {wording.ratio_text(verdict.ratio)}"
    )
    return Block(
        f"{check.column}: {check.meaning}",
        check.source,
        _steps([*verdict.steps, closing], units),
        f"{outcome}: {_judgement(verdict.ratio)}",
        verdict.ratio <= PASS_LIMIT,
    )


def _inputs(study: Study, row: Row, units: Units) -> list[tuple[str, str, str, str]]:
    system, given = study.system, {name for axis in study.axes for name in axis.values}
    ties = {name: text for name, text, _, _ in study.definitions if name in system.ties}
    lines = [(axis.name, row[axis.name], "", "") for axis in study.axes if axis.labels]
    for item in system.inputs:
        value, used = row[item.column], system.output.get(f"{item.name}_used")
        if not wording.is_blank(value):
            own, usual = wording.input_text(study, item, value, units), wording.value_text(item, value, units)
            source = f"tied: {ties[item.name]}" if item.name in ties else "" if item.name in given else "default"
            is_same = own.split()[-1] == usual.split()[-1] or not item.dimension.symbol
            lines.append((item.name, own if is_same else f"{own} ({usual})", source, item.meaning))
        elif used:
            lines.append(
                (
                    item.name,
                    wording.value_text(used, row[used.column], units),
                    f"default: {item.if_blank}",
                    item.meaning,
                )
            )
    return lines


def _definitions(study: Study, row: Row, units: Units) -> list[Block]:
    values = wording.defined(study, row, units)
    lines = [Written(name, [text], values.get(name, "not a number")) for name, text, _, _ in study.definitions]
    return [Block("The study's definitions", "", [("As written under define", lines)])] if lines else []


def calculation_sheet(study: Study, selected: Selected, reworked: Reworked, units: Units) -> CalculationSheet:
    system, (row, working) = study.system, reworked
    verdicts = [verdict for verdict in working.verdicts if verdict.applies]

    place = "nearest miss" if selected.position is None else f"row {selected.position}"
    title = f"{study.name}: case {selected.case}, {place}"
    governs = f"{row['governing']} governs, at a utilisation of {wording.ratio_text(row['utilisation'])}"
    failures = ", ".join(wording.failures(study, row, units))
    notes = [f"{system.name}: {system.summary}."]
    if row["extrapolated"]:
        notes.append(f"Extrapolated beyond the tests behind the model: {wording.extrapolated(study, row)}.")
    if wording.is_lively(row):
        notes.append(f"The floor will feel lively under walking: vibration is {row['vibration']:.2f}.")
    if not math.isclose(row["utilisation"], selected.row["utilisation"], rel_tol=1e-6):
        notes.append(
            f"The solver has changed since the run, which gave a utilisation of {selected.row['utilisation']:.3f}."
        )
    overview = [
        (
            v.check.column,
            _shown(v.demand, units),
            _shown(v.capacity, units),
            wording.ratio_text(v.ratio),
            _judgement(v.ratio),
        )
        for v in verdicts
    ]
    broken = (check for check in system.checks[len(study.plain_system.checks) :] if row[check.column] > PASS_LIMIT)
    overview += [(check.column, "", "", "", "FAIL") for check in broken]
    for need, (value, limit, ratio) in wording.requirements(study, row, units).items():
        overview.append((f"require {need.name}", value, f"{need.end} {limit}", "", _judgement(ratio)))
    return CalculationSheet(
        title=title,
        verdict=f"PASS: {governs}." if wording.passes(row) else f"FAIL: {failures}.",
        passes=wording.passes(row),
        notes=[*notes, _CONVENTION],
        inputs=_inputs(study, row, units),
        overview=overview,
        blocks=[
            Block("Section properties", "", _steps(working.section, units)),
            Block("Loads", "", _steps(working.loads, units)),
            *(_check_block(verdict, units) for verdict in verdicts),
            *_definitions(study, row, units),
        ],
        outputs=[
            (item.name, wording.value_text(item, row[item.column], units), item.meaning)
            for item in system.outputs
            if not wording.is_blank(row[item.column])
        ],
        assumptions=system.assumptions,
        not_checked=system.not_checked,
        drawing=svg.draw(drawing_of(system, row).section, units),
    )
