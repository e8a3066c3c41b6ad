"""A steel deck's properties for a unit width: as its maker gives them, or else from its sizes."""

from typing import NamedTuple

from solvers.declaration import Design, Input, Output, Since
from solvers.dimensions import (
    AREA_MASS,
    INERTIA_PER_WIDTH,
    LINE_LOAD,
    MODULUS_PER_WIDTH,
    AreaMass,
    InertiaPerWidth,
    LineLoad,
    ModulusPerWidth,
)
from solvers.formula import given_or
from solvers.sections import deck
from solvers.standards import aisi_s100
from solvers.symbols import Symbol

_CALCULATED = "from the sizes"

INPUTS = (
    Input(
        "deck_mass",
        "deck mass",
        AREA_MASS,
        "Mass of the deck",
        (1, 200),
        if_blank=_CALCULATED,
        symbol="m_deck",
        since=Since.TABLES,
    ),
    Input(
        "deck_sagging_modulus",
        "deck modulus, sagging",
        MODULUS_PER_WIDTH,
        "The deck's effective modulus, sagging",
        (100, 1e6),
        if_blank=_CALCULATED,
        symbol="S_dp",
        since=Since.TABLES,
    ),
    Input(
        "deck_hogging_modulus",
        "deck modulus, hogging",
        MODULUS_PER_WIDTH,
        "The deck's effective modulus, hogging",
        (100, 1e6),
        if_blank=_CALCULATED,
        symbol="S_dn",
        since=Since.TABLES,
    ),
    Input(
        "deck_inertia",
        "deck second moment",
        INERTIA_PER_WIDTH,
        "The deck's second moment, sagging",
        (1000, 1e8),
        if_blank=_CALCULATED,
        symbol="I_d",
        since=Since.TABLES,
    ),
    Input(
        "deck_shear_strength",
        "deck shear strength",
        LINE_LOAD,
        "The deck's nominal shear strength",
        (1, 2000),
        if_blank=_CALCULATED,
        symbol="v_nd",
        since=Since.TABLES,
    ),
)


_USED_SYMBOLS = (
    None,
    Symbol("S_dp", "modulus of the deck, sagging", is_detail=True),
    Symbol("S_dn", "modulus of the deck, hogging", is_detail=True),
    Symbol("I_d", "second moment of the deck", is_detail=True),
    Symbol("v_nd", "nominal shear of the deck"),
)


OUTPUTS = tuple(
    Output(
        f"{item.name}_used",
        f"{item.label}, as used",
        item.dimension,
        f"{item.meaning}, given or by default",
        stands_for=item.name,
        symbol=symbol,
    )
    for item, symbol in zip(INPUTS, _USED_SYMBOLS, strict=True)
)


class Properties(NamedTuple):
    mass: AreaMass
    sagging_modulus: ModulusPerWidth
    hogging_modulus: ModulusPerWidth
    inertia: InertiaPerWidth
    shear_strength: LineLoad


def properties_of(x: Design) -> Properties:
    sagging, hogging = (
        aisi_s100.effective_section(compressed, x.rib_height, x.rib_pitch, x.deck_thickness, x.deck_fy)
        for compressed in (x.rib_pitch - x.rib_width, x.rib_width)
    )
    web = aisi_s100.shear_strength(x.rib_height, x.deck_thickness, x.deck_fy, deck.DECK_MODULUS)
    return Properties(
        given_or(x.deck_mass, deck.deck_mass(x.rib_height, x.rib_pitch, x.deck_thickness)),
        given_or(x.deck_sagging_modulus, sagging.modulus / x.rib_pitch),
        given_or(x.deck_hogging_modulus, hogging.modulus / x.rib_pitch),
        given_or(x.deck_inertia, sagging.inertia / x.rib_pitch),
        given_or(x.deck_shear_strength, 2 * web / x.rib_pitch),
    )
