"""AISC Design Guide 11: walking vibration of a floor on rigid supports. The second edition, unless it says not."""

import numpy as np

from solvers.dimensions import (
    GRAVITY,
    POUND,
    Acceleration,
    Force,
    Frequency,
    Length,
    LineLoad,
    Real,
    Rigidity,
    constant,
)
from solvers.formula import formula, greatest, least, where
from solvers.symbols import known_as, step

DYNAMIC_MODULUS = 1.35  # times the static modulus of concrete
#: The guide's answer jumps at 9 Hz and at each change of harmonic, and a floor's frequency is known to about 10 %.
#: So the harsher side of each step is taken to reach this much further (ours).
DOUBT = constant("k_f", "allowance for doubt in the frequency (ours)", 9 / 8.2)
HIGHEST_FOR_FOOTFALLS = 15.0  # Hz
POINT_LOAD = 1000.0  # N
POINT_SAG = 1.0  # mm, the most that it may cause


@formula("f_n", "natural frequency", clause="Design Guide 11, Eq. 3-3")
def natural_frequency(weight: LineLoad, span: Length, rigidity: Rigidity) -> Frequency:
    """Fundamental frequency of a simple span."""
    known_as("w_v", "weight that vibrates", weight)
    known_as("EI_v", "stiffness in vibration", rigidity)
    deflection: Length = step("Δ_j", "deflection under that weight", 5 * weight * span**4 / (384 * rigidity))
    return 0.18 * np.sqrt(1000 * GRAVITY / deflection)


@formula("B", "width of floor that moves", clause="Design Guide 11, 4.1")
def panel_width(stiffness_ratio: Real, span: Length, floor_width: Length) -> Length:
    """Width of floor that moves with a member, from the slab's stiffness over the members'."""
    known_as("D_s/D_j", "stiffness of the slab over the members'", stiffness_ratio)
    return least(2 * stiffness_ratio**0.25 * span, 2 / 3 * floor_width)


@formula("a_p/g", "acceleration from resonance", clause="Design Guide 11, Eq. 4-1")
def resonant_acceleration(frequency: Frequency, panel_weight: Force, damping: Real) -> Acceleration:
    """Peak acceleration from resonance, the guide's method up to 9 Hz."""
    known_as("W", "weight of the panel", panel_weight)
    return 65 * POUND * np.exp(-0.35 * frequency) / (damping * panel_weight)


@formula("a_ESPA/g", "acceleration from footfalls", clause="Design Guide 11, Eq. 2-10")
def impulsive_acceleration(frequency: Frequency, panel_weight: Force, damping: Real) -> Acceleration:
    """Peak acceleration from footfalls, the guide's method above 9 Hz and ours from 8.2."""
    harmonic = step("n_h", "harmonic of the step", greatest(np.ceil(frequency / DOUBT / 2.2), 5.0))
    decay = step(
        "k_β",
        "decay between steps",
        np.sqrt((1 - np.exp(-4 * np.pi * harmonic * damping)) / (harmonic * np.pi * damping)),
    )
    peak: Acceleration = 154 * POUND / panel_weight * (frequency / harmonic) ** 1.43 / frequency**0.3 * decay
    return where(frequency * DOUBT >= 9, peak, 0.0)


@formula("U_a", "acceleration over its limit", clause="Design Guide 11, 4.1")
def acceleration_ratio(
    resonant: Acceleration, impulsive: Acceleration, frequency: Frequency, limit: Acceleration
) -> Real:
    """The worse method over its limit, which for footfalls rises from 8 Hz."""
    return greatest(resonant, impulsive / greatest(1.0, frequency / 8)) / limit


@formula("U_k", "the worse of acceleration and sag, over its limit", clause="Design Guide 11, first edition")
def stiffness_ratio(resonant: Acceleration, point_deflection: Length, limit: Acceleration) -> Real:
    """Resonance at any frequency, and the sag under 1 kN, each over its limit."""
    return greatest(resonant / limit, point_deflection / POINT_SAG)


@formula("U_vib", "vibration over its limit", clause="Design Guide 11, 4.1")
def vibration_ratio(ratio: Real, frequency: Frequency) -> Real:
    """A floor under 3 Hz fails whatever its acceleration."""
    return where(frequency < 3, greatest(ratio, 3 / frequency), ratio)
