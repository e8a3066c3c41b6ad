from optimise.commands.options import Results, Units, UnitSystem


def report(results: Results, units: Units = UnitSystem.si) -> None:
    """Write report.html again."""
    from optimise.workflows.opening import open_results
    from optimise.workflows.reporting import refresh_report

    result, notice = open_results(results)
    print(f"Wrote {refresh_report(result, units.value, notice)}")
