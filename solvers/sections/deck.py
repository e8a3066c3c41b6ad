"""A ribbed steel deck with no stiffeners, taken with upright webs."""

from typing import NamedTuple

from solvers.dimensions import (
    INCH,
    STEEL_DENSITY,
    STRESS,
    Area,
    AreaMass,
    Inertia,
    Length,
    Modulus,
    Stress,
    constant,
)
from solvers.formula import TINY, formula, greatest
from solvers.standards.aisi_s100 import effective_share
from solvers.standards.aisi_s100_buckling import plate_buckling_stress
from solvers.symbols import detail

DECK_MODULUS = constant("E_d", "modulus of the deck", 203_400.0, STRESS)
BEND_RADIUS = 3 / 16 * INCH


class DeckSection(NamedTuple):
    """One pitch."""

    inertia: Inertia
    modulus: Modulus


@formula("m_deck", "mass of the deck")
def deck_mass(rib_height: Length, pitch: Length, thickness: Length) -> AreaMass:
    """Mass of the deck, from its developed width."""
    return STEEL_DENSITY * thickness * (pitch + 2 * rib_height) / pitch


@formula(clause="AISI S100-16 F3.1")
def effective_section(
    compressed_width: Length, rib_height: Length, pitch: Length, thickness: Length, fy: Stress
) -> DeckSection:
    """One pitch of deck at yield, its compressed flange and webs cut to their effective share."""
    top_width: Length = detail("b_dc", "compressed flange of the deck", greatest(compressed_width, TINY))
    top_stress: Stress = detail(
        "F_cr,f",
        "buckling stress of that flange",
        plate_buckling_stress(4.0, top_width, thickness, DECK_MODULUS),
        renames=True,
    )
    web_stress: Stress = detail(
        "F_cr,w",
        "buckling stress of the deck's web",
        plate_buckling_stress(24.0, rib_height, thickness, DECK_MODULUS),
        renames=True,
    )
    top_share = detail("ρ_f", "effective share of that flange", effective_share(top_stress, fy), renames=True)
    web_share = detail("ρ_w", "effective share of the deck's web", effective_share(web_stress, fy), renames=True)
    top: Area = detail("A_df", "effective area of that flange", top_share * top_width * thickness)
    webs: Area = detail("A_dw", "effective area of the webs", 2 * web_share * rib_height * thickness)
    area: Area = detail(
        "A_de", "effective area of one pitch", top + webs + greatest(pitch - compressed_width, 0.0) * thickness
    )
    centroid: Length = detail("y_de", "height of its centroid", (top + webs / 2) * rib_height / area)
    inertia: Inertia = detail(
        "I_de", "effective second moment of one pitch", (top + webs / 3) * rib_height**2 - area * centroid**2
    )
    modulus: Modulus = detail(
        "S_de", "effective modulus of one pitch", inertia / greatest(centroid, rib_height - centroid)
    )
    return DeckSection(inertia, modulus)
