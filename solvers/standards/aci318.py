"""ACI 318-19 in SI units: concrete."""

import numpy as np

from solvers.dimensions import Density, Force, Length, Real, Stress
from solvers.formula import clamp, formula, greatest, least

CRUSHING_STRAIN = 0.003
PHI_SHEAR = 0.75
PHI_TENSION_CONTROLLED = 0.90


@formula
def concrete_modulus(fc: Stress, density: Density) -> Stress:
    """Modulus of concrete, Ec: 4700 √fc at normal weight, and less below it (ACI 318-19 19.2.2.1)."""
    return least(4700.0, 0.043 * (density * 1e9) ** 1.5) * np.sqrt(fc)


@formula
def lightweight_factor(density: Density) -> Real:
    """Factor on the tensile strength of lightweight concrete, λ (ACI 318-19 19.2.4)."""
    return clamp(density / 2160e-9, 0.75, 1.0)


@formula
def block_factor(fc: Stress) -> Real:
    """Depth of the stress block over that of the neutral axis, β1 (ACI 318-19 22.2.2.4.3)."""
    return clamp(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85)


@formula
def block_depth(force: Force, fc: Stress, width: Length) -> Length:
    """Depth of the rectangular stress block that carries a force, a (ACI 318-19 22.2.2.4)."""
    return force * (1 / (0.85 * fc * width))


@formula
def tension_controlled_depth(effective_depth: Length, fy: Stress, steel_modulus: Stress) -> Length:
    """Deepest neutral axis of a tension-controlled section (ACI 318-19 21.2.2 and 9.3.3.1)."""
    return effective_depth * CRUSHING_STRAIN / (2 * CRUSHING_STRAIN + fy / steel_modulus)


@formula
def shear_stress(steel_ratio: Real, effective_depth: Length, fc: Stress, lightweight: Real) -> Stress:
    """One-way shear strength without stirrups, Vc / (bw d) (ACI 318-19 Table 22.5.5.1)."""
    size_effect = least(1.0, np.sqrt(2 / (1 + 0.004 * effective_depth)))
    factor = least(0.66 * size_effect * steel_ratio ** (1 / 3), 0.42)
    return factor * lightweight * least(np.sqrt(fc), 8.3)


@formula
def minimum_beam_steel(fc: Stress, fy: Stress) -> Real:
    """Least ratio of tension steel in a beam (ACI 318-19 9.6.1.2)."""
    return greatest(0.25 * np.sqrt(fc), 1.4) / fy
