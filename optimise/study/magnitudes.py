"""Refuses an objective of the user's own that is too small to rank designs by."""

import math
from collections.abc import Mapping

import numpy as np

from optimise.study.document import Faults
from optimise.study.model import Study

_SMALLEST = 1e-3  # which keeps three figures at six decimals
_SAMPLES = 256


def check_objectives(study: Study, lines: Mapping[str, int], faults: Faults) -> None:
    """`lines` has the study's definitions."""
    own = [name for name, _ in study.objectives if name in lines and name in study.system.output]
    if not own:
        return
    random = np.random.default_rng(0)
    indices = random.integers(np.array(study.shape, np.int32), size=(_SAMPLES, len(study.vary)), dtype=np.int32)
    outputs = study.system.solve(study.values(random.integers(study.case_count, size=_SAMPLES), indices)).outputs
    for name in own:
        sizes = np.abs(np.atleast_1d(outputs[name]))
        sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
        if len(sizes) and (typical := float(np.quantile(sizes, 0.75))) < _SMALLEST:
            faults.add(
                lines[name],
                f"{name} is about {typical:.0e}, but objectives are compared at six decimals, so designs would tie. "
                f"Multiply it by 1e{-math.floor(math.log10(typical))}.",
            )
