"""How time and memory grow with workers, cases and designs, and what checkpoints cost."""

import json
import tempfile
from pathlib import Path

from benchmarks.common import LARGE, ROOT, as_dict, command, long_proof, save, show


def _reference(depth_step):
    study = as_dict(LARGE["embedded_joist"])
    study["vary"]["depth"]["step"] = f"{depth_step} mm"
    return study


def _cases(count):
    study = as_dict(ROOT / "studies" / "span_table.yaml")
    study["cases"]["span"] = {"from": "3000 mm", "to": f"{5000 - 10_000 // count} mm", "step": f"{10_000 // count} mm"}
    return study


def _run(folder, name, study, *options):
    seconds, driver, _ = command(
        "run", save(study, folder / f"{name}.yaml"), "--out", folder / name, *options, weighs_all=False
    )
    record = json.loads((folder / name / "run.json").read_text("utf-8"))
    assert record["proved"]
    return seconds, driver, record


def _working(record):
    return record["seconds"]["search"] + record["seconds"]["sweep"]


def _row(name, seconds, driver, record):
    spent = record["seconds"]
    size = f"{record['cases']:,} × {record['space_size']:,}"
    return (
        name,
        size,
        f"{seconds:.1f}",
        f"{_working(record):.2f}",
        f"{driver:.0f}",
        f"{spent['checkpoints'] / spent['total']:.2%}",
    )


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for number, study in enumerate((_cases(10), _reference(0.5), _reference(0.05))):
            _run(folder, f"compiling {number}", study, "--ray", "off")
        runs = {
            "one Ray worker": (long_proof(), "--ray", "local", "--workers", 1),
            "two Ray workers": (long_proof(), "--ray", "local", "--workers", 2),
            "designs": (_reference(0.5), "--ray", "off"),
            "ten times the designs": (_reference(0.05), "--ray", "off"),
            "cases": (_cases(100), "--ray", "off"),
            "ten times the cases": (_cases(1000), "--ray", "off"),
        }
        outcomes = [_run(folder, str(number), *run) for number, run in enumerate(runs.values())]
        headers = ("run", "cases × designs", "whole command (s)", "search and proof (s)", "driver (MB)", "checkpoints")
        show("Scaling", headers, [_row(name, *outcome) for name, outcome in zip(runs, outcomes, strict=True)])
        pairs = (
            ("two workers' speed over one's", 0, 1),
            ("time for ten times the designs", 3, 2),
            ("time for ten times the cases", 5, 4),
        )
        ratios = [
            (
                name,
                f"{outcomes[a][0] / outcomes[b][0]:.2f}×",
                f"{_working(outcomes[a][2]) / _working(outcomes[b][2]):.2f}×",
            )
            for name, a, b in pairs
        ]
        show("Ratios", ("", "whole command", "search and proof"), ratios)
        print(f"\nThe report of the 1,000 cases is {(folder / '5' / 'report.html').stat().st_size / 1e6:.1f} MB.")
