"""The compiled kernel beside the NumPy path, on one core. Both are given the same flat arrays."""

import re

import numpy as np

from benchmarks.common import LARGE, best_of, large_study, show
from optimise.search.moves import anywhere
from optimise.search.recording import Form, Recording
from optimise.search.scoring import Scorer
from solvers.compiler.kernel import Kernel
from solvers.compiler.machine_code import assembly

BLOCKS = [2**power for power in range(10, 18)]


def flat_arrays(study, count):
    return study.values(0, anywhere(count, study.shape, np.random.default_rng(0)))


def rate(function, study, blocks):
    """Designs a second at the best of the block sizes, and that size."""
    rates = {}
    for block in blocks:
        values = flat_arrays(study, block)
        rates[block] = block / best_of(7, lambda values=values, block=block: function(values, block))
    best = max(rates, key=rates.get)
    return rates[best], best


def numpy_rate(study):
    return rate(lambda values, count: study.system.solve(values).feasible, study, BLOCKS)


def main():
    rows = []
    for system in LARGE:
        study = large_study(system)
        solution = Recording(Form.of(study, study.values(0))).solution
        everything = Kernel([*solution.outputs.values(), *solution.ratios.values()], study.varied)
        searching = Scorer(study, 0).kernel
        slow, block = numpy_rate(study)
        whole, lean = (rate(kernel, study, BLOCKS[:4])[0] for kernel in (everything, searching))
        loop = assembly(searching.code)
        packed, scalar = (len(re.findall(rf"\bv?(?:add|sub|mul|div|sqrt){kind}d\b", loop)) for kind in "ps")
        rows.append(
            (
                system,
                f"{slow / 1e6:.2f} ({block:,})",
                f"{whole / 1e6:.1f}",
                f"{whole / slow:.0f}×",
                f"{lean / 1e6:.1f}",
                f"{lean / slow:.0f}×",
                f"{packed} / {scalar}",
            )
        )
    headers = (
        "system",
        "NumPy (best block)",
        "kernel, every output",
        "ratio",
        "kernel, as searched",
        "ratio",
        "vector / scalar arithmetic",
    )
    show("Million designs a second, on one core", headers, rows)
