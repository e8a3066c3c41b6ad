"""The `optimise` command. Each command imports what it needs, so that `--help` and a bad study answer at once."""

import contextlib
import logging
import os
import signal
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from optimise.errors import OptimiseError
from optimise.version import __version__

FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130

app = typer.Typer(
    help="Find the lightest steel-concrete composite member that passes.",
    epilog="Exit codes: 0 done, 1 no feasible design or a design fails, 2 bad input, 130 interrupted.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


class UnitSystem(StrEnum):
    si = "si"
    us = "us"


Units = Annotated[UnitSystem, typer.Option(case_sensitive=False, help="Units to show. Parquet is always SI.")]
Ray = Annotated[
    str, typer.Option(metavar="auto|off|local|ADDRESS", help="Where to run. auto starts Ray for long jobs.")
]
TableFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the table as .csv, .xlsx or .parquet.")]
Workers = Annotated[int | None, typer.Option(help="Cores to use. All of them by default.")]


def _show_version(asked: bool) -> None:
    if asked:
        print(f"composite-optimise {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


@app.command()
def run(
    study: Annotated[Path, typer.Argument(help="The study file.")],
    out: Annotated[
        str | None, typer.Option(metavar="DIR", help="Folder or URI. results/<study name> by default.")
    ] = None,
    ray: Ray = "auto",
    workers: Workers = None,
    seed: Annotated[int | None, typer.Option(help="Overrides the study's seed.")] = None,
    units: Units = UnitSystem.si,
) -> None:
    """Run a study, or resume it."""
    from optimise.execution.choice import Placement
    from optimise.study.reader import read_study

    resolved, placement = read_study(study), Placement(ray, workers)

    from optimise.handoff.summary import summary
    from optimise.progress import terminal_progress
    from optimise.running import run_study

    result = run_study(resolved, out, placement, seed, terminal_progress())
    print(summary(result, units.value))
    if result.status == "interrupted":
        raise typer.Exit(INTERRUPTED)
    if result.pareto["case"].nunique() < resolved.case_count:
        raise typer.Exit(FAILED)


@app.command()
def init(name: Annotated[str | None, typer.Argument(help="An example's name, or a system's.")] = None) -> None:
    """Write an example study here."""
    from optimise.study.examples import DEFAULT_EXAMPLE, examples, write_example

    path = write_example(name or DEFAULT_EXAMPLE, Path())
    print(f"Wrote {path}. Edit it, then: optimise run {path}")
    if name is None:
        print(
            f"Other examples, for `optimise init NAME`: {', '.join(other for other in examples() if other != path.stem)}"
        )


@app.command()
def systems(
    name: Annotated[str | None, typer.Argument(help="A system to describe.")] = None, units: Units = UnitSystem.si
) -> None:
    """List the systems, or one's inputs and checks."""
    from optimise.handoff.reference import describe, list_systems
    from optimise.study.names import find_system

    print(list_systems() if name is None else describe(find_system(name), units.value))


@app.command()
def validate(out: TableFile = None, units: Units = UnitSystem.si) -> None:
    """Show every model beside its published tests."""
    from optimise.handoff import validation
    from optimise.tables.saving import check_table_path, save_table
    from solvers.validation import comparisons

    check_table_path(out)
    compared = comparisons()
    print(validation.describe(compared, units.value))
    if out:
        save_table(validation.specimens(compared, units.value), out)
        print(f"Wrote {out}")
    if not all(comparison.holds for comparison in compared):
        raise typer.Exit(FAILED)


class _Messages(logging.Handler):
    """Prints each message once. It looks standard error up afresh, since a progress bar stands in for it."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if (message := record.getMessage()) not in self._shown:
            self._shown.add(message)
            print(message, file=sys.stderr, flush=True)


def _interrupt(number: int, frame: Any) -> None:
    raise KeyboardInterrupt


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(AttributeError):
            stream.reconfigure(errors="replace")  # type: ignore[union-attr]
    messages = _Messages()
    for package in ("optimise", "solvers"):
        logging.getLogger(package).addHandler(messages)
        logging.getLogger(package).setLevel(logging.INFO)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here is linear algebra, and idle threads spin
    signal.signal(signal.SIGTERM, _interrupt)
    try:
        app(prog_name="optimise")
    except OptimiseError as error:
        print(error, file=sys.stderr)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
