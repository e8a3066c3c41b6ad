"""A ribbed steel deck: its inputs, its checks as a form, and what it adds to the finished slab."""

from typing import NamedTuple

import numpy as np

from solvers.composite.first_yield import transformed_section
from solvers.declaration import Aliases, Analysis, Check, Design, Input, Output, Role, Since, When, flag, rule
from solvers.dimensions import (
    ANGLE,
    AREA_MASS,
    GRAVITY,
    INCH,
    INERTIA_PER_WIDTH,
    LENGTH,
    LINE_LOAD,
    MODULUS_PER_WIDTH,
    MOMENT_PER_WIDTH,
    NUMBER,
    SHEET,
    STEEL_DENSITY,
    STRESS,
    Angle,
    AreaMass,
    Force,
    InertiaPerWidth,
    Length,
    LineLoad,
    Mesh,
    ModulusPerWidth,
    Real,
    Stress,
)
from solvers.formula import Ratio, choose, clamp, formula, given_or, greatest, least, where, worst
from solvers.sections import deck
from solvers.standards import aci318, aisi_s100, sdi
from solvers.symbols import Symbol, Topic, known_as, step
from solvers.systems.parts import slab_checks
from solvers.systems.parts.floor import design_strength
from solvers.systems.parts.materials import Concrete
from solvers.systems.parts.wet_stage import PONDED_SHARE

_PHI_SHEAR = 0.95
_CALCULATED = "from the sizes"
ON_DECK = When("rib_height")

