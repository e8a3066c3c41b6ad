"""A rolled I-beam under a ribbed slab, with studs in the ribs (Lane 1964, and AISC 360 beside it)."""

import numpy as np

from solvers import extrapolation
from solvers.composite import slab
from solvers.declaration import (
    Aliases,
    Analysis,
    Check,
    Condition,
    Design,
    Input,
    Output,
    Role,
    Since,
    System,
    choice,
    flag,
    rule,
)
from solvers.dimensions import (
    FORCE,
    GRAVITY,
    INCH,
    KSI,
    LENGTH,
    MOMENT,
    NUMBER,
    SPRING,
    STRESS,
)
from solvers.formula import NOTHING, Ratio, greatest, lazily, least, where
from solvers.loads import uniform
from solvers.sections import rolled, stock_decks
from solvers.standards import aisc360
from solvers.symbols import Symbol
from solvers.systems.drawings import ribbed_deck_beam_drawing
from solvers.systems.parts import (
    curves,
    deflection,
    floor,
    loading,
    materials,
    prices,
    slab_checks,
    slab_floor,
    slab_mesh,
    steel_deck,
    studs,
    wet_stage,
)
from solvers.systems.parts.finished_beam import MODELS, check_finished_beam
from solvers.systems.parts.ribbed_methods import (
    Beam,
)

#: Cb of a continuous span between props, taken with w l² / 8. The lowest, in an end span, is 1.54.
_PROPPED_GRADIENT = 1.5

INPUTS = (
    floor.SPAN.tested_over(121.5 * INCH),
    floor.SPACING.tested_over(24 * INCH),
    *loading.INPUTS,
    materials.FY.tested_over(38.28 * KSI),
    materials.FC.tested_over(4.3 * KSI, 7.5 * KSI),
    slab_floor.SLAB_THICKNESS.meaning_is("Thickness of the slab above the ribs").tested_over(1.5 * INCH),
    slab_mesh.MESH_STOCK,
    slab_mesh.MESH_COVER,
    *steel_deck.INPUTS,
    *studs.INPUTS,
    choice("strength_model", "strength method", "Lane's method, or AISC's", MODELS, "first_yield"),
    *wet_stage.INPUTS,
    wet_stage.FORM_LOAD.meaning_is("Weight of any forms besides the deck").with_default(0),
    Input(
        "brace_spacing",
        "brace spacing",
        LENGTH,
        "Centres of sideways braces while wet; 0 as the deck braces it",
        (0, 40_000),
        0,
        symbol="L_b",
        role=Role.CENTRES,
        aliases=Aliases(hints="brace braced unbraced bracing restraint unrestrained lb"),
    ),
    flag(
        "braced_props",
        "braced props",
        "Whether the bottom flange is held sideways at each prop",
        True,
        since=Since.TABLES,
        matters_with="props",
    ),
    materials.STEEL_MODULUS.with_default(200_000),
    materials.STEEL_CARBON.with_default(1.22),
    *materials.CONCRETE_INPUTS,
    *floor.FLOOR_INPUTS,
    prices.DECK,
    materials.PHI_PLASTIC,
    materials.PHI_YIELD,
    materials.PHI_CONNECTOR,
)

OUTPUTS = (
    *floor.FLOOR_OUTPUTS,
    *slab_floor.SLAB_OUTPUTS,
    *wet_stage.OUTPUTS,
    *steel_deck.OUTPUTS,
    Output("steel_depth", "depth of the shape", LENGTH, "Depth of the shape"),
    Output(
        "stud_spacing_used",
        "stud spacing used",
        LENGTH,
        "Centres of the ribs that hold studs",
        stands_for="stud_spacing",
    ),
    Output("stud_length", "stud length", LENGTH, "Length of the studs, the shortest allowed"),
    Output(
        "connector_capacity", "connector capacity", FORCE, "Nominal strength of one rib's studs, by the method in use"
    ),
    Output(
        "breakdown_load", "breakdown load of a rib", FORCE, "Lane's breakdown load of one rib, at most AISC's strength"
    ),
    Output("maximum_load", "maximum load of a rib", FORCE, "Lane's maximum load of one rib, at most AISC's strength"),
    Output("connection_modulus", "stiffness of a rib", SPRING, "Lane's stiffness of one rib"),
)

