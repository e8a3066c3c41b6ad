from optimise.commands.options import Case, Ray, Results, Row, Units, UnitSystem, Workers


def sensitivity(
    results: Results,
    case: Case = None,
    row: Row = None,
    ray: Ray = "auto",
    workers: Workers = None,
    units: Units = UnitSystem.si,
) -> None:
    """Show what drives a design, and its margins."""
    from optimise.analysis.sensitivity import analyse
    from optimise.execution.placement import Placement
    from optimise.progress import terminal_progress
    from optimise.views.plain_text import titled
    from optimise.views.sensitivity_tables import sensitivity_tables
    from optimise.workflows.analyses import report_afresh
    from optimise.workflows.opening import open_results

    result = open_results(results, must_be_finished=True).result
    found = analyse(result, case, row, Placement(ray, workers), terminal_progress())
    report_afresh(result, units.value)
    print(*map(titled, sensitivity_tables(result, units.value)), sep="\n\n")
    if found.scatter.empty:
        print("\nFor the effect of manufacturing scatter, add `scatter: {thickness: 2 %}` or the like to the study.")
    print(f"\nWrote these tables as Parquet in {result.path}, and added them to report.html.")
