from pathlib import Path
from typing import Annotated

import typer

from optimise.commands.options import Units, UnitSystem


def calibrate(
    tests: Annotated[Path, typer.Argument(help="A table with peak_load, slip, fc and thickness, one test a row.")],
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write the plot and the working as .html, or the lines as .yaml."),
    ] = None,
    units: Units = UnitSystem.si,
) -> None:
    """Make a connector from your own push-out tests."""
    from optimise.errors import InputError
    from optimise.evaluation.calibration import Calibration
    from optimise.reading.push_outs import INPUTS, read_push_outs
    from optimise.store.folder import whole_file
    from optimise.views.exports.table_file import check_table_path, wrote
    from optimise.views.pages.templating import findings_page
    from optimise.views.plain_text import paragraph, titled
    from optimise.views.tables.calibration import calibration_chart, calibration_tables, to_paste

    check_table_path(out, (".html", ".yaml", ".yml"))
    is_page = out is not None and out.suffix.casefold() == ".html"
    if out and not is_page and out.is_file() and b"system" in out.read_bytes().lower():
        raise InputError(
            f"{out} looks like a study, which this would replace. Name a new file, and paste its lines in."
        )
    found = Calibration(read_push_outs(tests))
    cautions = list(filter(None, [*found.warnings, found.tests.ties]))
    said = [wrote(out)] if out else []
    if out:
        text = to_paste(found)
        if is_page:
            chart, tables = (
                calibration_chart(found, units.value),
                calibration_tables(found, units.value, with_bars=False),
            )
            text = findings_page(f"Push-out tests: {tests.name}", cautions, [chart], tables, text)
        with whole_file(out) as draft:
            draft.write_text(text, "utf-8")
    listings = map(titled, calibration_tables(found, units.value, with_bars=True))
    warnings = (paragraph(f"Warning: {warning}") for warning in cautions)
    print(
        *listings,
        f"For your study, with a {INPUTS.spacing.name}:\n{to_paste(found)}".strip(),
        *warnings,
        *said,
        sep="\n\n",
    )
