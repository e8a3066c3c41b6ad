"""ASCE 7 and ASCE 37: loads."""

from solvers.dimensions import Alike
from solvers.formula import formula, greatest

CONSTRUCTION_LOAD = 0.96e-3  # N/mm², ASCE 37 very light duty
#: Factors on dead and live load (ASCE 7, 2.3.1).
COMBINATIONS = ((1.4, 0.0), (1.2, 1.6))


@formula
def factored(dead: Alike, live: Alike) -> Alike:
    """Strength load (ASCE 7, 2.3.1)."""
    return greatest(1.4 * dead, 1.2 * dead + 1.6 * live)
