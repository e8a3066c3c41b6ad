from pathlib import Path
from typing import Annotated

import typer

from optimise.commands.options import Results, Units, UnitSystem

_KINDS = "A .xlsx workbook, the front as .csv, a .dxf drawing, or a .log of trials for optuna-dashboard."


def export(
    results: Results,
    out: Annotated[Path, typer.Option(metavar="FILE", help=_KINDS)],
    units: Units = UnitSystem.si,
) -> None:
    """Write a workbook, a CSV file, a drawing, or trials for optuna-dashboard."""
    from optimise.views.exports import formats
    from optimise.views.exports.table_file import check_table_path, wrote
    from optimise.workflows.opening import open_results

    check_table_path(out, formats.EXPORT_TYPES)
    result, notice = open_results(results)
    said = wrote(out)
    more = formats.export(result, out, units.value, notice)
    print(said + ("" if len(result.pareto) else ", with an empty front: the run found no feasible design."))
    if more:
        print(more)
