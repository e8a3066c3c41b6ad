from pathlib import Path
from typing import Annotated

import typer

from optimise.commands.options import Ray, Results, Units, UnitSystem, Workers


def family(
    results: Results,
    sections: Annotated[int, typer.Option(metavar="K", help="How many sections to tool up.")],
    weights: Annotated[Path | None, typer.Option(metavar="FILE", help="A table of sales volumes by case.")] = None,
    ray: Ray = "auto",
    workers: Workers = None,
    units: Units = UnitSystem.si,
) -> None:
    """Choose the few sections that cover every case."""
    from optimise.analysis.family import choose_family
    from optimise.execution.placement import Placement
    from optimise.progress import terminal_progress
    from optimise.views.plain_text import titled
    from optimise.views.tables.family_tables import family_tables
    from optimise.workflows.analyses import report_afresh
    from optimise.workflows.opening import open_results

    result = open_results(results, must_be_finished=True).result
    choose_family(result, sections, weights, Placement(ray, workers), terminal_progress())
    report_afresh(result, units.value)
    print(*map(titled, family_tables(result, units.value)[:4]), sep="\n\n")
    print(f"\nWrote {result.path}/family.parquet, and added the family to report.html. `optimise export` adds it too.")
