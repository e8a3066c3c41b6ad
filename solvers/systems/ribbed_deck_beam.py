"""A rolled I-beam under a ribbed slab, with studs in the ribs (Lane 1964, and AISC 360 beside it)."""

from typing import NamedTuple

import numpy as np

from solvers.composite import first_yield, newmark, plastic, slab
from solvers.connectors.ribbed_stud import rib_connection
from solvers.declaration import Analysis, Check, Design, Input, Output, System, choice, rule
from solvers.dimensions import (
    FORCE,
    INCH,
    KIP,
    KSI,
    LENGTH,
    MOMENT,
    NUMBER,
    SPRING,
    STRESS,
    Force,
    Inertia,
    Length,
    Moment,
    Real,
    Rigidity,
    Stress,
)
from solvers.formula import Ratio, either, greatest, least, where, whole, worst
from solvers.sections import deck, rolled
from solvers.standards import aci318, aisc360
from solvers.systems.drawings import ribbed_deck_beam_drawing
from solvers.systems.parts import floor, materials, ribbed_deck, slab_floor, wet_stage

MODELS = ("first_yield", "plastic")
#: Cb of a continuous span between props, taken with w l² / 8. The lowest, in an end span, is 1.54.
_PROPPED_GRADIENT = 1.5

INPUTS = (
    floor.SPAN.tested_over(121.5 * INCH),
    floor.SPACING.tested_over(24 * INCH),
    *floor.LOAD_INPUTS,
    materials.FY.tested_over(38.28 * KSI),
    materials.FC.tested_over(4.3 * KSI, 7.5 * KSI),
    slab_floor.SLAB_THICKNESS.meaning_is("Thickness of the slab above the ribs").tested_over(1.5 * INCH),
    *ribbed_deck.INPUTS,
    choice("strength_model", "Lane's method, or AISC's", MODELS, "first_yield"),
    wet_stage.PROPS,
    Input("brace_spacing", LENGTH, "Centres of sideways braces while wet; 0 as the deck braces it", (0, 40_000), 0),
    materials.STEEL_MODULUS.with_default(200_000),
    materials.STEEL_CARBON.with_default(1.22),
    *materials.CONCRETE_INPUTS,
    *floor.FLOOR_INPUTS,
    materials.PHI_PLASTIC,
    materials.PHI_YIELD,
    materials.PHI_CONNECTOR,
)

OUTPUTS = (
    *floor.FLOOR_OUTPUTS,
    *slab_floor.SLAB_OUTPUTS,
    *wet_stage.OUTPUTS,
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
    Check("shear", FORCE, "Shear in the web at the support", "AISC 360-22 G2.1"),
    Check("wet_flexure", MOMENT, "The bare beam carries the wet slab", "AISC 360-22 F2 and F3"),
    *floor.DEFLECTION_CHECKS,
    *ribbed_deck.CHECKS,
    *slab_floor.SLAB_CHECKS,
    rule("interaction", NUMBER, "At least 0.25 of full interaction", "AISC 360-22 Commentary I3.2"),
    rule(
        "slip_capacity",
        NUMBER,
        "plastic: span within 30 ft, half interaction or 16 kip/ft",
        "AISC 360-22 Commentary I3.2",
    ),
    rule("material_limits", STRESS, "plastic: fy at most 75 ksi, and fc from 3 to 10 ksi", "AISC 360-22 I1.3"),
    rule("compact_web", NUMBER, "The web is compact", "AISC 360-22 I3.2a"),
    *ribbed_deck.RULES,
    floor.FIT_RULE,
    floor.CAMBER_RULE,
)


class _Beam(NamedTuple):
    shape: rolled.Shape
    member: slab_floor.SlabMember
    loads: floor.Loads
    width: Length
    reach: Length  # from the steel's centroid to the top of the slab
    centres: Length


class _Method(NamedTuple):
    moment: Moment  # nominal
    flexure: Ratio
    short_term: Rigidity
    long_term: Rigidity


def _plastic_strength(x: Design, beam: _Beam, force: Force) -> tuple[Moment, Ratio]:
    couple = plastic.slab_couple(force, beam.reach, x.fc, beam.width)
    moment = plastic.plastic_moment(rolled.bands(beam.shape), x.fy, force, couple)
    return moment, Ratio(
        floor.midspan_moment(beam.loads.factored, x.span), floor.design_strength(x.phi_plastic, moment)
    )


def _cracked_inertia(x: Design, beam: _Beam, concrete_modulus: Stress) -> Inertia:
    shape, ratio = beam.shape, x.steel_modulus / concrete_modulus
    return first_yield.transformed_section(
        shape.area, shape.inertia, beam.reach, beam.width, x.slab_thickness, ratio
    ).inertia


