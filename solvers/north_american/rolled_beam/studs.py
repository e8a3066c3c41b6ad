"""Headed studs, in the ribs of a deck or in a solid slab: their strength, and the rules on their detailing."""

from typing import NamedTuple

from solvers.connectors.ribbed_stud import Rib, rib_connection
from solvers.declaration import Analysis, Design, Part, rule
from solvers.dimensions import (
    FORCE,
    INCH,
    LENGTH,
    Force,
    Length,
    Real,
)
from solvers.formula import Ratio, formula, greatest, least, where
from solvers.parts.materials import Concrete
from solvers.parts.ribs import has_deck
from solvers.parts.stud_layout import Layout
from solvers.sections.rolled import Shape
from solvers.standards import aisc360
from solvers.symbols import detail, step

_DECK, _STUDS = "AISC 360-22 I3.2c", "AISC 360-22 I8.1"
RULES = (
    rule("rib_height_limit", "greatest rib height", LENGTH, "Ribs at most 3 in high", _DECK),
    rule("rib_width_limit", "least rib width", LENGTH, "Ribs at least 50 mm wide", _DECK),
    rule("slab_depth", "least slab thickness", LENGTH, "At least 50 mm of slab above the deck", _DECK),
    rule(
        "stud_cover",
        "cover to the studs",
        LENGTH,
        "1/2 in of cover to a stud 4 diameters long that stands 38 mm above the deck",
        _DECK,
    ),
    rule("stud_size", "stud size", LENGTH, "Studs at most 3/4 in across; 1 in in a solid slab", _STUDS),
    rule(
        "stud_weld",
        "flange under the studs",
        LENGTH,
        "Paired studs, being off the web, are at most 2.5 flange thicknesses across",
        _STUDS,
    ),
    rule(
        "stud_fit",
        "room for the studs",
        LENGTH,
        "The flange has room for its studs, 4 diameters apart",
        "AISC 360-22 I8.2d",
    ),
    rule(
        "connector_centres",
        "least connector spacing",
        LENGTH,
        "Studs at least 4 diameters apart along the beam; 6 in a solid slab",
        "AISC 360-22 I8.2d",
    ),
    rule(
        "connector_gap",
        "greatest connector spacing",
        LENGTH,
        "Studs at most 8 slab depths and 36 in apart",
        "AISC 360-22 I8.2d",
    ),
)


@formula("l_sa", "length of a stud", clause="AISC 360-22 I3.2c and I8.2; in a solid slab, EN 1994-1-1 6.6.5.1")
def stud_length(x: Design) -> Length:
    """The shortest stud allowed."""
    reaching: Length = detail(
        "l_m",
        "length that reaches well above the mesh of a solid slab",
        least(x.slab_thickness / 2 + 30, x.slab_thickness - 0.5 * INCH),
    )
    return greatest(x.rib_height + 38, 4 * x.stud_diameter, where(has_deck(x), 0.0, reaching))


class Studs(NamedTuple):
    """A row is the studs of one rib."""

    centres: Length
    rows: Real  # between a support and midspan
    by_code: Force  # of one row
    by_lane: Rib  # no stronger than by the code


def studs_of(x: Design, concrete: Concrete, layout: Layout) -> Studs:
    on_deck = has_deck(x)
    group = where(on_deck & (x.studs_per_rib > 1), 0.85, 1.0)
    position = where(on_deck, aisc360.WEAK_POSITION, aisc360.SOLID_POSITION)
    by_code = step(
        "Q_r",
        "strength of one rib's studs",
        x.studs_per_rib * aisc360.stud_strength(x.stud_diameter, x.fc, concrete.modulus, group, position),
        FORCE,
    )
    width = where(on_deck, x.rib_width, x.span)
    rib = rib_connection(width, x.rib_height, x.stud_diameter, x.studs_per_rib, x.fc, concrete.lightweight)
    breakdown = step("Q_br", "breakdown load counted", least(rib.breakdown, by_code), FORCE)
    return Studs(layout.centres, layout.rows, by_code, Rib(breakdown, rib.modulus, least(rib.maximum, by_code)))


def check_detailing(x: Design, shape: Shape, centres: Length) -> Analysis:
    slab_depth, on_deck = x.rib_height + x.slab_thickness, has_deck(x)
    return Analysis(
        checks={
            "rib_height_limit": Ratio(x.rib_height, 3 * INCH),
            "rib_width_limit": Ratio(50.0, x.rib_width).only_if(on_deck),
            "slab_depth": Ratio(50.0, x.slab_thickness),
            "stud_cover": Ratio(stud_length(x) + 0.5 * INCH, slab_depth),
            "stud_size": Ratio(x.stud_diameter, where(on_deck, 0.75 * INCH, INCH)),
            "stud_weld": Ratio(x.stud_diameter, 2.5 * shape.flange_thickness).only_if(x.studs_per_rib > 1),
            "stud_fit": Ratio((4 * x.studs_per_rib - 3) * x.stud_diameter, shape.flange),
            "connector_centres": Ratio(where(on_deck, 4.0, 6.0) * x.stud_diameter, centres),
            "connector_gap": Ratio(centres, aisc360.widest_connector_spacing(slab_depth)),
        }
    )


PART = Part(
    check_detailing,
    rules=RULES,
    assumptions=("Studs are 450 MPa (65 ksi), in the weak position of a rib, and as short as the rules allow.",),
)
