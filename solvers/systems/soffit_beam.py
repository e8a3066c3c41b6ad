"""A concrete beam cast in a lipped channel, which is its soffit and its only tension steel (Abdel-Sayed 1982)."""

from solvers import extrapolation
from solvers.composite import plastic
from solvers.composite.counted_stress import counted_stress
from solvers.composite.reinforced import Reinforced, lever_at_bond_failure, reinforced_section, stress_at_lips
from solvers.connectors import soffit_bond
from solvers.declaration import Aliases, Analysis, Check, Design, Input, Output, Role, Since, System, choice, rule
from solvers.dimensions import (
    FORCE,
    GRAVITY,
    INCH,
    KSI,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    STRESS,
    Force,
    Length,
    Real,
    Stress,
)
from solvers.formula import TINY, Ratio, best, formula, greatest, least, where
from solvers.loads import uniform
from solvers.sections import channel, trough
from solvers.standards import aci318, aisi_s100
from solvers.symbols import Symbol
from solvers.systems.drawings import soffit_beam_drawing
from solvers.systems.parts import (
    cold_formed,
    concrete_sizes,
    curves,
    deflection,
    floor,
    loading,
    materials,
    soffit_stiffness,
    stirrups,
    vibration,
    webs,
    wet_stage,
)

EMBOSSMENTS = ("none", "round", "oval")

INPUTS = (
    floor.SPAN.tested_over(84 * INCH, 121 * INCH),
    floor.SPACING,
    *loading.INPUTS,
    materials.FY.tested_over(39 * KSI, 74.4 * KSI),
    materials.FC.tested_over(3.8 * KSI, 5.67 * KSI),
    Input(
        "width",
        "width",
        LENGTH,
        "Width of the beam and of its channel",
        (25, 1500),
        symbol="b",
        role=Role.OVERALL_SIZE,
        aliases=concrete_sizes.WIDTH,
    ).tested_over(4 * INCH, 6 * INCH),
    Input(
        "beam_depth",
        "beam depth",
        LENGTH,
        "Depth of the beam, channel included",
        (50, 2500),
        symbol="h",
        role=Role.OVERALL_SIZE,
        aliases=concrete_sizes.DEPTH,
    ).tested_over(12 * INCH, 16 * INCH),
    cold_formed.LEG.tested_over(1 * INCH, 3.5 * INCH),
    cold_formed.LIP.tested_over(0.5 * INCH),
    cold_formed.THICKNESS.tested_over(0.048 * INCH, 0.075 * INCH),
    cold_formed.RADIUS,
    choice("embossment", "embossment", "Dimples pressed into the channel", EMBOSSMENTS),
    Input(
        "shear_bond_k1",
        "shear-bond slope",
        NUMBER,
        "Slope of your shear-bond tests, with fc in MPa",
        (0, 100),
        if_blank="not checked",
        needs="shear_bond_k2",
        symbol="k_1",
    ),
    Input(
        "shear_bond_k2",
        "shear-bond intercept",
        STRESS,
        "Intercept of your shear-bond tests",
        (0, 1000),
        if_blank="not checked",
        needs="shear_bond_k1",
        symbol="k_2",
    ),
    *wet_stage.INPUTS,
    wet_stage.FORM_LOAD.meaning_is("Weight of the side forms, for each unit of their own area"),
    wet_stage.BRACE_SPACING,
    materials.STEEL_MODULUS,
    materials.STEEL_CARBON,
    *materials.CONCRETE_INPUTS,
    *floor.FLOOR_INPUTS,
    materials.PHI_PLASTIC,
    materials.PHI_YIELD,
    materials.PHI_SHEAR,
    materials.PHI_CONNECTOR,
)

