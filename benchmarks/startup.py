"""Where a short run spends its time, from the shell to the written report."""

import builtins
import gc
import json
import os
import pkgutil
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from pathlib import Path
from statistics import median

_PARTS = {
    "optimise.search.campaign:Campaign.compile": "recording formulas, deriving bounds, loading kernels",
    "optimise.search.campaign:Campaign.run": "search and proof",
    "optimise.running:write_tables": "tables",
    "optimise.workflows.study_run:refresh_report": "report",
}
_IMPORTS, _PYTHON = "imports", "starting and ending Python, and the rest"
_REPEATS = 7


def _metered_run(report, *arguments):
    """In a fresh process. Time goes to the innermost part, so an import never counts as work."""
    spent, running, since = Counter(), [_PYTHON], [time.perf_counter()]

    def charge():
        now = time.perf_counter()
        spent[running[-1]] += now - since[0]
        since[0] = now

    def metered(function, part):
        def wrapper(*arguments, **options):
            if running[-1] == part or threading.current_thread() is not threading.main_thread():
                return function(*arguments, **options)
            charge()
            running.append(part)
            try:
                return function(*arguments, **options)
            finally:
                charge()
                running.pop()

        return wrapper

    builtins.__import__ = metered(builtins.__import__, _IMPORTS)
    from optimise import cli

    gc.set_threshold(cli._OBJECTS_BETWEEN_COLLECTIONS)
    for target, part in _PARTS.items():
        owner, name = target.replace(":", ".").rsplit(".", 1)
        holder = metered(pkgutil.resolve_name, _IMPORTS)(owner)
        setattr(holder, name, metered(getattr(holder, name), part))
    sys.argv[1:] = arguments
    try:
        cli.main()
    finally:
        Path(report).write_text(json.dumps(spent), "utf-8")


def _once(study):
    with tempfile.TemporaryDirectory() as folder:
        report, started = Path(folder, "parts.json"), time.perf_counter()
        arguments = [sys.executable, __file__, report, "run", study, "--out", Path(folder, "out")]
        subprocess.run(arguments, check=True, capture_output=True, env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""})
        seconds, parts = time.perf_counter() - started, json.loads(report.read_text("utf-8"))
    return parts | {_PYTHON: seconds - sum(parts.values()) + parts[_PYTHON]}


def main():
    from benchmarks.common import ROOT, show  # not at the top, lest the metered run find its imports done

    runs = [_once(ROOT / "studies" / "joist.yaml") for _ in range(1 + _REPEATS)][1:]
    parts = {part: median(run[part] for run in runs) for part in (_IMPORTS, *_PARTS.values(), _PYTHON)}
    total = sum(parts.values())
    rows = [(part, f"{seconds:.2f}", f"{seconds / total:.0%}") for part, seconds in (parts | {"all": total}).items()]
    show("The warm joist study", ("part", "seconds", "share"), rows)


if __name__ == "__main__":
    _metered_run(*sys.argv[1:])
