"""A ribbed steel deck with no stiffeners, taken with upright webs."""

from solvers.dimensions import (
    INCH,
    STEEL_DENSITY,
    STRESS,
    AreaMass,
    Length,
    constant,
)
from solvers.formula import formula

DECK_MODULUS = constant("E_d", "modulus of the deck", 203_400.0, STRESS)
BEND_RADIUS = 3 / 16 * INCH


@formula("m_deck", "mass of the deck")
def deck_mass(rib_height: Length, pitch: Length, thickness: Length) -> AreaMass:
    """Mass of the deck, from its developed width."""
    return STEEL_DENSITY * thickness * (pitch + 2 * rib_height) / pitch