OUTPUTS = (
    *floor.FLOOR_OUTPUTS,
    *cold_formed.CHANNEL_OUTPUTS,
    *cold_formed.BUCKLING_OUTPUTS,
    *wet_stage.OUTPUTS,
    wet_stage.BRACE_OUTPUT,
    Output(
        "fy_counted",
        "counted steel stress",
        STRESS,
        "Stress at which the steel is counted; under fy if the lips would not yield",
        role=Role.COUNTED_STRESS,
        since=Since.DEFINITIONS,
    ),
    Output("effective_depth", "effective depth", LENGTH, "From the top of the beam to the channel's centroid"),
    Output(
        "cracking_shear",
        "shear at diagonal cracking",
        FORCE,
        "Nominal shear at diagonal cracking, by the paper's Eq. 7",
    ),
    Output("bond_capacity", "bond capacity", FORCE, "Nominal end shear at bond failure"),
    Output(
        "elastic_bond_force",
        "bond force in service",
        LINE_LOAD,
        "Bond force at the support under service load, uncracked (the paper's Eq. 4)",
    ),
    *stirrups.OUTPUTS,
)

CHECKS = (
    Check(
        "flexure",
        "flexure",
        MOMENT,
        "Bending with the whole channel yielded",
        "Abdel-Sayed (1982), Eq. 2 and 3",
        role=Role.STRENGTH,
        aliases=Aliases("bending, moment"),
    ),
    Check(
        "shear",
        "shear",
        FORCE,
        "Shear at the support, with no credit for stirrups",
        "Abdel-Sayed (1982), Eq. 7; ACI 318-19 22.5",
        role=Role.STRENGTH,
        aliases=Aliases("web shear"),
        demand=Symbol("V_max", "greater shear, finished or wet"),
    ),
    Check(
        "bond",
        "bond",
        LINE_LOAD,
        "Bond between the channel and the concrete",
        "Abdel-Sayed (1982), Eq. 6",
        role=Role.STRENGTH,
    ),
    Check(
        "shear_bond",
        "shear-bond",
        FORCE,
        "Shear-bond, where its constants are given",
        "Abdel-Sayed (1982), Eq. 8",
        role=Role.STRENGTH,
    ),
    Check(
        "wet_flexure",
        "flexure while wet",
        MOMENT,
        "Buckling of the bare channel under wet concrete",
        "Abdel-Sayed (1982), Eq. 1; AISI S100-16 F",
        role=Role.WHILE_WET,
    ),
    Check(
        "wet_bending_shear",
        "bending with shear while wet",
        NUMBER,
        "Shear in the legs while wet, with bending over a prop",
        "AISI S100-16 G2.1 and H2",
        role=Role.WHILE_WET,
    ),
    *webs.PROP_CHECKS,
    *deflection.CHECKS,
    rule(
        "strain_limit",
        "steel strain at failure",
        LENGTH,
        "The section is tension-controlled, by the strain in the channel's back",
        "ACI 318-19 9.3.3.1",
    ),
    rule(
        "legs_yield",
        "yield of the legs",
        STRESS,
        "The lips reach the stress counted. At 1 they limit it, so it never fails",
        "ours",
    ),
    rule(
        "minimum_steel",
        "least steel",
        NUMBER,
        "The least ratio of tension steel, or a third more than is needed",
        "ACI 318-19 9.6.1",
    ),
    rule("lips", "lips", LENGTH, "The channel has lips, which make the bond", "Abdel-Sayed (1982)"),
    rule("deep_beam", "span over depth", LENGTH, "The span is at least four depths", "ACI 318-19 9.9.1.1"),
    rule(
        "proportion",
        "depth over width",
        LENGTH,
        "The beam is at most four widths deep; those tested were at most three",
        "ours",
    ),
    materials.CONCRETE_RULE,
    floor.FIT_RULE,
    *cold_formed.CHANNEL_RULES,
    webs.PROP_RULE,
    *stirrups.RULES,
    deflection.CAMBER_RULE,
    wet_stage.CAMBER_RULE,
)


@formula("Vd/M", "shear times depth over moment", is_detail=True)
def shear_to_moment(span: Length, effective_depth: Length) -> Real:
    """V d / M at one effective depth from the support, under uniform load."""
    return greatest(span - 2 * effective_depth, 0.0) / greatest(span - effective_depth, TINY)


