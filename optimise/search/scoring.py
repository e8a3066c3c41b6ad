"""Scores designs on the compiled kernel."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from optimise.search import kernels
from optimise.search.recording import Form, limit_values, recording_of
from optimise.search.scored import Designs
from optimise.study.model import Indices, Study
from solvers.compiler.kernel import Floats, Kernel


def gather(study: Study, names: Sequence[str], positions: Any, block: Floats) -> Floats:
    """Fill a row of `block` for each named input, from the designs' positions on each axis."""
    for position, axis in enumerate(study.vary):
        for name, column in axis.values.items():
            if name in names:
                at = positions[position]
                np.take(column, at, out=block[names.index(name), : len(at)], mode="clip")
    return block


@lru_cache(maxsize=64)
def _scoring_kernel(form: Form, varied: tuple[str, ...]) -> Kernel:
    return kernels.kernel(recording_of(form).scores, varied)


class Scorer:
    """Scores any designs of one case."""

    def __init__(self, study: Study, case: int) -> None:
        self.study = study
        values = study.values(case)
        self.form, self.fixed = Form.of(study, values), values | limit_values(study)
        self.kernel = _scoring_kernel(self.form, study.varied)

    def __call__(self, indices: Indices) -> Designs:
        count = len(indices)
        block = gather(self.study, self.kernel.varied, indices.T, self.kernel.block(count))
        return Designs(indices, self.kernel.run(self.fixed, block)[:, :count].T)
