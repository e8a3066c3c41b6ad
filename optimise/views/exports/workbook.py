"""The results as an Excel workbook."""

from pathlib import Path
from typing import Any

import pandas as pd

from optimise.store import record
from optimise.store.result import Result
from optimise.units.display import Units
from optimise.units.names import numeric
from optimise.views import certainty, span_tables, wording
from optimise.views.exports.table_file import in_units
from optimise.views.exports.xlsx_cells import add_table, workbook, write_cell
from optimise.views.family_tables import family_tables
from optimise.views.listing import Table
from optimise.views.sensitivity_tables import sensitivity_tables


def write_workbook(result: Result, path: Path, units: Units, notice: str) -> None:
    study, system = result.study, result.study.system

    def for_people(table: pd.DataFrame) -> pd.DataFrame:
        return in_units(table, system, units, for_people=True)

    columns = [item.column if (item := study.input_of(axis)) else axis.name for axis in (*study.cases, *study.vary)]
    columns += [numeric(system)[name].column for name, _ in study.objectives]
    verdict = ["feasible", "meets_requirements", "governing", "utilisation", "extrapolated"]
    columns += [item.column for item in system.outputs if item.choices and item.column in result.best]
    verdict += [column for column in (system.output["extrapolation"].column,) if column in result.best]
    notes = [
        f"{study.name}: the best design of each case",
        system.summary,
        certainty.proof(result).replace("`", ""),
        *filter(None, [notice.replace("`", "")]),
        wording.CAUTION,
    ]
    with workbook(path) as book:
        add_table(book, "Summary", [for_people(result.best[list(dict.fromkeys(["case", *columns, *verdict]))])], notes)
        add_table(book, "Front", [for_people(result.pareto)])
        if study.cases and len(result.best):
            lightest = span_tables.lightest_of_each_case(result)
            _add_tables(book, "Span table", span_tables.tables_by_case(study, lightest, "The lightest section", units))
        if (family := result.optional(record.FAMILY)) is not None:
            _add_tables(book, "Family", family_tables(result, units))
            add_table(book, "Family designs", [for_people(family)])
        _add_tables(book, "Sensitivity", sensitivity_tables(result, units))
        limits = (("Assumptions", system.assumptions), ("Not checked", system.not_checked))
        checks = Table(
            "Checks", ("what must hold", "column", "source"), [(c.meaning, c.column, c.source) for c in system.checks]
        )
        _add_tables(
            book,
            "Assumptions",
            [*(Table(title, (), [(point,) for point in points]) for title, points in limits), checks],
            110,
        )


def _add_tables(book: Any, name: str, tables: list[Table], first_width: int = 34) -> None:
    """Small tables, one under another."""
    if not tables:
        return
    sheet = book.add_worksheet(name)
    sheet.set_column(0, 0, first_width)
    sheet.set_column(1, max(len(table.headers) for table in tables), 34)
    title = book.add_format({"bold": True, "font_size": 12})
    cell = {"text_wrap": True, "valign": "top", "align": "left", "bottom": 4}
    heading, body = book.add_format(cell | {"bold": True, "bg_color": "#E8EDF2"}), book.add_format(cell)
    row = 0
    for table in tables:
        lines = [
            ((table.title,), title),
            ((table.note,), None),
            (table.headers, heading),
            *((cells, body) for cells in table.rows),
        ]
        for cells, style in lines:
            for place, value in enumerate(cells):
                write_cell(sheet, row, place, value, style)
            row += any(value != "" for value in cells)
        row += 1
