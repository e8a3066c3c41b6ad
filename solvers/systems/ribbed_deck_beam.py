"""A rolled I-beam under a ribbed slab, with studs in the ribs (Lane 1964, and AISC 360 beside it)."""

import numpy as np

from solvers import extrapolation
from solvers.composite import newmark, plastic, slab
from solvers.connectors.ribbed_stud import rib_connection
from solvers.declaration import Analysis, Check, Design, Input, Output, System, choice, flag, rule
from solvers.dimensions import FORCE, GRAVITY, INCH, KIP, KSI, LENGTH, MOMENT, NUMBER, SPRING, STRESS, Force, Real
from solvers.formula import NOTHING, Ratio, choose, greatest, lazily, least, where, whole, worst
from solvers.loads import concentrated, uniform
from solvers.sections import rolled, stock_decks
from solvers.standards import aisc360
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
    steel_deck,
    studs,
    wet_stage,
)
from solvers.systems.parts.ribbed_methods import Beam, behaviour, by_aisc, by_lane, plastic_flexure

MODELS = ("first_yield", "plastic")
#: Cb of a continuous span between props, taken with w l² / 8. The lowest, in an end span, is 1.54.
_PROPPED_GRADIENT = 1.5

INPUTS = (
    floor.SPAN.tested_over(121.5 * INCH),
    floor.SPACING.tested_over(24 * INCH),
    *loading.INPUTS,
    materials.FY.tested_over(38.28 * KSI),
    materials.FC.tested_over(4.3 * KSI, 7.5 * KSI),
    slab_floor.SLAB_THICKNESS.meaning_is("Thickness of the slab above the ribs").tested_over(1.5 * INCH),
    slab_checks.MESH_STOCK,
    slab_checks.MESH_COVER,
    *steel_deck.INPUTS,
    *studs.INPUTS,
    choice("strength_model", "Lane's method, or AISC's", MODELS, "first_yield"),
    *wet_stage.INPUTS,
    wet_stage.FORM_LOAD.meaning_is("Weight of any forms besides the deck").with_default(0),
    Input("brace_spacing", LENGTH, "Centres of sideways braces while wet; 0 as the deck braces it", (0, 40_000), 0),
    flag("braced_props", "Whether the bottom flange is held sideways at each prop", True),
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
    Output("steel_depth", LENGTH, "Depth of the shape"),
    Output("stud_spacing_used", LENGTH, "Centres of the ribs that hold studs"),
    Output("stud_length", LENGTH, "Length of the studs, the shortest allowed"),
    Output("connector_capacity", FORCE, "Nominal strength of one rib's studs, by the method in use"),
    Output("breakdown_load", FORCE, "Lane's breakdown load of one rib, at most AISC's strength"),
    Output("maximum_load", FORCE, "Lane's maximum load of one rib, at most AISC's strength"),
    Output("connection_modulus", SPRING, "Lane's stiffness of one rib"),
)