def _by_lane(
    x: Design, beam: _Beam, breakdown: Force, slip_modulus: Stress, force: Force
) -> tuple[_Method, dict[str, Ratio]]:
    """Newmark's slab never cracks, so a thick one over a small beam would carry the floor in plain concrete.

    Strength is therefore held to the plastic moment, and stiffness to that of the cracked section (ours).
    """
    shape, modulus = beam.shape, beam.member.concrete.modulus
    layers = beam.member.layers(x, modulus)
    response = newmark.uniform_response(layers, slip_modulus, x.span, 1.0)
    steel = first_yield.extreme_fibre(layers, response, shape.area, x.steel_modulus, shape.depth / 2)
    top = first_yield.extreme_fibre(layers, response, beam.width * x.slab_thickness, modulus, x.slab_thickness / 2)
    nominal = first_yield.breakdown_moment(response, breakdown, beam.centres)
    factored = floor.design_strength(x.phi_connector, nominal)
    bare_modulus = shape.inertia / (shape.depth / 2)

    def flexure(moments: wet_stage.Stages) -> Ratio:
        total = moments.bare + moments.composite
        strength = first_yield.two_stage_strength(steel, x.fy, factored, moments.bare / total, bare_modulus)
        return Ratio(total, floor.design_strength(x.phi_yield, strength))

    crushing = first_yield.two_stage_strength(top, 0.85 * x.fc, factored, 0.0, bare_modulus)
    checks = {
        "concrete_stress": wet_stage.worst_combination(
            x, beam.loads, lambda moments: Ratio(moments.composite, floor.design_strength(x.phi_yield, crushing))
        ),
        "breakdown": Ratio(wet_stage.stages(x, beam.loads, 1.0, 1.0).composite, nominal),
    }

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        slipping = newmark.slip_rigidity(beam.member.layers(x, concrete_modulus), slip_modulus, x.span)
        return least(slipping, x.steel_modulus * _cracked_inertia(x, beam, concrete_modulus))

    plastic_moment, plastic_flexure = _plastic_strength(x, beam, force)
    method = _Method(
        least(first_yield.two_stage_strength(steel, x.fy, nominal, 0.0, bare_modulus), plastic_moment),
        worst(wet_stage.worst_combination(x, beam.loads, flexure), plastic_flexure),
        rigidity(modulus),
        rigidity(modulus / newmark.CREEP),
    )
    return method, checks


def _by_aisc(x: Design, beam: _Beam, force: Force, interaction: Real) -> _Method:
    shape, modulus = beam.shape, beam.member.concrete.modulus
    moment, flexure = _plastic_strength(x, beam, force)
    lever = beam.reach - aci318.block_depth(force, x.fc, beam.width) / 2
    lower_bound = aisc360.lower_bound_inertia(shape.area, shape.inertia, lever, force, x.fy)

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        """The lower bound takes no account of the concrete's modulus, so under creep the other can be lower still."""
        partial = aisc360.partial_inertia(shape.inertia, _cracked_inertia(x, beam, concrete_modulus), interaction)
        return x.steel_modulus * least(lower_bound, partial)

    return _Method(moment, flexure, rigidity(modulus), rigidity(modulus / newmark.CREEP))


def _check_bare_beam(x: Design, shape: rolled.Shape, loads: floor.Loads) -> Analysis:
    wet = wet_stage.wet_actions(loads.self_weight, x.spacing, x.span, x.props)
    sagging = aisc360.flexural_strength(shape, x.fy, x.steel_modulus, least(x.brace_spacing, x.span), 1.0)
    # Over a prop the bottom flange is in compression, and the deck does not brace that.
    hogging = aisc360.flexural_strength(shape, x.fy, x.steel_modulus, wet.length, _PROPPED_GRADIENT)
    strength = where(x.props > 0, least(sagging, hogging), sagging)
    shear = aisc360.shear_strength(shape, x.fy, x.steel_modulus)
    reaction = greatest(floor.end_shear(loads.factored, x.span), wet.shear)
    return Analysis(
        outputs={
            "bare_moment_capacity": strength,
            "shear_capacity": shear,
            "wet_deflection": wet_stage.wet_deflection(x, loads, shape.inertia),
        },
        checks={
            "wet_flexure": Ratio(wet.moment, floor.design_strength(x.phi_yield, strength)),
            "shear": Ratio(reaction, floor.design_strength(aisc360.shear_phi(shape, x.fy, x.steel_modulus), shear)),
            "compact_web": Ratio(shape.web_height / shape.web_thickness, 3.76 * np.sqrt(x.steel_modulus / x.fy)),
        },
    )


