"""How often the default search finds what the sweep proves."""

from unittest import mock

import numpy as np
import optuna

from benchmarks.common import LARGE, campaign, large_study, show, timed
from optimise.search import proposals

SEEDS = 20
_OTHER_SAMPLERS = {
    "TPE": lambda seed: optuna.samplers.TPESampler(seed=seed, n_startup_trials=16),
    "random": lambda seed: optuna.samplers.RandomSampler(seed),
}


def _row(label, system, proved):
    points = set(map(tuple, proved))
    lightest, shares, seconds, evaluated = 0, [], [], []
    for seed in range(SEEDS):
        elapsed, searched = timed(campaign, large_study(system, seed=seed))
        found = searched.findings[0].front.objectives
        lightest += found[0, 0] == proved[0, 0]
        shares.append(len(points & set(map(tuple, found))) / len(points))
        seconds.append(elapsed)
        evaluated.append(searched.evaluated)
    medians = (
        f"{np.median(shares):.0%}",
        f"{min(shares):.0%}",
        f"{np.median(evaluated) / 1e6:.1f}",
        f"{np.median(seconds):.1f}",
    )
    return (label, len(points), f"{lightest} of {SEEDS}", *medians)


def main():
    rows = []
    for system in LARGE:
        proved = campaign(large_study(system, method="sweep")).findings[0].front.objectives
        rows.append(_row(system, system, proved))
        for name, sampler in _OTHER_SAMPLERS.items() if system == "embedded_joist" else ():
            with mock.patch.object(proposals, "make_sampler", sampler):
                rows.append(_row(f"the same, with Optuna's {name} sampler", system, proved))
    headers = ("study", "proved front", "lightest found", "front found, median", "worst", "million designs", "seconds")
    show(f"The default search over {SEEDS} seeds", headers, rows)