CHECKS = (
    Check(
        "flexure", MOMENT, "First yield of the bottom flange, or the plastic moment", "Lane (1964); AISC 360-22 I3.2a"
    ),
    Check("concrete_stress", MOMENT, "first_yield: the top of the slab stays within 0.85 fc", "ours, by Lane's method"),
    Check("breakdown", MOMENT, "first_yield: service load does not break the end connection down", "Lane (1964)"),
    slab_floor.connection_check(MOMENT),
    Check("shear", FORCE, "Shear in the web at the support", "AISC 360-22 G2.1"),
    Check("wet_flexure", MOMENT, "The bare beam carries the wet slab", "AISC 360-22 F2 and F3"),
    Check("prop_crippling", FORCE, "Yielding and crippling of the web over a prop", "AISC 360-22 J10.2 and J10.3"),
    Check("prop_sidesway", FORCE, "Without `braced_props`, the web does not sway over a prop", "AISC 360-22 J10.4"),
    wet_stage.SAG_CHECK,
    *deflection.CHECKS,
    *steel_deck.CHECKS,
    *slab_checks.CHECKS,
    rule("interaction", NUMBER, "At least 0.25 of full interaction", "AISC 360-22 Commentary I3.2", is_structural=True),
    rule(
        "slip_capacity",
        NUMBER,
        "plastic: span within 30 ft, half interaction or 16 kip/ft",
        "AISC 360-22 Commentary I3.2",
    ),
    rule("material_limits", STRESS, "plastic: fy at most 75 ksi, and fc from 3 to 10 ksi", "AISC 360-22 I1.3"),
    rule("compact_web", NUMBER, "The web is compact", "AISC 360-22 I3.2a"),
    *steel_deck.RULES,
    *studs.RULES,
    *slab_checks.RULES,
    floor.FIT_RULE,
    deflection.CAMBER_RULE,
    wet_stage.CAMBER_RULE,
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
        is_yielding = wet.moment >= x.fy * shape.inertia / (shape.depth / 2)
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
    centres = studs.stud_centres(x.stud_spacing, x.rib_pitch)

    mass, count = materials.member_mass(shape.area), x.studs_per_rib * whole(x.span / centres)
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
    in_studs, deck_price = count * studs.stud_mass(x) / (x.span * x.spacing), prices.other_steel(x, x.deck_price)
    bill = floor.Bill(mass / x.spacing, cast, count, in_studs, deck_mass, x.deck_carbon, deck_price)
    loads = loading.member_loads(x, floor.structure_mass(cast + deck_mass, mass, x.spacing))
    beam = Beam(shape, member, loads, wet, slab.effective_width(x.spacing, x.span), reach, centres)

    group = where(x.studs_per_rib > 1, 0.85, 1.0)
    by_code = x.studs_per_rib * aisc360.stud_strength(
        x.stud_diameter, x.fc, concrete.modulus, group, aisc360.WEAK_POSITION
    )
    rib = rib_connection(x.rib_width, x.rib_height, x.stud_diameter, x.studs_per_rib, x.fc, concrete.lightweight)
    breakdown = least(rib.breakdown, by_code)
    ribs = slab_floor.connectors_in_half_span(x.span, centres)
    full_force = plastic.full_slab_force(shape.area, x.fy, x.fc, beam.width, x.slab_thickness)
    code_force = slab_floor.connection_force(ribs, by_code, full_force)
    lane_force = slab_floor.connection_force(ribs, breakdown, full_force)

    lane, lane_checks = by_lane(x, beam, breakdown, rib.modulus / centres, lane_force)
    aisc = by_aisc(x, beam, code_force, plastic.degree_of_interaction(code_force, full_force))
    is_plastic, is_lane = (x.strength_model == MODELS.index(name) for name in ("plastic", "first_yield"))
    force = where(is_plastic, code_force, lane_force)
    interaction = plastic.degree_of_interaction(force, full_force)
    method, rib_strength = choose(is_plastic, aisc, lane), where(is_plastic, by_code, breakdown)
    sag = deflection.by_rigidity(x, loads, method.short_term, method.long_term)._replace(
        under_patch=lambda: concentrated.patch_deflection(loads.patch, x.span, method.under_patch)
    )
    shrinkage = newmark.shrinkage_deflection(member.layers(x, concrete.modulus / newmark.CREEP), x.span)
    deflections = deflection.deflections(loads, sag, shrinkage, wet.sag.total, x.props > 0)

    def under_patch(share: Real, slab_force: Force) -> Ratio:
        return plastic_flexure(x, beam, loads.factored_with_patch, slab_force, share)

    ductility = greatest(360 * INCH / x.span, interaction / 0.5, by_code / centres / (16 * KIP / (12 * INCH)))
    own = Analysis(
        outputs={
            "total_depth": shape.depth + x.rib_height + x.slab_thickness,
            "steel_depth": shape.depth,
            "moment_capacity": method.moment,
            "plastic_moment": aisc.moment,
            "yield_moment": lane.moment,
            "interaction": interaction,
            "stud_spacing_used": centres,
            "stud_length": studs.stud_length(x.stud_diameter, x.rib_height),
            "connector_capacity": rib_strength,
            "breakdown_load": breakdown,
            "maximum_load": least(rib.maximum, by_code),
            "connection_modulus": rib.modulus,
            "ponded_depth": form.ponded_depth + wet.sag.ponded_depth,
            **extrapolation.outputs(INPUTS, x),
        },
        checks={
            "flexure": method.flexure,
            "concrete_stress": lane_checks.concrete_stress.only_if(is_lane),
            "breakdown": lane_checks.breakdown.only_if(is_lane),
            "connection": slab_floor.check_connection(x, loads, ribs * rib_strength, full_force, under_patch),
            "interaction": Ratio(0.25, interaction),
            "material_limits": worst(Ratio(x.fy, 75 * KSI), Ratio(x.fc, 10 * KSI), Ratio(3 * KSI, x.fc)).only_if(
                is_plastic
            ),
            "member_fit": Ratio(shape.flange, x.spacing),
            "slip_capacity": Ratio(1.0, ductility).only_if(is_plastic),
        },
        behaviour=lambda: behaviour(x, beam, breakdown, rib.modulus / centres, sag.short_term, is_lane),
    )
    return (
        wet_stage.check_sag(x, wet)
        | own
        | _check_bare_beam(x, beam)
        | form.analysis
        | studs.check_detailing(x, shape, centres)
        | deflection.check_deflection(x, deflections)
        | slab_floor.check_slab(x, member, loads, bill, force, deck=steel_deck.under_slab(x, form.properties, concrete))
        | slab_floor.slab_vibration(x, member, loads, form.thickness - form.ponded_depth)
    )


SYSTEM = System(
    name="ribbed_deck_beam",
    summary="A rolled I-beam under a slab on ribbed deck, with studs in the ribs",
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
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        *wet_stage.ASSUMPTIONS,
        "The ribs run across the beam. Their concrete adds weight to it but no strength.",
        "With `braced_props`, the default, every prop must hold the bottom flange sideways.",
        "The deck is unpropped, and fastened to each beam every 18 in. Only a `composite_deck` reinforces the slab.",
        "The mesh lies at the mid-depth of the slab above the ribs.",
        "Studs are 450 MPa (65 ksi), in the weak position, and as short as the rules allow.",
        "A single stud stands over the web. The strength of the studs is spread evenly along the beam.",
    ),
    not_checked=(*floor.NOT_CHECKED, *wet_stage.NOT_CHECKED, "The deck's fasteners"),
)