@formula("V_n", "nominal shear")
def shear_force(stress: Stress, width: Length, effective_depth: Length) -> Force:
    """Nominal shear."""
    return stress * width * effective_depth


def _check_shear(x: Design, section: Reinforced, lightweight: Real, reaction: Force) -> Analysis:
    d, ratio = section.effective_depth, section.steel_ratio
    cracking = soffit_bond.diagonal_cracking_stress(ratio, shear_to_moment(x.span, d), x.fc, lightweight)
    shear = shear_force(least(cracking, aci318.shear_stress(ratio, d, x.fc, lightweight)), x.width, d)
    flow = soffit_bond.bond_flow(
        soffit_bond.bond_stress(x.embossment > 0, x.leg, x.lip, x.thickness, x.fc, lightweight), x.width
    )
    lever = lever_at_bond_failure(d, flow, x.span, x.width, x.fc)
    shear_bond = shear_force(
        soffit_bond.shear_bond_stress(x.shear_bond_k1, x.shear_bond_k2, ratio, d / (x.span / 4), x.fc), x.width, d
    )
    return Analysis(
        outputs={
            "shear_capacity": shear,
            "cracking_shear": shear_force(cracking, x.width, d),
            "bond_capacity": flow * lever,
            "interaction": plastic.degree_of_interaction(flow * x.span / 2, section.moment / section.lever),
        },
        checks={
            "shear": Ratio(reaction, floor.design_strength(aci318.PHI_SHEAR, shear)),
            "bond": Ratio(soffit_bond.bond_demand(reaction, lever), floor.design_strength(x.phi_connector, flow)),
            "shear_bond": Ratio(reaction, floor.design_strength(x.phi_connector, shear_bond)).only_if(
                x.shear_bond_k1 >= 0
            ),
        },
    )


def _check_wet_stage(x: Design, c: channel.Channel, wet: wet_stage.Actions) -> Analysis:
    modulus, unbraced = trough.lip_modulus(c), cold_formed.unbraced_length(x)
    local, distortional = trough.local_moment(c, x.steel_modulus), trough.distortional_moment(c, x.steel_modulus)
    lateral = trough.global_stress(c, greatest(unbraced, 1.0), x.steel_modulus)
    sagging = cold_formed.bare_strength(
        c,
        aisi_s100.local_strength(aisi_s100.global_strength(modulus, x.fy, lateral), local),
        aisi_s100.distortional_strength(modulus * x.fy, distortional),
    )
    hogging = aisi_s100.local_strength(modulus * x.fy, trough.hogging_local_moment(c, x.steel_modulus))
    strength = where(x.props > 0, least(sagging, hogging), sagging)
    legs = 2 * aisi_s100.shear_strength(c.flange_flat, c.thickness, x.fy, x.steel_modulus)
    over_prop = aisi_s100.bending_with_shear(
        Ratio(wet.hogging, floor.design_strength(x.phi_yield, hogging)).only_if(x.props > 0).value,
        Ratio(wet.shear, floor.design_strength(x.phi_shear, legs)).value,
    )
    return webs.check_over_props(x, c, c.flange_flat, wet, hogging) | Analysis(
        outputs={
            "bare_moment_capacity": strength,
            "brace_spacing_used": unbraced,
            "local_buckling_moment": local,
            "distortional_buckling_moment": where(c.lip > 0, distortional, local),
        },
        checks={
            "wet_flexure": Ratio(wet.moment, floor.design_strength(x.phi_yield, strength)),
            "wet_bending_shear": Ratio(over_prop, 1.0),
        },
    )


