"""The load-span table as makers print it: a row a section and spacing, a column a load, and what limits each span."""

import math
import string
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from optimise.evaluation.row_values import Row
from optimise.reading.vocabulary import is_load
from optimise.store.stored_run import StoredRun
from optimise.study.model import Axis
from optimise.units import as_written
from optimise.units.display import Units
from optimise.views.listing import Chart, Marked, Series, Table
from optimise.views.words import of_designs, of_values, of_verdicts, own_words

PASSES_WITH = "Each passes with"
_AT_THE_END, _NOT_AT_A_LIMIT, _GAP = "+", "?", "†"
_CURVES_A_CHART = 10


class LoadSpans:
    def __init__(self, result: StoredRun, span: Axis, rows: list[Row], units: Units) -> None:
        self._study = study = result.study
        self._span, self._item, self._rows, self._units = span, study.system.input[span.name], rows, units
        self._is_proved = result.proved
        self._lengths = span.values[span.name]
        self._unit = own_words.unit_of(span, self._item, units)
        shown = self._lengths / self._unit.size
        self._decimals = next((n for n in range(3) if np.allclose(shown, shown.round(n), 0, 1e-6)), 3)
        self._across = [axis for axis in study.cases if any(is_load(name, study.system) for name in axis.values)]
        self._down = [axis for axis in study.cases if axis not in self._across]
        causes = Counter(row["limited_by"] for row in rows if not of_values.is_blank(row["limited_by"]))
        letters = [*string.ascii_lowercase, *(f"z{number}" for number in range(len(causes)))]
        self._marks = dict(zip((cause for cause, _ in causes.most_common()), letters, strict=False))
        self._designs = set(map(self._design, rows)) - {""}

    @classmethod
    def of(cls, result: StoredRun, units: Units) -> "LoadSpans | None":
        span, table = result.study.maximised_span, result.load_spans
        return cls(result, span, table.to_dict("records"), units) if span and table is not None and len(table) else None

    def _mark(self, row: Row) -> str:
        is_longest = row[self._item.column] >= self._lengths.max()
        return self._marks.get(row["limited_by"], _AT_THE_END if is_longest else _NOT_AT_A_LIMIT)

    def _cell(self, row: Row) -> Any:
        """Never rounded up."""
        if not of_verdicts.passes(row):
            return "none" if self._is_proved else "none found"
        length, mark = row[self._item.column], self._mark(row) + ("" if row["shorter_spans_pass"] else _GAP)
        if as_written.is_feet(self._unit):
            return f"{as_written.feet_and_inches(length)} {mark}"
        steps = 10**self._decimals
        return Marked(math.floor(length / self._unit.size * steps + 1e-6) / steps, self._decimals, mark)

    def _taken(self, axes: list[Axis], row: Row) -> dict[str, str]:
        return of_designs.settings(self._study, axes, row, self._units)

    def _length(self, value: float) -> str:
        return of_values.input_text(self._study, self._item, value, self._units)

    def _grid(self, title: str, cell: Callable[[Row], Any], note: str = "") -> Table:
        grid: dict[tuple[str, ...], dict[str, Any]] = {}
        for row in self._rows:
            side, loads = self._taken(self._down, row), self._taken(self._across, row)
            top = ", ".join(loads.values()) or self._item.name
            grid.setdefault(tuple(side.get(axis.name, "") for axis in self._down), {})[top] = cell(row)
        tops = list(dict.fromkeys(top for cells in grid.values() for top in cells))
        rows = [(*side, *(cells.get(top, "") for top in tops)) for side, cells in grid.items()]
        return Table(title, (*(axis.name for axis in self._down), *tops), rows, note)

    def _basis(self) -> str:
        study, first = self._study, self._rows[0]
        needs = of_verdicts.requirements(study, first, self._units)
        listed = {
            "Given": of_values.joined(self._taken(list(study.given), first)),
            "Defined": "; ".join(f"{name} = {text}" for name, text, _, _ in study.definitions),
            "Required": ", ".join(f"{need.name} {need.end} {limit}" for need, (_, limit, _) in needs.items()),
        }
        sentences = [f"{title}: {text}." for title, text in listed.items() if text]
        if len(self._designs) == 1:
            sentences.append(f"All with {min(self._designs)}.")
        elif self._designs:
            sentences.append(
                f'Each span holds only for its own design, under "{PASSES_WITH}" in the report and the workbook.'
            )
        if any(map(of_verdicts.passes, self._rows)):
            sentences.append(self._on_shorter_spans())
        if lively := sum(bool(of_verdicts.liveliness(study, row)) for row in self._rows):
            sentences.append(f"Vibration is not limited, and {lively} of these floors will feel lively.")
        sentences += (
            f"Note, for some or all: {text}" for text in of_designs.conditions(study, pd.DataFrame(self._rows))
        )
        return " ".join(sentences)

    def _on_shorter_spans(self) -> str:
        shortest = self._length(self._lengths.min())
        has_gaps = any(of_verdicts.passes(row) and not row["shorter_spans_pass"] for row in self._rows)
        ending = f", except where marked {_GAP}." if has_gaps else "."
        return f"Every shorter {self._item.name} of the study, down to {shortest}, passes too{ending}"

    def _key(self) -> Table:
        name, checks = (
            self._item.name,
            {check.name: check.meaning.replace("`", "") for check in self._study.system.checks},
        )
        lines = {mark: f"{cause}: {checks[cause]}" if cause in checks else cause for cause, mark in self._marks.items()}
        lines[_AT_THE_END] = f"the end of the study's range, so a longer {name} may pass"
        lines[_NOT_AT_A_LIMIT] = f"the search stopped short: a longer {name} passes"
        used = {self._mark(row) for row in self._rows if of_verdicts.passes(row)}
        key = [line for line in lines.items() if line[0] in used]
        missed = (row["governing"] for row in self._rows if not row["feasible"])
        key += [("none", f"{cause}: {checks.get(cause, '')}") for cause in dict.fromkeys(missed)]
        return Table(f"What stops the next longer {name}", (), key)

    def _gaps(self) -> Table:
        """A line of the table once, if it has the same gap under several loads."""
        loads: dict[tuple[str, str, str], list[str]] = {}
        for row in (row for row in self._rows if of_verdicts.passes(row) and not row["shorter_spans_pass"]):
            ends = " to ".join(dict.fromkeys(map(self._length, (row["fails_from_mm"], row["fails_to_mm"]))))
            gap = (", ".join(self._taken(self._down, row).values()), ends, row["shorter_fails"])
            loads.setdefault(gap, []).append(", ".join(self._taken(self._across, row).values()))
        every = math.prod(map(len, self._across))
        rows = [
            (line or "as given", "every load" if len(under) == every else "; ".join(under), ends, cause)
            for (line, ends, cause), under in loads.items()
        ]
        title, note = f"{_GAP} Where a shorter {self._item.name} fails", "Some between these ends may pass."
        return Table(title, ("line", "under", "fails at", "failing check"), rows, note)

    def tables(self) -> list[Table]:
        label = self._item.name if as_written.is_feet(self._unit) else self._unit.label(self._item.name)
        by_load = f", by {' and '.join(axis.name for axis in self._across)}" if self._across else ""
        tables = [self._grid(f"Longest {label}{by_load}", self._cell, self._basis()), self._key(), self._gaps()]
        if len(self._designs) > 1:
            tables.append(self._grid(PASSES_WITH, self._design))
        return [table for table in tables if table.rows]

    def _design(self, row: Row) -> str:
        """What a span rests on, beside its case."""
        free = [axis for axis in self._study.vary if axis is not self._span]
        taken = self._taken(free, row) | of_designs.parts(self._study, row, self._units)
        return of_values.joined(taken) if of_verdicts.passes(row) else ""

    def charts(self) -> list[Chart]:
        """Span against load, with a curve for each section, and a chart for each spacing."""
        study, along = self._study, self._across or self._down[-1:]
        curves = [axis for axis in self._down if axis not in along]
        item = study.input_of(along[0]) if len(along) == 1 else None
        unit = own_words.unit_of(along[0], item, self._units) if item and not item.choices else None
        grouped: dict[str, dict[str, list[tuple[Any, float | None]]]] = {}
        for row in self._rows if along else ():
            x = round(row[item.column] / unit.size, 6) if item and unit else ", ".join(self._taken(along, row).values())
            y = round(row[self._item.column] / self._unit.size, 6) if of_verdicts.passes(row) else None
            name = of_values.joined(self._taken(curves[:1], row)).removeprefix("section ") or self._item.name
            grouped.setdefault(of_values.joined(self._taken(curves[1:], row)), {}).setdefault(name, []).append((x, y))
        across = " and ".join(axis.name for axis in along)
        charts = []
        for title, named in grouped.items():
            ordered = {name: sorted(points, key=lambda p: p[0]) if unit else points for name, points in named.items()}
            series = [Series(name, *map(list, zip(*points, strict=True))) for name, points in ordered.items()]  # type: ignore[arg-type]
            for start in range(0, len(series), _CURVES_A_CHART):
                part = series[start : start + _CURVES_A_CHART]
                among = f"{part[0].name} to {part[-1].name}" if len(part) < len(series) else ""
                heading = "; ".join(filter(None, [title, among])) or f"Longest {self._item.name}"
                charts.append(
                    Chart(heading, unit.label(across) if unit else across, self._unit.label(self._item.name), part)
                )
        return charts
