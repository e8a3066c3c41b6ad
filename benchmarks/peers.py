"""General optimisers on every large study, with our kernel, our cores and ten times our time.

Each peer runs one independent copy on each core, and is credited with the front of every design that any copy
evaluated. Our time includes the proof. Peers with one objective try ten limits on the second.
"""

import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress

import moocore
import numpy as np
import optuna
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.soo.nonconvex.de import DE
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.core.problem import Problem
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.operators.repair.rounding import RoundingRepair
from pymoo.operators.sampling.rnd import IntegerRandomSampling
from pymoo.optimize import minimize
from scipy.optimize import differential_evolution

from benchmarks.common import CORES, LARGE, campaign, large_study, show, timed
from optimise.search.scored import Designs
from optimise.search.scoring import Scorer

SEEDS = 3
_POPULATION = 200
_LIMITS = 5


class OutOfTime(Exception):
    pass


class Referee:
    """Scores a peer's designs, keeps those that pass, and calls time."""

    def __init__(self, system):
        self.study = large_study(system)
        self.top = np.array(self.study.shape) - 1
        self.scorer, self.passing, self.deadline = Scorer(self.study, 0), [], np.inf
        self.score(self.top[None])

    def score(self, points):
        if time.perf_counter() > self.deadline:
            raise OutOfTime
        designs = self.scorer(np.clip(np.rint(points), 0, self.top).astype(np.int32))
        self.passing.append(designs.objectives[designs.violation == 0])
        return designs

    def within(self, seconds, function):
        self.deadline = time.perf_counter() + seconds
        with suppress(OutOfTime):
            while True:  # a peer that converges starts again
                function()


def _excess(designs: Designs, limit):
    return np.maximum(np.maximum(designs.violation - 1, designs.objectives[:, 1] / limit - 1), 0)


def _pymoo(algorithm, objectives):
    def run(referee, random, limit):
        class Members(Problem):
            def _evaluate(self, points, out):
                designs = referee.score(points)
                out["F"], out["G"] = designs.objectives[:, :objectives], _excess(designs, limit)

        problem = Members(n_var=len(referee.top), n_obj=objectives, n_ieq_constr=1, xl=0, xu=referee.top, vtype=int)
        minimize(problem, algorithm(), ("n_gen", 10**6), seed=int(random.integers(2**31)))

    return run


def _integer_operators():
    """As pymoo's manual sets them for integers."""
    options = {"prob": 1.0, "eta": 3.0, "vtype": float, "repair": RoundingRepair()}
    return {
        "pop_size": _POPULATION,
        "sampling": IntegerRandomSampling(),
        "crossover": SBX(**options),
        "mutation": PM(**options),
    }


def _scipy(referee, random, limit):
    def penalised(points):
        designs = referee.score(np.atleast_2d(points.T))
        excess = _excess(designs, limit)
        return np.where(excess > 0, 1000 + excess, designs.objectives[:, 0])

    bounds = [(0, top) for top in referee.top]
    differential_evolution(
        penalised,
        bounds,
        integrality=[True] * len(bounds),
        popsize=30,
        tol=0,
        strategy="randtobest1bin",
        polish=False,
        vectorized=True,
        updating="deferred",
        rng=random,
    )


def _optuna(sampler):
    def run(referee, random, limit):
        def trial_of_one_design(trial):
            design = referee.score(
                np.array([[trial.suggest_int(str(axis), 0, top) for axis, top in enumerate(referee.top)]])
            )
            trial.set_constraint("violation", float(min(design.violation[0], 1e6) - 1))
            return design.objectives[0].tolist()

        optuna.logging.set_verbosity(optuna.logging.CRITICAL)
        optuna.create_study(directions=["minimize"] * 2, sampler=sampler(seed=int(random.integers(2**31)))).optimize(
            trial_of_one_design
        )

    return run


#: How each is run, and whether it takes both objectives.
PEERS = {
    "pymoo NSGA-II": (_pymoo(lambda: NSGA2(**_integer_operators()), 2), True),
    "pymoo GA": (_pymoo(lambda: GA(**_integer_operators()), 1), False),
    "pymoo DE": (_pymoo(lambda: DE(pop_size=_POPULATION, variant="DE/rand/1/bin", CR=0.9), 1), False),
    "SciPy differential evolution": (_scipy, False),
    "Optuna NSGA-II, one design a trial": (_optuna(optuna.samplers.NSGAIISampler), True),
    "Optuna TPE, one design a trial": (_optuna(optuna.samplers.TPESampler), True),
}


def run_copy(system, name, seed, copy, seconds, ends):
    warnings.simplefilter("ignore")
    (run, takes_both), referee, random = PEERS[name], Referee(system), np.random.default_rng([seed, copy])
    # The limits are spread over the proved front, which is more than a user would know.
    limits = [np.inf] if takes_both else np.linspace(*ends, _LIMITS * CORES)[copy::CORES]
    for limit in limits:
        referee.within(seconds / len(limits), lambda limit=limit: run(referee, random, limit))
    return moocore.filter_dominated(np.vstack([[1e9, 1e9], *referee.passing]))


def _columns(system, pool):
    """Our seconds, and for each peer the share of our front that it found and its share of our hypervolume."""
    proved = campaign(large_study(system)).findings[0].front.objectives
    points, corner = set(map(tuple, proved)), proved.max(axis=0) + 0.1 * np.ptp(proved, axis=0)
    ours = np.median([timed(campaign, large_study(system, seed=seed))[0] for seed in range(SEEDS)])
    found, volumes = [f"{len(points)} in {ours:.2f} s"], []
    for name in PEERS:
        fronts = []
        for seed in range(SEEDS):
            arguments = (10 * ours, (proved[:, 1].min(), proved[:, 1].max()))
            copies = [pool.submit(run_copy, system, name, seed, copy, *arguments) for copy in range(CORES)]
            fronts.append(np.vstack([copy.result() for copy in copies]))
        counts = [len(points & set(map(tuple, front))) for front in fronts]
        found.append(f"{np.median(counts):.0f} ({max(counts)})")
        volume = np.median([moocore.hypervolume(front, ref=corner) for front in fronts])
        volumes.append(f"{volume / moocore.hypervolume(proved, ref=corner):.4f}")
    return found, volumes


def main():
    with ProcessPoolExecutor(CORES) as pool:
        found, volumes = zip(*(_columns(system, pool) for system in LARGE), strict=True)
    title = f"Points of the front found: median of {SEEDS} seeds, and best"
    show(title, ("optimiser", *LARGE), zip(("ours, proved", *PEERS), *found, strict=True))
    show("Hypervolume as a share of ours, median", ("optimiser", *LARGE), zip(PEERS, *volumes, strict=True))
