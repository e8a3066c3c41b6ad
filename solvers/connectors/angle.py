"""A cold-formed angle, 50 × 50 × 4.75 and 100 long, welded across two channels (Malite et al. 2000)."""

import numpy as np

from solvers.dimensions import Force, Length, Real, Stress
from solvers.formula import formula, least
from solvers.symbols import Topic, step

HEIGHT = 50.0
LENGTH = 100.0


@formula("Q", "strength of one angle", clause="Malite et al. 2000; ours", topic=Topic.CONNECTION)
def angle_strength(thickness: Length, flange: Length, slab_thickness: Length, fc: Stress, lightweight: Real) -> Force:
    """The tested 186 kN, reduced for a lesser flange, slab or concrete (ours)."""
    of_steel = step("k_st", "reduction for a lesser flange", least(1.0, thickness / 3.75) * least(1.0, flange / 75))
    of_slab = step(
        "k_sl",
        "reduction for a lesser slab",
        least(1.0, slab_thickness / 100) * least(1.0, np.sqrt(fc / 30)) * lightweight,
    )
    return 186e3 * of_steel * of_slab
