"""Bond and shear between a concrete beam and the lipped channel that it is cast in (Abdel-Sayed 1982)."""

import numpy as np

from solvers.dimensions import KSI, Force, Length, LineLoad, Real, Stress
from solvers.formula import formula, least, where
from solvers.symbols import detail

TESTED_LIP = 12.7
SHORTEST_EMBOSSED_LEG = 38.0
PSI = KSI / 1000


@formula("u_b", "bond stress at failure", clause="Abdel-Sayed 1982, Table 2; ours")
def bond_stress(embossed: Real, leg: Length, lip: Length, thickness: Length, fc: Stress, lightweight: Real) -> Stress:
    """Lowest stress at a bond failure, reduced below the tested lip and fc (ours)."""
    as_tested = (
        embossed & (lip >= TESTED_LIP - 1e-9) & (leg >= SHORTEST_EMBOSSED_LEG - 1e-9) & (thickness >= 1.2 - 1e-9)
    )
    return where(as_tested, 1.0, 0.345 * least(1.0, lip / TESTED_LIP)) * least(1.0, np.sqrt(fc / 26.1)) * lightweight


@formula("q_n", "bond strength")
def bond_flow(stress: Stress, width: Length) -> LineLoad:
    """Bond strength for each unit of length, with no credit beyond the widest channel tested."""
    return stress * least(width, 152.0)


@formula("q_u", "bond force", clause="Abdel-Sayed 1982, Eq. 6")
def bond_demand(shear: Force, lever: Length) -> LineLoad:
    """Bond force for each unit of length."""
    return shear / lever


@formula("v_cr", "shear stress at diagonal cracking", clause="Abdel-Sayed 1982, Eq. 7")
def diagonal_cracking_stress(steel_ratio: Real, shear_to_moment: Real, fc: Stress, lightweight: Real) -> Stress:
    """Shear stress at diagonal cracking, given V d / M."""
    root: Stress = detail(
        "v_0", "root of the concrete's strength in psi, as a stress", lightweight * np.sqrt(least(fc, 69.0) * PSI)
    )
    return least(1.9 * root + 2500 * PSI * steel_ratio * least(shear_to_moment, 1.0), 3.5 * root)


@formula("v_sb", "shear-bond strength", clause="Abdel-Sayed 1982, Eq. 8, in the form that its Table 2 and Fig. 8 use")
def shear_bond_stress(k1: Real, k2: Stress, steel_ratio: Real, depth_to_shear_span: Real, fc: Stress) -> Stress:
    """Shear-bond strength, with fc in MPa."""
    return k1 * np.sqrt(fc) * depth_to_shear_span + k2 * steel_ratio
