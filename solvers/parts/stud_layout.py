"""Where headed studs stand, in the ribs of a deck or in a solid slab, and what they weigh."""

from typing import NamedTuple

import numpy as np

from solvers.declaration import Aliases, Design, Input, Role, Tested
from solvers.dimensions import INCH, LENGTH, NUMBER, STEEL_DENSITY, Length, Mass, Real
from solvers.formula import formula, greatest, where, whole
from solvers.parts import shear_connection
from solvers.parts.ribs import ON_DECK, has_deck
from solvers.symbols import Topic


@formula("s_sa", "centres of the ribs with studs", topic=Topic.CONNECTION)
def stud_centres(stud_spacing: Length, rib_pitch: Length) -> Length:
    """Centres of the ribs that hold studs."""
    return greatest(1.0, whole(stud_spacing / rib_pitch)) * rib_pitch


INPUTS = (
    Input(
        "stud_diameter",
        "stud diameter",
        LENGTH,
        "Diameter of the studs",
        (5, 40),
        symbol="d_sa",
        aliases=Aliases("stud size", weak="stud"),
    ).tested_over(0.375 * INCH),
    Input(
        "studs_per_rib",
        "studs in a rib",
        NUMBER,
        "Studs in each rib that has any, or in each row of a solid slab",
        (1, 2),
        kind="integer",
        symbol="n_sa",
        role=Role.CONNECTORS,
        aliases=Aliases("stud rib, stud per rib"),
    ).tested_over(2),
    Input(
        "stud_spacing",
        "stud spacing",
        LENGTH,
        "Greatest centres of the studs; they stand in every n-th rib, and the tests had n = 1",
        (30, 5000),
        tested=(Tested(1, 1, ON_DECK, lambda x: stud_centres(x.stud_spacing, x.rib_pitch) / x.rib_pitch),),
        symbol="s_sa,max",
        role=Role.CENTRES | Role.CONNECTORS,
        aliases=Aliases("stud centres, stud pitch"),
    ),
)


@formula("m_sa", "mass of a stud, head included")
def stud_mass(diameter: Length, length: Length) -> Mass:
    """Mass of one stud. The head weighs about as much as one more diameter of shank."""
    return STEEL_DENSITY * np.pi / 4 * diameter**2 * (length + diameter)


class Layout(NamedTuple):
    """A row is the studs of one rib."""

    centres: Length
    rows: Real  # between a support and midspan
    count: Real  # on the beam


def layout_of(x: Design) -> Layout:
    on_deck = has_deck(x)
    centres = where(on_deck, stud_centres(x.stud_spacing, x.rib_pitch), x.stud_spacing)
    spread = shear_connection.connectors_spread(x.span, centres)
    rows = where(on_deck, shear_connection.connectors_in_half_span(x.span, centres), spread)
    count = x.studs_per_rib * where(on_deck, whole(x.span / centres), shear_connection.connectors_fixed(spread))
    return Layout(centres, rows, count)