_PROPERTIES = (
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
INPUTS = (
    Input(
        "rib_width", "rib width", LENGTH, "Mean width of a concrete rib", (10, 600), applies=ON_DECK, symbol="w_r"
    ).tested_over(1.5 * INCH, 3 * INCH),
    Input(
        "rib_height",
        "rib height",
        LENGTH,
        "Height of the ribs; 0 for a solid slab cast on forms",
        (0, 300),
        symbol="h_r",
        aliases=Aliases("rib depth, deck depth, deck height"),
    ).tested_over(0.75 * INCH, 3 * INCH),
    Input(
        "rib_pitch", "rib pitch", LENGTH, "Centres of the ribs", (30, 1200), applies=ON_DECK, symbol="s_r"
    ).tested_over(4.5 * INCH),
    Input(
        "deck_thickness",
        "deck thickness",
        SHEET,
        "Design thickness of the deck",
        (0.2, 5),
        applies=ON_DECK,
        symbol="t_d",
        aliases=Aliases(not_quite=dict.fromkeys(("gauge", "deck gauge"), "deck gauges differ from those of joists")),
    ),
    Input(
        "deck_fy",
        "deck yield stress",
        STRESS,
        "Yield stress of the deck",
        (150, 600),
        230,
        symbol="F_yd",
        role=Role.STEEL_GRADE,
    ),
    Input(
        "deck_web_angle",
        "slope of the deck's webs",
        ANGLE,
        "Slope of the deck's webs, for crippling",
        (45, 90),
        90,
        symbol="θ_d",
        since=Since.TABLES,
    ),
    *_PROPERTIES,
    Input(
        "deck_spans",
        "spans of a deck sheet",
        NUMBER,
        "Spans that each sheet of deck covers; 3 for three or more",
        (1, 3),
        1,
        kind="integer",
        symbol="n_d",
        since=Since.TABLES,
    ),
    flag(
        "composite_deck",
        "composite deck",
        "Whether the deck is embossed to SDI's Type I, and so reinforces the slab",
        False,
        since=Since.TABLES,
    ),
    Input(
        "deck_carbon",
        "carbon in deck",
        NUMBER,
        "Embodied carbon of the deck, kg CO₂e a kg",
        (0, 10),
        2.32,
        symbol="e_d",
        role=Role.CARBON_RATE,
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
    for item, symbol in zip(_PROPERTIES, _USED_SYMBOLS, strict=True)
)
_SDI = "SDI C-2017"
CHECKS = (
    Check(
        "deck_flexure", "deck flexure", MOMENT_PER_WIDTH, "The deck carries the wet slab with a crew or a worker", _SDI
    ),
    Check("deck_shear", "deck shear", LINE_LOAD, "Shear in the deck while wet", _SDI),
    Check(
        "deck_bending_shear",
        "deck bending with shear",
        NUMBER,
        "Hogging with shear in the deck, over a beam",
        f"{_SDI}; AISI S100-16 H2",
    ),
    Check(
        "deck_crippling",
        "deck crippling",
        LINE_LOAD,
        "Crippling of the deck on the beam's flange",
        f"{_SDI}; AISI S100-16 G5",
    ),
    Check(
        "deck_deflection",
        "deck deflection",
        LENGTH,
        "The deck sags at most 1/180 of its clear span and 3/4 in while wet",
        _SDI,
    ),
)
RULES = (
    rule(
        "rib_fit",
        "room for the ribs",
        LENGTH,
        "A rib is narrower than its pitch by at least eight deck thicknesses",
        "geometry",
    ),
    rule(
        "deck_web",
        "deck web slenderness",
        NUMBER,
        "The deck's webs are at most 200 thicknesses high",
        "AISI S100-16 G5",
    ),
    rule(
        "deck_flange",
        "deck flange slenderness",
        NUMBER,
        "The deck's flanges are at most 500 thicknesses wide",
        "AISI S100-16 Table B4.1-1",
    ),
    rule("deck_bearing", "deck bearing", LENGTH, "The flange gives each end of a sheet 1 1/2 in of bearing", _SDI),
)


class Properties(NamedTuple):
    mass: AreaMass
    sagging_modulus: ModulusPerWidth
    hogging_modulus: ModulusPerWidth
    inertia: InertiaPerWidth
    shear_strength: LineLoad


def has_deck(x: Design) -> Real:
    return x.rib_height > 0


def properties_of(x: Design) -> Properties:
    sagging, hogging = (
        deck.effective_section(compressed, x.rib_height, x.rib_pitch, x.deck_thickness, x.deck_fy)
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


@formula("t_av", "mean thickness of concrete", topic=Topic.POUR)
def mean_thickness(slab_thickness: Length, rib_width: Length, rib_height: Length, rib_pitch: Length) -> Length:
    """Concrete for each unit of floor area, ribs included."""
    return slab_thickness + rib_height * least(rib_width / rib_pitch, 1.0)


@formula("l_d", "clear span of the deck")
def clear_span(spacing: Length, flange: Length) -> Length:
    """Span of the deck between the beams' flanges."""
    return greatest(spacing - flange, 1.0)


@formula("t_pd", "concrete ponded in the deck's sag", is_detail=True, clause="EN 1994-1-1 9.3.2")
def deck_ponding(sag: Length, slab_depth: Length, ponding: Real) -> Length:
    """Mean depth of concrete in the deck's sag. It counts from a sag of a tenth of the slab.

    It comes in from half that, so that there is no step (ours).
    """
    return ponding * PONDED_SHARE * sag * clamp(20 * sag / slab_depth - 1, 0.0, 1.0)


@formula("r_n", "nominal crippling load of the deck", clause="AISI S100-16 G5")
def crippling_per_width(upright: Force, angle: Angle, pitch: Length) -> LineLoad:
    """Nominal crippling load of the deck, with two webs in each pitch."""
    return 2 * upright * np.sin(angle * np.pi / 180) / pitch


class Form(NamedTuple):
    """The deck under wet concrete."""

    properties: Properties
    ponded_depth: Length
    thickness: Length  # the mean, of all the concrete on it
    analysis: Analysis


def as_form(x: Design, flange: Length) -> Form:
    own, k, span = properties_of(x), sdi.coefficients(x.deck_spans), clear_span(x.spacing, flange)
    nominal = mean_thickness(x.slab_thickness, x.rib_width, x.rib_height, x.rib_pitch)
    weight = GRAVITY * own.mass
    sag = sdi.form_sag(GRAVITY * x.concrete_density * nominal + weight, k, span, deck.DECK_MODULUS * own.inertia)
    ponded = deck_ponding(sag, x.slab_thickness + x.rib_height, x.ponding)
    loads = sdi.form_loads(GRAVITY * x.concrete_density * (nominal + ponded), weight, x.construction_load)

    def bending(moment: Real, modulus: ModulusPerWidth) -> Ratio:
        return Ratio(moment, design_strength(x.phi_yield, modulus * x.deck_fy))

    def crippling(coefficient: Real, row: aisi_s100.Crippling, bearing: Length) -> Ratio:
        web = aisi_s100.crippling_strength(row, x.rib_height, x.deck_thickness, deck.BEND_RADIUS, bearing, x.deck_fy)
        strength = crippling_per_width(web, x.deck_web_angle, x.rib_pitch)
        return Ratio(sdi.support_force(loads, coefficient, span), design_strength(row.phi, strength))

    is_continuous = x.deck_spans > 1
    hogging = bending(sdi.hogging_moment(loads, k, span), own.hogging_modulus)
    shear = Ratio(sdi.support_force(loads, k.shear, span), design_strength(_PHI_SHEAR, own.shear_strength))
    beside_hogging = k.shear * loads.uniform * span / shear.capacity
    checks = {
        "deck_flexure": worst(bending(sdi.sagging_moment(loads, k, span), own.sagging_modulus), hogging),
        "deck_shear": shear,
        "deck_bending_shear": Ratio(aisi_s100.bending_with_shear(hogging.value, beside_hogging), 1.0).only_if(
            is_continuous
        ),
        "deck_crippling": worst(
            crippling(k.end, aisi_s100.DECK_END, flange / 2),
            crippling(k.inner, aisi_s100.DECK_INTERIOR, flange).only_if(is_continuous),
        ),
        "deck_deflection": Ratio(sag, sdi.allowed_form_sag(span)),
        "rib_fit": Ratio(x.rib_width + 8 * x.deck_thickness, x.rib_pitch),
        "deck_web": Ratio(x.rib_height / x.deck_thickness, 200.0),
        "deck_flange": Ratio(greatest(x.rib_pitch - x.rib_width, x.rib_width) / x.deck_thickness, 500.0),
        "deck_bearing": Ratio(1.5 * INCH, flange / 2),
    }
    on_deck = has_deck(x)
    own = choose(on_deck, own, Properties(0.0, 0.0, 0.0, 0.0, 0.0))
    outputs = {output.name: value for output, value in zip(OUTPUTS, own, strict=True)}
    analysis = Analysis(outputs, {name: check.only_if(on_deck) for name, check in checks.items()})
    thickness = where(on_deck, nominal + ponded, x.slab_thickness)
    return Form(
        own,
        where(on_deck, ponded, 0.0),
        step("t_wet", "mean thickness with the deck's ponding", thickness, LENGTH),
        analysis,
    )


@formula("y_d", "height of the deck's centroid", is_detail=True)
def deck_centroid(rib_width: Length, rib_height: Length, pitch: Length) -> Length:
    """Height of the deck's centroid above its underside."""
    return rib_height * (greatest(pitch - rib_width, 0.0) + rib_height) / (pitch + 2 * rib_height)


@formula("q_d", "strength of the deck across one plane", clause="after EN 1994-1-1 6.6.6.4", topic=Topic.MESH)
def deck_against_splitting(area: Mesh, fy: Stress, spans: Real) -> LineLoad:
    """Strength of the sheets that run on across the beam, their ends being staggered."""
    known_as("A_d", "area of the deck", area, is_detail=True)
    return (1 - 1 / spans) * area * least(fy, aci318.HIGHEST_SHEAR_FY)


def under_slab(x: Design, own: Properties, concrete: Concrete) -> slab_checks.Deck:
    """The deck's area is that of its sheet, or that which its mass gives if less."""
    area = least(own.mass, deck.deck_mass(x.rib_height, x.rib_pitch, x.deck_thickness)) / STEEL_DENSITY
    total = x.slab_thickness + x.rib_height
    depth = total - deck_centroid(x.rib_width, x.rib_height, x.rib_pitch)
    cracked = transformed_section(area, own.inertia, depth, 1.0, x.slab_thickness, deck.DECK_MODULUS / concrete.modulus)
    ribs = least(x.rib_width / x.rib_pitch, 1.0) * total
    return slab_checks.Deck(
        has_deck(x),
        deck.DECK_MODULUS * own.inertia,
        has_deck(x) & (x.composite_deck > 0),
        deck.DECK_MODULUS * cracked.inertia,
        sdi.composite_moment(cracked.inertia, total - cracked.axis, area, depth, x.deck_fy, x.fc, deck.DECK_MODULUS),
        sdi.composite_shear(ribs, own.shear_strength, x.fc, concrete.lightweight),
        deck_against_splitting(area, x.deck_fy, x.deck_spans),
        sdi.widest_spread(x.slab_thickness, total),
    )
