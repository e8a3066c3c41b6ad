from pathlib import Path
from typing import Annotated

import typer

from optimise.commands.options import Units, UnitSystem

_MOST_ROWS = 200


def compare(
    results: Annotated[list[str], typer.Argument(help="Two results folders or more, or their URIs.")],
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write the chart as .html, or every front as .csv, .xlsx or .parquet."),
    ] = None,
    units: Units = UnitSystem.si,
) -> None:
    """Compare several runs, case by case."""
    from optimise.store.folder import whole_file
    from optimise.views.exports.table_file import TABLE_TYPES, check_table_path, in_units, save_tables, wrote
    from optimise.views.pages.templating import findings_page
    from optimise.views.plain_text import paragraph, titled
    from optimise.views.tables.comparison import comparison_charts, comparison_tables
    from optimise.workflows.comparing import open_and_compare

    check_table_path(out, (".html", *TABLE_TYPES))
    compared = open_and_compare(results)
    tables, said = comparison_tables(compared, units.value), [wrote(out)] if out else []
    if out and out.suffix.casefold() == ".html":
        title = " against ".join(run.name for run in compared.runs)
        with whole_file(out) as draft:
            page = findings_page(title, compared.warnings, comparison_charts(compared, units.value), tables)
            draft.write_text(page, "utf-8")
    elif out:
        table, kind = compared.table, out.suffix.casefold()
        for run in compared.runs if kind != ".parquet" else ():
            table = in_units(table, run.result.study.system, units.value, for_people=kind == ".xlsx")
        save_tables([table], out)
    more = len(tables[0].rows) - _MOST_ROWS
    listing = titled(tables[0]._replace(rows=tables[0].rows[:_MOST_ROWS]))
    if more > 0:
        listing += f"\n  ... and {more:,} more, which --out writes."
    print(listing, *(paragraph(f"Warning: {warning}") for warning in compared.warnings), *said, sep="\n\n")
