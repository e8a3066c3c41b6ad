"""AISC Design Guide 11, second edition: walking vibration of a floor on rigid supports."""

import numpy as np

from solvers.dimensions import GRAVITY, POUND, Acceleration, Force, Frequency, Length, LineLoad, Real, Rigidity
from solvers.formula import formula, greatest, least, where

DYNAMIC_MODULUS = 1.35  # times the static modulus of concrete


@formula
def natural_frequency(weight: LineLoad, span: Length, rigidity: Rigidity) -> Frequency:
    """Fundamental frequency of a simple span (Design Guide 11, Eq. 3-3)."""
    deflection: Length = 5 * weight * span**4 / (384 * rigidity)
    return 0.18 * np.sqrt(1000 * GRAVITY / deflection)


@formula
def panel_width(stiffness_ratio: Real, span: Length, floor_width: Length) -> Length:
    """Width of floor that moves with a member, from the slab's stiffness over the members' (Design Guide 11, 4.1)."""
    return least(2 * stiffness_ratio**0.25 * span, 2 / 3 * floor_width)


@formula
def walking_acceleration(frequency: Frequency, panel_weight: Force, damping: Real) -> Acceleration:
    """Peak acceleration: resonant up to 9 Hz (Design Guide 11, Eq. 4-1), from footfall impulses above (Eq. 2-10)."""
    resonant: Acceleration = 65 * POUND * np.exp(-0.35 * frequency) / (damping * panel_weight)
    harmonic = greatest(np.ceil(frequency / 2.2), 5.0)
    decay = np.sqrt((1 - np.exp(-4 * np.pi * harmonic * damping)) / (harmonic * np.pi * damping))
    impulsive: Acceleration = 154 * POUND / panel_weight * (frequency / harmonic) ** 1.43 / frequency**0.3 * decay
    return where(frequency <= 9, resonant, impulsive)


@formula
def vibration_ratio(acceleration: Acceleration, frequency: Frequency, limit: Acceleration) -> Real:
    """Acceleration over its limit, which rises above 8 Hz. Under 3 Hz a floor never passes (Design Guide 11, 4.1)."""
    ratio = acceleration / (limit * greatest(1.0, frequency / 8))
    return where(frequency < 3, greatest(ratio, 3 / frequency), ratio)
