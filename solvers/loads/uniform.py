"""A simple span under a uniform load."""

from solvers.dimensions import Force, Length, LineLoad, Moment, Rigidity
from solvers.formula import formula


@formula
def midspan_moment(load: LineLoad, span: Length) -> Moment:
    """Midspan moment of a simple span."""
    return load * span**2 / 8


@formula
def end_shear(load: LineLoad, span: Length) -> Force:
    """Shear at the support of a simple span."""
    return load * span / 2


@formula
def moment_at(load: LineLoad, span: Length, distance: Length) -> Moment:
    """Bending moment at a distance from the support."""
    return load / 2 * ((span / 2) ** 2 - (span / 2 - distance) ** 2)


@formula
def shear_at(load: LineLoad, span: Length, distance: Length) -> Force:
    """Shear at a distance from the support."""
    return load * (span / 2 - distance)


@formula
def beam_deflection(load: LineLoad, span: Length, rigidity: Rigidity) -> Length:
    """Midspan deflection of a simple span under uniform load."""
    return 5 / 384 * load * span**4 / rigidity