def analyse(x: Design) -> Analysis:
    c, concrete = cold_formed.channel_of(x, x.width, x.leg), materials.concrete_of(x)
    inertia = channel.weak_inertia(c)
    at_lips = stress_at_lips(c.area, x.beam_depth - x.leg, x.width, x.fc, x.steel_modulus)
    counted = counted_stress(x.fy, at_lips)
    section = reinforced_section(c.area, channel.centroid(c), x.width, x.beam_depth, counted, x.fc)
    # ACI takes the strain in the layer of steel that is furthest from the top.
    to_back: Length = x.beam_depth - x.thickness / 2
    d, mass = section.effective_depth, materials.member_mass(c.area)
    side_forms = x.form_load * 2 * greatest(x.beam_depth - x.leg, 0.0)
    pour = wet_stage.Pour(GRAVITY * mass, GRAVITY * x.concrete_density * x.width * x.beam_depth, side_forms, x.width)
    wet = wet_stage.analyse(x, pour, inertia)
    bill = floor.Bill(
        mass / x.spacing, x.concrete_density * x.width * (x.beam_depth + wet.sag.ponded_depth) / x.spacing
    )
    loads = loading.member_loads(x, floor.structure_mass(bill.concrete, mass, x.spacing))
    reaction = uniform.end_shear(loads.factored, x.span)

    stirrup_mass, cage = stirrups.analyse(x, d, concrete.lightweight, reaction)
    if_all_yields = section.axis * (x.fy / counted)
    flexure = Ratio(
        uniform.midspan_moment(loads.factored, x.span), floor.design_strength(x.phi_plastic, section.moment)
    )
    own = Analysis(
        outputs={
            **materials.member_outputs(concrete, c.area, inertia),
            **floor.count_materials(x, concrete, bill._replace(stirrups=stirrup_mass)),
            "total_depth": x.beam_depth,
            "self_weight": loads.self_weight / x.spacing,
            "moment_capacity": section.moment,
            "plastic_moment": section.moment,
            "effective_depth": d,
            "ponded_depth": wet.sag.ponded_depth,
            "fy_counted": counted,
            **extrapolation.outputs(INPUTS, x),
        },
        checks={
            "flexure": flexure,
            "strain_limit": Ratio(if_all_yields, aci318.tension_controlled_depth(to_back, x.fy, x.steel_modulus)),
            "legs_yield": Ratio(counted, at_lips),
            "minimum_steel": best(
                Ratio(aci318.minimum_beam_steel(x.fc, x.fy), section.steel_ratio), Ratio(4 / 3 * flexure.value, 1.0)
            ),
            "lips": Ratio(c.bend, greatest(x.lip, c.bend / 2)),
            "deep_beam": Ratio(4 * x.beam_depth, x.span),
            "proportion": Ratio(x.beam_depth, 4 * x.width),
            "member_fit": Ratio(x.width, x.spacing),
        },
    )
    return (
        own
        | _check_shear(x, section, concrete.lightweight, reaction)
        | cage
        | materials.check_concrete(x, concrete)
        | _check_wet_stage(x, c, wet.actions)
        | wet_stage.check_camber(x, wet)
        | soffit_stiffness.check_service(x, c.area, inertia, d, concrete, loads, wet)
        | cold_formed.check_shape(x, c)
    )


SYSTEM = System(
    name="soffit_beam",
    summary="A concrete beam cast in a cold-formed channel, which is its only tension steel",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=soffit_beam_drawing,
    curves=curves.traced(analyse, ("flexure", "shear", "bond", "shear_bond")),
    section=("width", "leg", "lip", "thickness", "radius", "embossment"),
    objectives=("steel", "total_depth"),
    leaves_out="the floor on top",
    conditions=(cold_formed.DUCTILITY, *wet_stage.CONDITIONS, *vibration.CONDITIONS),
    assumptions=(
        *floor.ASSUMPTIONS,
        *wet_stage.ASSUMPTIONS,
        "The floor on top is `dead_load`. It is supported separately while the beam is wet, and braces it afterwards.",
        "The side forms hold the channel's legs against the pressure of wet concrete.",
        "Self weight and dead load are sustained, and their sag trebles in five years.",
        "Where ACI demands minimum stirrups they are counted over the whole span, with no credit for strength.",
    ),
    not_checked=(
        *floor.NOT_CHECKED,
        *wet_stage.NOT_CHECKED,
        "Crack width, which the paper leaves open",
    ),
)
