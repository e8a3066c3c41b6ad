"""The sweep of the reference study beside the NumPy path enumerating it, on the same cores."""

import time
from concurrent.futures import ProcessPoolExecutor
from unittest import mock

import numpy as np

from benchmarks.common import CORES, LARGE, campaign, large_study, show, timed
from benchmarks.kernel import numpy_rate
from optimise.search import sweep_plan

_SLICE = 4 * 10**6  # designs for each core


def enumerate_slice(system, block, offset):
    """Seconds to decode and evaluate a slice, in blocks spread over the space. It keeps no front, which favours it."""
    study = large_study(system)
    starts = np.linspace(offset, study.space_size - block - CORES, _SLICE // block).astype(np.int64)
    for number, start in enumerate([starts[0], *starts]):
        if number == 1:  # after one block to warm up
            started = time.perf_counter()
        indices = np.array(np.unravel_index(np.arange(start, start + block), study.shape)).T
        study.system.solve(study.values(0, indices)).feasible.any()
    return (time.perf_counter() - started) / (len(starts) * block)


def _row(label, system, enumeration):
    campaign(large_study(system, method="optuna", trials=1))  # to import Optuna
    study = large_study(system, method="sweep")
    seconds, swept = timed(campaign, study)
    figures = (f"{enumeration:,.0f}", f"{seconds:.1f}", f"{enumeration / seconds:,.0f}×")
    return (label, f"{study.space_size:,}", f"{swept.evaluated_in['sweep']:,}", f"{swept.skipped:,}", *figures)


def main():
    rows = []
    for system in LARGE:
        study = large_study(system)
        block = numpy_rate(study)[1]
        # Processes, because threads would share the interpreter lock and flatter the sweep.
        with ProcessPoolExecutor(CORES) as pool:
            each = list(pool.map(enumerate_slice, [system] * CORES, [block] * CORES, range(CORES)))
        enumeration = study.space_size / sum(1 / seconds for seconds in each)
        rows.append(_row(system, system, enumeration))
        if system == "embedded_joist":
            bounds = sweep_plan._lower_bounds
            with mock.patch.object(
                sweep_plan,
                "_lower_bounds",
                lambda study, recording, bounds=bounds: (bounds(study, recording)[0], recording.ratios),
            ):
                rows.append(_row("the same, without its bounds on deflection and interaction", system, enumeration))
    headers = ("study", "designs", "evaluated", "skipped", "NumPy (s)", "search and sweep (s)", "ratio")
    show(f"Proof, on {CORES} cores", headers, rows)
