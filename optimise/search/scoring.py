"""Records a study's system for the compiler, and scores designs on the compiled kernel."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from optimise.search.scored import Designs
from optimise.study.model import Indices, Study
from solvers.compiler.graph import Graph
from solvers.compiler.kernel import Floats, Kernel
from solvers.declaration import PASS_LIMIT
from solvers.dimensions import Real
from solvers.formula import greatest, where

#: The positions of the choices that are known beforehand, whose other branches are left out of the kernel.
Choices = tuple[tuple[str, float], ...]


def choices_in(study: Study, values: Mapping[str, Any]) -> Choices:
    return tuple(
        (item.name, float(values[item.name])) for item in study.system.inputs if item.choices and item.name in values
    )


def rounded(value: Real) -> Real:
    """To six decimals, exactly as `np.round` does it."""
    return np.rint(value * 1e6) / 1e6


def violation(ratios: Sequence[Real]) -> Real:
    """0 when every ratio holds, and otherwise the worst of them. A NaN is worse than any."""
    worst, total = greatest(0.0, *ratios), sum(ratios)
    return where(np.isnan(total), np.inf, where(worst > PASS_LIMIT, worst, 0.0))


class Recording:
    """A study's formulas as a graph, with everything that the study sets as its inputs."""

    def __init__(self, study: Study, choices: Choices, also: Sequence[str] = ()) -> None:
        system, graph = study.system, Graph()
        names = dict.fromkeys([*(name for axis in study.axes for name in axis.values), *also])
        inputs = dict(system.with_ties({name: graph.input(name) for name in names} | dict(choices)))
        self.solution = solution = system.solve(inputs)
        defaults = {item.name: item.default for item in system.inputs}
        self.quantities = defaults | inputs | solution.outputs | solution.ratios | {"utilisation": solution.utilisation}
        self.objectives = [rounded(self.quantities[name]) * sign for name, sign in study.objectives]
        self.ratios = [*solution.ratios.values(), *study.requirement_ratios(self.quantities)]
        # An objective that is not finite must not reach the front.
        finite = [objective - objective for objective in self.objectives]
        self.scores = [
            *self.objectives,
            solution.outputs.get("connector_count", 0.0),
            rounded(solution.largest_check),
            violation([*self.ratios, *finite]),
        ]


def gather(study: Study, names: Sequence[str], positions: Any, block: Floats) -> Floats:
    """Fill a row of `block` for each named input, from the designs' positions on each axis."""
    for position, axis in enumerate(study.vary):
        for name, column in axis.values.items():
            if name in names:
                at = positions[position]
                np.take(column, at, out=block[names.index(name), : len(at)], mode="clip")
    return block


@lru_cache(maxsize=4)
def recording_of(study: Study, choices: Choices) -> Recording:
    return Recording(study, choices)


@lru_cache(maxsize=64)
def _scoring_kernel(study: Study, choices: Choices) -> Kernel:
    return Kernel(recording_of(study, choices).scores, study.varied)


class Scorer:
    """Scores any designs of one case."""

    def __init__(self, study: Study, case: int) -> None:
        self.study = study
        self._fixed = study.values(case)
        self.kernel = _scoring_kernel(study, choices_in(study, self._fixed))

    def __call__(self, indices: Indices) -> Designs:
        count = len(indices)
        block = gather(self.study, self.kernel.varied, indices.T, self.kernel.block(count))
        return Designs(indices, self.kernel.run(self._fixed, block)[:, :count].T)
