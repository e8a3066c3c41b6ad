"""A simple span under a uniform load."""

from solvers.dimensions import Force, Length, LineLoad, Moment, Rigidity
from solvers.formula import formula
from solvers.symbols import known_as, step


@formula()
def midspan_moment(load: LineLoad, span: Length) -> Moment:
    """Midspan moment of a simple span."""
    return step("M", "midspan moment", load * span**2 / 8, under=load)


@formula()
def end_shear(load: LineLoad, span: Length) -> Force:
    """Shear at the support of a simple span."""
    return step("V", "shear at the support", load * span / 2, under=load)


@formula()
def moment_at(load: LineLoad, span: Length, distance: Length) -> Moment:
    """Bending moment at a distance from the support."""
    return step("M_x", "moment at that section", load / 2 * ((span / 2) ** 2 - (span / 2 - distance) ** 2), under=load)


@formula()
def shear_at(load: LineLoad, span: Length, distance: Length) -> Force:
    """Shear at a distance from the support."""
    return step("V_x", "shear at that section", load * (span / 2 - distance), under=load)


@formula()
def beam_deflection(load: LineLoad, span: Length, rigidity: Rigidity) -> Length:
    """Midspan deflection of a simple span under uniform load."""
    known_as("EI", "bending stiffness", rigidity, is_detail=True)
    return step("δ", "bending deflection", 5 / 384 * load * span**4 / rigidity, under=load)
