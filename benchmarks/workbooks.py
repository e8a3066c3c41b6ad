"""`optimise check` on workbooks with a far cell, beside the same without it, under a cap on memory."""

import tempfile
from pathlib import Path

from benchmarks.common import ROOT, command, show
from tests.workbooks import KINDS, LAST_CELL, Formatted, Page, table, write

CAP_MB, REPEATS, MANY_ROWS = 1000, 5, 60_000
STUDY = ROOT / "tests" / "data" / "inputs" / "joist.yaml"
HEADERS = ["Mark", "Span (m)", "Spacing (mm)", "LL (kPa)", "Section"]


def _cap():
    """Linux counts every private page that a process may write, whether or not it does."""
    import resource

    resource.setrlimit(resource.RLIMIT_DATA, (CAP_MB * 10**6,) * 2)


def _designs(count):
    return [HEADERS, *([f"J{row}", 3 + row % 100 / 100, 600, 2, "800S162-54"] for row in range(count))]


def _least(paths, repeats):
    """The seconds and MB of each, taken in turn so that drift falls on all alike."""
    options = ("--system", "embedded_joist", "--study", STUDY)
    turns = [
        [command("check", path, *options, weighs_all=False, before=_cap) for path in paths] for _ in range(repeats)
    ]
    return [(min(run[0] for run in runs), max(run[1] for run in runs)) for runs in zip(*turns, strict=True)]


def _with_far_cells(folder, kind):
    plain, last = table(*_designs(3)), LAST_CELL[kind]
    books = {
        "plain": [plain],
        "formatted": [Page(plain.cells | {last: Formatted(None, "0%")})],
        "space": [Page(plain.cells | {last: " "})],
        "note": [plain, Page({(1, 0): "Notes", last: "x"})],
    }
    return [write(folder / f"{name}.{kind}", *pages) for name, pages in books.items()]


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder, rows = Path(scratch), []
        (folder / "many.csv").write_text("\n".join(",".join(map(str, row)) for row in _designs(MANY_ROWS)))
        for kind in KINDS:
            (seconds, memory), *far = _least(_with_far_cells(folder, kind), REPEATS)
            as_csv, many = _least([folder / "many.csv", write(folder / f"many.{kind}", table(*_designs(MANY_ROWS)))], 2)
            ratios = [f"{its_seconds / seconds:.2f}, {its_memory / memory:.2f}" for its_seconds, its_memory in far]
            long = f"{many[0] / as_csv[0]:.2f}, {many[1] / as_csv[1]:.2f}"
            rows.append((f".{kind}", f"{seconds:.2f} s, {memory:.0f} MB", *ratios, long))
    headers = ("kind", "three rows", "a far format", "a far space", "a far note", f"{MANY_ROWS:,} rows, over CSV")
    show(f"Workbooks, under a cap of {CAP_MB:,} MB: time and memory", headers, rows)
