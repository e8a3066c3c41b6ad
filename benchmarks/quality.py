"""How often `method: optuna`, which proves nothing, finds the proved front."""

import numpy as np

from benchmarks.common import LARGE, campaign, large_study, show

SEEDS = 20


def _row(system):
    proved = campaign(large_study(system, method="sweep")).findings[0].front.objectives
    points = set(map(tuple, proved))
    searches = [campaign(large_study(system, method="optuna", seed=seed)) for seed in range(SEEDS)]
    fronts = [search.findings[0].front.objectives for search in searches]
    lightest = sum(front[0, 0] == proved[0, 0] for front in fronts)
    shares = [len(points & set(map(tuple, front))) / len(points) for front in fronts]
    evaluated = np.median([search.evaluated for search in searches])
    found = (f"{lightest} of {SEEDS}", f"{np.median(shares):.0%}", f"{min(shares):.0%}")
    return system, len(points), *found, f"{evaluated / 1e6:.1f}"


def main():
    headers = ("study", "proved front", "lightest found", "front found, median", "worst", "million designs")
    show(f"The search alone over {SEEDS} seeds", headers, [_row(system) for system in LARGE])
