"""A ribbed deck and the studs through it: their inputs, the deck's own checks, and the rules on their detailing."""

import numpy as np

from solvers.composite.newmark import beam_deflection
from solvers.declaration import Analysis, Check, Design, Input, rule
from solvers.dimensions import (
    GRAVITY,
    INCH,
    LENGTH,
    MOMENT,
    NUMBER,
    SHEET,
    STEEL_DENSITY,
    STRESS,
    AreaMass,
    Length,
    Mass,
    Real,
)
from solvers.formula import Ratio, formula, greatest, least, whole
from solvers.sections import deck
from solvers.sections.rolled import Shape
from solvers.standards import aisc360, asce7
from solvers.systems.parts import floor

INPUTS = (
    Input("rib_width", LENGTH, "Mean width of a concrete rib", (10, 600)).tested_over(1.5 * INCH, 3 * INCH),
    Input("rib_height", LENGTH, "Height of the ribs", (10, 300)).tested_over(0.75 * INCH, 3 * INCH),
    Input("rib_pitch", LENGTH, "Centres of the ribs", (30, 1200)),
    Input("deck_thickness", SHEET, "Design thickness of the deck", (0.2, 5)),
    Input("deck_fy", STRESS, "Yield stress of the deck", (150, 600), 230),
    Input("deck_carbon", NUMBER, "Embodied carbon of the deck, kg CO₂e a kg", (0, 10), 2.32),
    Input("stud_diameter", LENGTH, "Diameter of the studs", (5, 40)).tested_over(0.375 * INCH),
    Input("studs_per_rib", NUMBER, "Studs in each rib that has any", (1, 2), kind="integer").tested_over(2),
    Input("stud_spacing", LENGTH, "Greatest centres of the studs; they stand in every n-th rib", (30, 5000)),
)
CHECKS = (
    Check("deck_flexure", MOMENT, "One pitch of deck carries the wet slab between beams", "AISI S100-16 F3.1"),
    Check("deck_deflection", LENGTH, "The deck sags at most spacing / 180 and 19 mm while wet", "SDI C-2017"),
)
_DECK, _STUDS = "AISC 360-22 I3.2c", "AISC 360-22 I8.1"
RULES = (
    rule("rib_fit", LENGTH, "A rib is narrower than its pitch by at least eight deck thicknesses", "geometry"),
    rule("rib_height_limit", LENGTH, "Ribs at most 3 in high", _DECK),
    rule("rib_width_limit", LENGTH, "Ribs at least 50 mm wide", _DECK),
    rule("slab_depth", LENGTH, "At least 50 mm of slab above the deck", _DECK),
    rule("deck_web", NUMBER, "The deck's webs are at most 200 thicknesses high", "AISI S100-16 G5"),
    rule("deck_flange", NUMBER, "The deck's flanges are at most 500 thicknesses wide", "AISI S100-16 Table B4.1-1"),
    rule("stud_cover", LENGTH, "1/2 in of cover to a stud 4 diameters long that stands 38 mm above the deck", _DECK),
    rule("stud_size", LENGTH, "Studs at most 3/4 in across", _STUDS),
    rule("stud_weld", LENGTH, "Paired studs, being off the web, are at most 2.5 flange thicknesses across", _STUDS),
    rule("stud_fit", LENGTH, "The flange has room for its studs, 4 diameters apart", "AISC 360-22 I8.2d"),
    rule("connector_centres", LENGTH, "Studs at least 4 diameters apart along the beam", "AISC 360-22 I8.2d"),
    rule("connector_gap", LENGTH, "Studs at most 8 slab depths and 36 in apart", "AISC 360-22 I8.2d"),
)


@formula
def stud_centres(stud_spacing: Length, rib_pitch: Length) -> Length:
    """Centres of the ribs that hold studs."""
    return greatest(1.0, whole(stud_spacing / rib_pitch)) * rib_pitch


@formula
def stud_length(diameter: Length, rib_height: Length) -> Length:
    """The shortest stud allowed (AISC 360-22 I3.2c and I8.2)."""
    return greatest(rib_height + 38, 4 * diameter)


def stud_mass(x: Design) -> Mass:
    """The head weighs about as much as one more diameter of shank."""
    return (
        STEEL_DENSITY * np.pi / 4 * x.stud_diameter**2 * (stud_length(x.stud_diameter, x.rib_height) + x.stud_diameter)
    )


@formula
def mean_thickness(slab_thickness: Length, rib_width: Length, rib_height: Length, rib_pitch: Length) -> Length:
    """Concrete for each unit of floor area, ribs included."""
    return slab_thickness + rib_height * least(rib_width / rib_pitch, 1.0)


def check_deck(x: Design, concrete: AreaMass, own_mass: AreaMass) -> Analysis:
    section = deck.effective_section(x.rib_width, x.rib_height, x.rib_pitch, x.deck_thickness, x.deck_fy)
    weight = GRAVITY * (concrete + own_mass) * x.rib_pitch
    moment = floor.midspan_moment(asce7.factored(weight, asce7.CONSTRUCTION_LOAD * x.rib_pitch), x.spacing)
    sag = beam_deflection(weight, x.spacing, deck.DECK_MODULUS * section.inertia)
    return Analysis(
        checks={
            "deck_flexure": Ratio(moment, floor.design_strength(x.phi_yield, section.modulus * x.deck_fy)),
            "deck_deflection": Ratio(sag, least(x.spacing / 180, 19.0)),
        }
    )


def check_detailing(x: Design, shape: Shape, centres: Length) -> Analysis:
    slab_depth: Real = x.rib_height + x.slab_thickness
    return Analysis(
        checks={
            "rib_fit": Ratio(x.rib_width + 8 * x.deck_thickness, x.rib_pitch),
            "rib_height_limit": Ratio(x.rib_height, 3 * INCH),
            "rib_width_limit": Ratio(50.0, x.rib_width),
            "slab_depth": Ratio(50.0, x.slab_thickness),
            "deck_web": Ratio(x.rib_height / x.deck_thickness, 200.0),
            "deck_flange": Ratio(greatest(x.rib_pitch - x.rib_width, x.rib_width) / x.deck_thickness, 500.0),
            "stud_cover": Ratio(stud_length(x.stud_diameter, x.rib_height) + 0.5 * INCH, slab_depth),
            "stud_size": Ratio(x.stud_diameter, 0.75 * INCH),
            "stud_weld": Ratio(x.stud_diameter, 2.5 * shape.flange_thickness).only_if(x.studs_per_rib > 1),
            "stud_fit": Ratio((4 * x.studs_per_rib - 3) * x.stud_diameter, shape.flange),
            "connector_centres": Ratio(4 * x.stud_diameter, centres),
            "connector_gap": Ratio(centres, aisc360.widest_connector_spacing(slab_depth)),
        }
    )
