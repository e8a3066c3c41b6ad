"""What the calculation sheet of one design says."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from optimise.evaluation.reworking import Reworked
from optimise.evaluation.row_values import Row
from optimise.fingerprint import code_fingerprint
from optimise.store.selection import Selected
from optimise.study.model import Study
from optimise.units.display import Units
from optimise.version import __version__
from optimise.views import svg, wording
from optimise.views.figures import drawing_of
from optimise.views.sheet import verdicts
from optimise.views.sheet.blocks import Block, blocks_of
from optimise.views.sheet.lines import capitalised, in_words
from solvers.declaration import Input
from solvers.working import notation

_CONVENTION = (
    "Formulas are the solver's own, and work in N, mm and kg: 1 kPa enters as 0.001 N/mm². Terms that are zero in this "
    "design are left out. Each step is given once, where it is first needed. “Ours” marks a rule of this program, "
    "not of a standard."
)
_ABRIDGED = "Lesser steps are given as values; the full sheet (explain --full) works them all."


class Given(NamedTuple):
    symbol: str  # mathematics
    value: str
    origin: str  # empty for what the study gives
    meaning: str


@dataclass(frozen=True)
class CalculationSheet:
    title: str
    particulars: dict[str, str]
    verdict: str
    passes: bool
    tone: str  # good, warn or bad
    warnings: list[str]
    drawing: str
    findings: list[verdicts.Finding]
    inputs: list[Given]
    definitions: list[tuple[str, str, str]]  # name, expression, value
    convention: str
    blocks: list[Block]
    outputs: list[tuple[str, str]]  # in the full sheet
    assumptions: list[str]
    not_checked: list[str]


def _value(study: Study, item: Input, row: Row, units: Units) -> str:
    """As the user wrote it, and in the sheet's units if those differ."""
    own, usual = (
        wording.input_text(study, item, row[item.column], units),
        wording.value_text(item, row[item.column], units),
    )
    if item.choices:
        return {"true": "with", "false": "without"}.get(usual, in_words(usual))
    return own if own.split()[-1] == usual.split()[-1] or not item.dimension.symbol else f"{own} ({usual})"


def _meaning(item: Input) -> str:
    """A flag is listed as with or without the thing that it names."""
    meaning = in_words(item.meaning)
    return f"{capitalised(in_words(item.name))}: {meaning[0].lower()}{meaning[1:]}" if item.kind == "flag" else meaning


def _inputs(study: Study, reworked: Reworked, units: Units) -> list[Given]:
    system, row, given = study.system, reworked.row, {name for axis in study.axes for name in axis.values}
    ties = {name: text for name, text, _, _ in study.definitions if name in system.ties}
    lines = [Given("", str(row[axis.name]), "", axis.name) for axis in study.axes if axis.labels]
    for item in system.inputs:
        quantity, used = reworked.working.inputs.get(item.name), system.output.get(f"{item.name}_used")
        symbol = notation.symbol(quantity) if quantity else ""
        if not wording.is_blank(row[item.column]):
            origin = f"tied: {ties[item.name]}" if item.name in ties else "" if item.name in given else "default"
            lines.append(Given(symbol, _value(study, item, row, units), origin, _meaning(item)))
        elif used:
            meaning = f"{_meaning(item)} ({in_words(item.if_blank)})"
            lines.append(Given(symbol, wording.value_text(used, row[used.column], units), "default", meaning))
    chosen = wording.parts(study, row).items()
    return lines + [
        Given("", text, "", f"{capitalised(in_words(name))}, chosen by the solver") for name, text in chosen
    ]


def _design(study: Study, selected: Selected, row: Row, units: Units, label: str) -> str:
    place = label or ("nearest miss" if selected.position is None else f"row {selected.position}")
    system, named = study.system, wording.settings(study, study.cases, row, units)
    loads = (item for item in system.inputs if item.required and {"dead", "live"} & set(item.name.split("_")))
    main = {item.name: wording.input_text(study, item, row[item.column], units) for item in (system.inputs[0], *loads)}
    listed = {in_words(name) if name in system.input else name: text for name, text in (main | named).items()}
    return f"Case {selected.case}, {place}: {wording.joined(listed)}"


def calculation_sheet(
    study: Study,
    selected: Selected,
    reworked: Reworked,
    units: Units,
    full: bool = False,
    project: str = "",
    label: str = "",
) -> CalculationSheet:
    """`label` says what the design is, where it is not a row of the results."""
    system, row = study.system, reworked.row
    defined, passes = wording.defined(study, row, units), wording.passes(row)
    return CalculationSheet(
        title="Calculation sheet, every step" if full else "Calculation sheet",
        particulars={
            "Project": project or study.name,
            "Member": system.summary,
            "Design": _design(study, selected, row, units, label),
            "Date": date.today().isoformat(),
            "Program": f"composite-optimise {__version__}, solver {code_fingerprint()}",
        },
        verdict=verdicts.verdict_of(study, row, units),
        passes=passes,
        tone="warn" if wording.is_lively(row) else "good" if passes else "bad",
        warnings=verdicts.warnings(study, row, selected.row),
        drawing=svg.draw(drawing_of(system, row).section, units),
        findings=verdicts.findings(study, reworked, units),
        inputs=_inputs(study, reworked, units),
        definitions=[(name, text, defined.get(name, "not a number")) for name, text, _, _ in study.definitions],
        convention=_CONVENTION if full else f"{_CONVENTION} {_ABRIDGED}",
        blocks=blocks_of(study, reworked, units, full),
        outputs=[
            (in_words(item.meaning), wording.value_text(item, row[item.column], units))
            for item in study.plain_system.outputs
            if full and not wording.is_blank(row[item.column])
        ],
        assumptions=list(map(in_words, system.assumptions)),
        not_checked=list(map(in_words, system.not_checked)),
    )
