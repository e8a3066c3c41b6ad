"""A floor under a point load, as a plate that is stiffer along its members than across them."""

import numpy as np

from solvers.dimensions import Force, Length, RigidityPerWidth
from solvers.formula import formula, least
from solvers.symbols import detail

_ODD_CUBES = 1.0518  # the sum of 1 / m³ over odd m


@formula("δ_∞", "deflection of a wide floor under 1 kN", is_detail=True)
def wide_plate_deflection(
    load: Force, span: Length, along: RigidityPerWidth, across: RigidityPerWidth, twisting: RigidityPerWidth
) -> Length:
    """Deflection of a simply supported orthotropic plate of endless width, under a point load (Lévy's series)."""
    return _ODD_CUBES * load * span**2 / (np.pi**3 * np.sqrt(2 * along * (twisting + np.sqrt(along * across))))


@formula("δ_B", "deflection under 1 kN with no bending across", is_detail=True)
def strip_deflection(load: Force, span: Length, along: RigidityPerWidth, width: Length) -> Length:
    """Deflection under a point load, if a whole width of floor shares it equally."""
    return load * span**3 / (48 * along * width)


@formula("δ_1kN", "deflection under 1 kN, as an orthotropic plate", is_detail=True, clause="Hetényi 1946")
def with_free_edges(wide: Length, strip: Length) -> Length:
    """Deflection of a floor of finite width, taken across as a free beam on springs."""
    u = detail("λB", "width of the floor over its spread", least(2 * wide / strip, 20.0))
    decay = detail("k_B", "decay over that width", np.exp(-u))
    return wide * (1 + decay**2 + 2 * decay * (2 + np.sin(u + np.pi / 2))) / (1 - decay**2 + 2 * decay * np.sin(u))
