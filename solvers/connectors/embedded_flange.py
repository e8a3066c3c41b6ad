"""Shear flow from a flange cast into concrete: bond, holes and crosscut tabs (Shi, Liu, Dawe and Bischoff, 2009).

The constants are the paper's. The scaling away from its tests is ours, and earns nothing on the favourable side.
"""

import numpy as np

from solvers.dimensions import Force, Length, LineLoad, Real, Stress
from solvers.formula import clamp, formula, greatest, least
from solvers.symbols import Topic, detail

SLIP_AT_PEAK = 0.9  # mm
SHORTEST_LIP = 9.5  # mm, in the tests
_BARE_CORNER = 4.5  # mm of that lip, which were its bend
CROSSCUT_SIZE = 25.0  # mm. The paper does not give it; this is the size of the holes that the tabs replaced.


@formula("k_c", "reduction for weaker concrete", clause="ours", topic=Topic.CONNECTION)
def concrete_factor(fc: Stress) -> Real:
    """Reduction for concrete weaker than tested."""
    return least(1.0, np.sqrt(fc / 33.8))


@formula("k_e", "reduction for shallower embedment", clause="ours", topic=Topic.CONNECTION)
def embedment_factor(embedment: Length) -> Real:
    """Reduction for an embedment shallower than tested."""
    return least(1.0, embedment / 38)


@formula("k_lip", "reduction for a shorter lip", clause="ours", topic=Topic.CONNECTION)
def lip_factor(lip: Length) -> Real:
    """Reduction for a lip shorter than tested, down to nothing for a bare corner."""
    return clamp((lip - _BARE_CORNER) / (SHORTEST_LIP - _BARE_CORNER), 0.0, 1.0)


@formula("q_b", "bond on one channel", clause="Shi et al. 2009, series PO3; ours", topic=Topic.CONNECTION)
def bond_flow(bond_retained: Real, fc: Stress, embedment: Length, flange: Length, lip: Length) -> LineLoad:
    """Bond on one channel, scaled by the embedded girth (ours)."""
    concrete = concrete_factor(fc)
    held = lip_factor(lip)
    return bond_retained * 46 * concrete * held * least(1.0, (embedment + flange + lip) / 88.8)


@formula("Q_n", "strength of the concrete in one hole", clause="Shi et al. 2009, Eq. 1", topic=Topic.CONNECTION)
def plug_strength(diameter: Length, fc: Stress) -> Force:
    """Shear strength of the concrete in one hole."""
    return 0.2 * least(fc, 37.2) * np.pi / 4 * least(diameter, 25.6) ** 2


@formula("q_test", "shear flow from the tested holes", is_detail=True, topic=Topic.CONNECTION)
def tested_hole_flow(fc: Stress) -> LineLoad:
    """Shear flow from the tested holes, 25.6 mm at 100 mm."""
    plug: Force = detail("Q_test", "strength of one tested hole", plug_strength(25.6, fc), renames=True)
    return plug / 100


@formula("q_c", "shear flow from the holes", topic=Topic.CONNECTION)
def hole_flow(plug: Force, spacing: Length, fc: Stress) -> LineLoad:
    """Shear flow from holes, at most that of the tested ones."""
    most: LineLoad = tested_hole_flow(fc)
    return least(plug / spacing, most)


@formula(
    "Q_n", "strength of one crosscut tab", clause="Shi et al. 2009, series PO5 less PO3; ours", topic=Topic.CONNECTION
)
def crosscut_strength(thickness: Length, fc: Stress) -> Force:
    """Strength of one crosscut tab, scaled by thickness (ours)."""
    concrete = concrete_factor(fc)
    return 3700 * concrete * least(1.0, thickness / 1.504)


@formula("q_c", "shear flow from the connectors", topic=Topic.CONNECTION)
def tab_flow(strength: Force, spacing: Length) -> LineLoad:
    """Shear flow from connectors, with no credit for centres under 100 mm."""
    return strength / greatest(spacing, 100.0)