CHECKS = (
    Check(
        "flexure",
        "flexure",
        MOMENT,
        "First yield or the plastic moment with the slab, or the bare steel alone",
        "Lane (1964); AISC 360-22 I3.2a",
        role=Role.STRENGTH,
        aliases=Aliases("bending, moment"),
    ),
    Check(
        "concrete_stress",
        "concrete stress",
        MOMENT,
        "first_yield: the top of the slab stays within 0.85 fc",
        "ours, by Lane's method",
        role=Role.STRENGTH,
    ),
    Check(
        "breakdown",
        "connection breakdown in service",
        MOMENT,
        "first_yield: service load does not break the end connection down, or the steel alone passes",
        "Lane (1964)",
    ),
    slab_floor.connection_check(MOMENT),
    Check(
        "shear",
        "shear",
        FORCE,
        "Shear in the web at the support",
        "AISC 360-22 G2.1",
        role=Role.STRENGTH,
        aliases=Aliases("web shear"),
        demand=Symbol("V_max", "greater shear, finished or wet"),
    ),
    Check(
        "wet_flexure",
        "flexure while wet",
        MOMENT,
        "The bare beam carries the wet slab",
        "AISC 360-22 F2 and F3",
        role=Role.WHILE_WET,
    ),
    Check(
        "prop_crippling",
        "crippling over a prop",
        FORCE,
        "Yielding and crippling of the web over a prop",
        "AISC 360-22 J10.2 and J10.3",
        role=Role.WHILE_WET,
    ),
    Check(
        "prop_sidesway",
        "web sway over a prop",
        FORCE,
        "Without `braced_props`, the web does not sway over a prop",
        "AISC 360-22 J10.4",
        role=Role.WHILE_WET,
    ),
    wet_stage.SAG_CHECK,
    *deflection.CHECKS,
    *steel_deck.CHECKS,
    *slab_checks.CHECKS,
    slab_floor.interaction_rule("AISC 360-22 Commentary I3.2"),
    rule(
        "slip_capacity",
        "stud slip capacity",
        STRESS,
        "plastic: as `interaction`, whose least degree allows for the studs' slip capacity",
        "AISC 360-22 Commentary I3.2",
    ),
    rule(
        "material_limits", "concrete limits of the method", STRESS, "plastic: fc from 3 to 10 ksi", "AISC 360-22 I1.3"
    ),
    materials.CONCRETE_RULE,
    rule(
        "solid_slab",
        "method for a solid slab",
        NUMBER,
        "A solid slab needs `strength_model: plastic`, as Lane's laws are for ribs",
        "ours",
    ),
    rule("compact_web", "compact web", NUMBER, "The web is compact", "AISC 360-22 I3.2a"),
    *steel_deck.RULES,
    *studs.RULES,
    *slab_mesh.RULES,
    floor.FIT_RULE,
    deflection.CAMBER_RULE,
    wet_stage.CAMBER_RULE,
)

CONDITIONS = (
    Condition(
        "Every prop must hold the bottom flange sideways, as `braced_props` says. On props that do not, a light beam "
        "fails while the concrete is wet: set it to false to check that.",
        lambda design: (design["props"] > 0) & (design["braced_props"] > 0),
    ),
    Condition(
        "The forms of the solid slab must hold the top flange sideways while the concrete is wet. If they do not, "
        "give `brace_spacing`.",
        lambda design: (design["rib_height"] == 0) & (design["brace_spacing"] == 0),
    ),
    Condition(
        "The forms of the solid slab are taken to weigh nothing. If the beam carries them, give `form_load`.",
        lambda design: (design["rib_height"] == 0) & (design["form_load"] == 0),
    ),
    *wet_stage.CONDITIONS,
    *slab_floor.CONDITIONS,
)


def _check_bare_beam(x: Design, beam: Beam) -> Analysis:
    shape, wet = beam.shape, beam.wet.actions
    sagging = aisc360.flexural_strength(shape, x.fy, x.steel_modulus, least(x.brace_spacing, x.span), 1.0)
    # Over a prop the bottom flange is in compression, and the deck does not brace that.
    unbraced = where(x.braced_props > 0, beam.wet.length, x.span)
    hogging = aisc360.flexural_strength(shape, x.fy, x.steel_modulus, unbraced, _PROPPED_GRADIENT)
    strength = where(x.props > 0, least(sagging, hogging), sagging)
    shear = aisc360.shear_strength(shape, x.fy, x.steel_modulus)
    reaction = greatest(uniform.end_shear(beam.loads.factored, x.span), wet.shear)
    bearing = aisc360.web_bearing_strength(shape, x.fy, x.steel_modulus, x.prop_bearing)

    def sidesway() -> Ratio:
        is_yielding = wet.hogging >= x.fy * shape.inertia / (shape.depth / 2)
        return Ratio(wet.prop_reaction, aisc360.web_sidesway_strength(shape, x.span, is_yielding))

    return Analysis(
        outputs={"bare_moment_capacity": strength, "shear_capacity": shear},
        checks={
            "wet_flexure": Ratio(wet.moment, floor.design_strength(x.phi_yield, strength)),
            "prop_crippling": Ratio(wet.prop_reaction, bearing).only_if(x.props > 0),
            "prop_sidesway": lazily((x.props > 0) & (x.braced_props == 0), sidesway, NOTHING),
            "shear": Ratio(reaction, floor.design_strength(aisc360.shear_phi(shape, x.fy, x.steel_modulus), shear)),
            "compact_web": Ratio(shape.web_height / shape.web_thickness, 3.76 * np.sqrt(x.steel_modulus / x.fy)),
        },
    )