def analyse(x: Design) -> Analysis:
    shape, concrete = rolled.shape_of(x), materials.concrete_of(x)
    reach = shape.depth / 2 + x.rib_height + x.slab_thickness
    member = slab_floor.SlabMember(shape.area, shape.inertia, reach - x.slab_thickness / 2, concrete)
    centres = ribbed_deck.stud_centres(x.stud_spacing, x.rib_pitch)

    mass, count = materials.member_mass(shape.area), x.studs_per_rib * whole(x.span / centres)
    thickness = ribbed_deck.mean_thickness(x.slab_thickness, x.rib_width, x.rib_height, x.rib_pitch)
    deck_mass = deck.deck_mass(x.rib_height, x.rib_pitch, x.deck_thickness)
    without_studs = floor.Bill(mass / x.spacing, x.concrete_density * thickness, deck_mass, x.deck_carbon)
    bill = without_studs.with_more_steel(count * ribbed_deck.stud_mass(x) / (x.span * x.spacing))
    structure = floor.structure_mass(bill.concrete + deck_mass, mass, x.spacing)
    loads = floor.member_loads(structure, x.dead_load, x.live_load, x.spacing)
    beam = _Beam(shape, member, loads, slab.effective_width(x.spacing, x.span), reach, centres)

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

    lane, lane_checks = _by_lane(x, beam, breakdown, rib.modulus / centres, lane_force)
    aisc = _by_aisc(x, beam, code_force, plastic.degree_of_interaction(code_force, full_force))
    is_plastic, is_lane = (x.strength_model == MODELS.index(name) for name in ("plastic", "first_yield"))
    force = where(is_plastic, code_force, lane_force)
    interaction = plastic.degree_of_interaction(force, full_force)
    deflections = wet_stage.staged_deflections(
        x,
        loads,
        shape.inertia,
        where(is_plastic, aisc.short_term, lane.short_term),
        where(is_plastic, aisc.long_term, lane.long_term),
        newmark.shrinkage_deflection(member.layers(x, concrete.modulus / newmark.CREEP), x.span),
    )
    ductility = greatest(360 * INCH / x.span, interaction / 0.5, by_code / centres / (16 * KIP / (12 * INCH)))
    own = Analysis(
        outputs={
            "total_depth": shape.depth + x.rib_height + x.slab_thickness,
            "steel_depth": shape.depth,
            "connector_count": count,
            "moment_capacity": where(is_plastic, aisc.moment, lane.moment),
            "plastic_moment": aisc.moment,
            "yield_moment": lane.moment,
            "interaction": interaction,
            "stud_spacing_used": centres,
            "stud_length": ribbed_deck.stud_length(x.stud_diameter, x.rib_height),
            "connector_capacity": where(is_plastic, by_code, breakdown),
            "breakdown_load": breakdown,
            "maximum_load": least(rib.maximum, by_code),
            "connection_modulus": rib.modulus,
        },
        checks={
            "flexure": either(is_plastic, aisc.flexure, lane.flexure),
            **{name: ratio.only_if(is_lane) for name, ratio in lane_checks.items()},
            "interaction": Ratio(0.25, interaction),
            "material_limits": worst(Ratio(x.fy, 75 * KSI), Ratio(x.fc, 10 * KSI), Ratio(3 * KSI, x.fc)).only_if(
                is_plastic
            ),
            "member_fit": Ratio(shape.flange, x.spacing),
            "slip_capacity": Ratio(1.0, ductility).only_if(is_plastic),
        },
    )
    return (
        own
        | _check_bare_beam(x, shape, loads)
        | ribbed_deck.check_deck(x, bill.concrete, deck_mass)
        | ribbed_deck.check_detailing(x, shape, centres)
        | floor.check_deflection(x, deflections)
        | slab_floor.check_slab(x, member, loads, bill, force)
        | slab_floor.least_materials(x, member, without_studs)
        | slab_floor.slab_vibration(x, member, loads, thickness)
    )


SYSTEM = System(
    name="ribbed_deck_beam",
    summary="A rolled I-beam under a slab on ribbed deck, with studs in the ribs",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=ribbed_deck_beam_drawing,
    section=("shape",),
    objectives=("steel", "total_depth"),
    catalogue=rolled.CATALOGUE,
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        *wet_stage.ASSUMPTIONS,
        "The ribs run across the beam. Their concrete adds weight but no strength, and the deck is only formwork.",
        "The deck has upright webs and no stiffeners, and spans simply between beams, unpropped.",
        "Studs are 450 MPa (65 ksi), in the weak position, and as short as the rules allow.",
    ),
    not_checked=(*slab_floor.NOT_CHECKED, *wet_stage.NOT_CHECKED, "Shear, crippling and fixing of the deck"),
)
