from pathlib import Path
from typing import Annotated

import typer

from optimise.commands.options import FAILED, Case, Results, Row, Units, UnitSystem


def explain(
    results: Results,
    case: Case = None,
    row: Row = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the sheet as .html or .txt.")] = None,
    units: Units = UnitSystem.si,
    full: Annotated[bool, typer.Option("--full", help="Work every step, not only the main ones.")] = False,
    project: Annotated[str, typer.Option(metavar="TEXT", help="For the title block. Default: the study's name.")] = "",
) -> None:
    """Show a design's calculation sheet."""
    from optimise.evaluation.reworking import rework
    from optimise.store.folder import whole_file
    from optimise.store.selection import select
    from optimise.views.exports.table_file import check_table_path, wrote
    from optimise.views.sheet.content import calculation_sheet
    from optimise.views.sheet.printing import as_html, as_text
    from optimise.workflows.opening import open_results

    check_table_path(out, (".html", ".txt"))
    result = open_results(results).result
    selected = select(result, case, row)
    sheet = calculation_sheet(result.study, selected, rework(result.study, selected.row), units.value, full, project)
    said = f"{sheet.verdict}\n{wrote(out)}" if out else as_text(sheet)
    if out:
        with whole_file(out) as draft:
            draft.write_text(as_html(sheet) if out.suffix.casefold() == ".html" else as_text(sheet), "utf-8")
    print(said)
    if not sheet.passes:
        raise typer.Exit(FAILED)