def analyse(x: Design) -> Analysis:
    shape, concrete = rolled.shape_of(x), materials.concrete_of(x)
    reach = shape.depth / 2 + x.rib_height + x.slab_thickness
    member = slab_floor.SlabMember(shape.area, shape.inertia, reach - x.slab_thickness / 2, concrete)
    fixed, mass = studs.studs_of(x, concrete), materials.member_mass(shape.area)

    form = steel_deck.as_form(x, shape.flange)
    deck_mass = form.properties.mass
    pour = wet_stage.Pour(
        GRAVITY * (mass + deck_mass * x.spacing),
        loading.weight_on_member(x.concrete_density * form.thickness, x.spacing),
        x.form_load * x.spacing,
        x.spacing,
    )
    wet = wet_stage.analyse(x, pour, shape.inertia)
    cast = x.concrete_density * (form.thickness + wet.sag.ponded_depth)
    in_studs = fixed.count * studs.stud_mass(x) / (x.span * x.spacing)
    deck_price = prices.other_steel(x, x.deck_price)
    bill = floor.Bill(mass / x.spacing, cast, fixed.count, in_studs, deck_mass, x.deck_carbon, deck_price)
    loads = loading.member_loads(x, floor.structure_mass(cast + deck_mass, mass, x.spacing))

    beam = Beam(shape, member, loads, wet, slab.effective_width(x.spacing, x.span), reach, fixed)
    finished, force = check_finished_beam(x, beam)
    own = Analysis(
        outputs={
            "total_depth": shape.depth + x.rib_height + x.slab_thickness,
            "steel_depth": shape.depth,
            "stud_spacing_used": fixed.centres,
            "stud_length": studs.stud_length(x),
            "ponded_depth": form.ponded_depth + wet.sag.ponded_depth,
            **extrapolation.outputs(INPUTS, x),
        },
        checks={"member_fit": Ratio(shape.flange, x.spacing)},
    )
    return (
        wet_stage.check_sag(x, wet)
        | own
        | finished
        | _check_bare_beam(x, beam)
        | form.analysis
        | materials.check_concrete(x, concrete)
        | studs.check_detailing(x, shape, fixed.centres)
        | slab_floor.check_slab(x, member, loads, bill, force, deck=steel_deck.under_slab(x, form.properties, concrete))
        | slab_floor.slab_vibration(x, member, loads, form.thickness - form.ponded_depth)
    )


SYSTEM = System(
    name="ribbed_deck_beam",
    summary="A rolled I-beam with studs, under a slab on ribbed deck or a solid one",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=ribbed_deck_beam_drawing,
    curves=curves.traced(analyse, ("flexure", "concrete_stress", "connection", "shear")),
    section=("shape",),
    objectives=("steel", "total_depth"),
    catalogue=rolled.CATALOGUE,
    other_catalogues=(stock_decks.CATALOGUE,),
    conditions=CONDITIONS,
    connectors="studs",
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        *wet_stage.ASSUMPTIONS,
        "The ribs run across the beam. Their concrete adds weight to it but no strength.",
        "With `braced_props`, the default, every prop must hold the bottom flange sideways.",
        "The deck is unpropped, and fastened to each beam every 18 in. Only a `composite_deck` reinforces the slab.",
        "A `composite_deck` of two or more spans has its sheets' ends staggered, so that some run on over every beam.",
        "The mesh lies at the mid-depth of the slab above the ribs.",
        "Studs are 450 MPa (65 ksi), in the weak position of a rib, and as short as the rules allow.",
        "A single stud stands over the web. The strength of the studs is spread evenly along the beam.",
    ),
    not_checked=(*floor.NOT_CHECKED, *wet_stage.NOT_CHECKED, "The deck's fasteners"),
)
