"""Two channels back to back under a solid slab, joined to it by angles (Malite et al. 2000)."""

from solvers import extrapolation
from solvers.composite import newmark
from solvers.connectors import angle
from solvers.declaration import Aliases, Analysis, Check, Condition, Design, Input, Output, Role, System, rule
from solvers.dimensions import (
    FORCE,
    GRAVITY,
    INERTIA,
    LENGTH,
    MASS,
    MOMENT,
    NUMBER,
    STRESS,
    Real,
)
from solvers.formula import TINY, Ratio, given_or, greatest
from solvers.loads import uniform
from solvers.sections import channel, channel_buckling, ssma
from solvers.standards import aisc360, aisi_s100
from solvers.symbols import Symbol
from solvers.systems.drawings import double_channel_drawing
from solvers.systems.parts import (
    cold_formed,
    curves,
    deflection,
    floor,
    loading,
    materials,
    slab_checks,
    slab_floor,
    slab_mesh,
    webs,
    wet_stage,
)
from solvers.systems.parts.channel_pair_strength import CHANNELS, Pair, bare_strength
from solvers.systems.parts.cold_formed import for_all_channels

INPUTS = (
    floor.SPAN,
    floor.SPACING,
    *loading.INPUTS,
    materials.FY.tested_over(377),
    materials.FC.tested_over(28.1, 31.9),
    cold_formed.DEPTH.tested_over(250),
    cold_formed.FLANGE.tested_over(75),
    cold_formed.LIP.tested_over(0),
    cold_formed.THICKNESS.tested_over(3.75),
    cold_formed.RADIUS,
    slab_floor.SLAB_THICKNESS.tested_over(100),
    slab_mesh.MESH_STOCK,
    slab_mesh.MESH_COVER,
    Input(
        "connector_spacing",
        "connector spacing",
        LENGTH,
        "Greatest centres of the angles",
        (20, 10_000),
        symbol="s_c",
        role=Role.CENTRES | Role.CONNECTORS,
        aliases=Aliases("connector centres, connector pitch"),
    ),
    Input(
        "connector_strength",
        "connector strength",
        FORCE,
        "Nominal strength of one connector",
        (1, 2000),
        if_blank="186 kN, scaled",
        symbol="Q",
    ).tested_over(1, 186),
    Input("connector_mass", "connector mass", MASS, "Mass of one connector", (0, 50), 0.35, symbol="m_Q"),
    *wet_stage.INPUTS,
    wet_stage.FORM_LOAD,
    wet_stage.BRACE_SPACING,
    *webs.END_INPUTS,
    materials.STEEL_MODULUS,
    materials.STEEL_CARBON,
    *materials.CONCRETE_INPUTS,
    *floor.FLOOR_INPUTS,
    materials.PHI_YIELD,
    materials.PHI_SHEAR,
    materials.PHI_CONNECTOR,
)

OUTPUTS = (
    *floor.FLOOR_OUTPUTS,
    *slab_floor.SLAB_OUTPUTS,
    *cold_formed.CHANNEL_OUTPUTS,
    *cold_formed.BUCKLING_OUTPUTS,
    webs.END_OUTPUT,
    *wet_stage.OUTPUTS,
    wet_stage.BRACE_OUTPUT,
    Output(
        "connector_strength_used",
        "connector strength used",
        FORCE,
        "Nominal strength of one connector, given or by default",
        stands_for="connector_strength",
    ),
    Output(
        "transformed_inertia",
        "second moment at full interaction",
        INERTIA,
        "Second moment at full interaction, in steel",
    ),
    Output(
        "effective_inertia", "effective second moment", INERTIA, "Second moment at partial interaction, for deflection"
    ),
)

CHECKS = (
    Check(
        "flexure",
        "flexure",
        STRESS,
        "First yield of the bottom flange with the stages added, or the bare steel alone",
        "Malite et al. (2000), Eq. 4 and 6",
        role=Role.STRENGTH,
        aliases=Aliases("bending, moment"),
    ),
    Check(
        "concrete_stress",
        "concrete stress",
        STRESS,
        "Stress at the top of the slab within 0.85 fc",
        "Malite et al. (2000), Eq. 5",
        role=Role.STRENGTH,
    ),
    slab_floor.connection_check(STRESS),
    *webs.END_CHECKS,
    Check(
        "bending_shear",
        "bending with shear",
        NUMBER,
        "Under the concentrated load, bending with shear",
        "AISI S100-16 H2",
        role=Role.STRENGTH,
        demand=Symbol("U_MV", "bending with shear"),
    ),
    Check(
        "wet_flexure",
        "flexure while wet",
        MOMENT,
        "Global, local and distortional buckling while wet",
        "AISI S100-16 F2 to F4",
        role=Role.WHILE_WET,
    ),
    Check(
        "wet_bending_shear",
        "bending with shear while wet",
        NUMBER,
        "Bending with shear over a prop",
        "AISI S100-16 H2",
        role=Role.WHILE_WET,
    ),
    *webs.PROP_CHECKS,
    wet_stage.SAG_CHECK,
    *deflection.CHECKS,
    *slab_checks.CHECKS,
    slab_floor.interaction_rule("ours"),
    materials.CONCRETE_RULE,
    rule("slab_depth", "least slab thickness", LENGTH, "The slab is at least 75 mm thick", "ours"),
    rule("connector_centres", "least connector spacing", LENGTH, "Connectors are at least 200 mm apart", "ours"),
    rule(
        "connector_gap",
        "greatest connector spacing",
        LENGTH,
        "Connectors are at most 8 slab thicknesses and 36 in apart",
        "AISC 360-22 I8.2d",
    ),
    *slab_mesh.RULES,
    *cold_formed.CHANNEL_RULES,
    webs.END_RULE,
    webs.PROP_RULE,
    floor.FIT_RULE,
    deflection.CAMBER_RULE,
    wet_stage.CAMBER_RULE,
)

CONDITIONS = (
    cold_formed.DUCTILITY,
    Condition(
        "At mid-depth of a slab over 100 mm, the mesh would pass above the 50 mm angles, and the concrete could shear "
        "off round them. Lay it no higher than their tops.",
        lambda design: design["slab_thickness"] > 2 * angle.HEIGHT,
    ),
    *wet_stage.CONDITIONS,
    *slab_floor.CONDITIONS,
)


def _check_wet_stage(x: Design, c: channel.Channel, wet: wet_stage.Actions, design_shear: Real) -> Analysis:
    modulus, unbraced = channel.strong_modulus(c), cold_formed.unbraced_length(x)
    local = channel_buckling.local_buckling_moment(c, x.steel_modulus)
    strength = bare_strength(x, c, x.fy, unbraced)
    braced = for_all_channels(CHANNELS, aisi_s100.local_strength(modulus * x.fy, local))
    over_prop = aisi_s100.bending_with_shear(
        wet.hogging / floor.design_strength(x.phi_yield, braced), wet.shear / greatest(design_shear, TINY)
    )
    return webs.check_over_props(x, c, c.web_flat, wet, braced) | Analysis(
        outputs={"bare_moment_capacity": strength, "brace_spacing_used": unbraced},
        checks={
            "wet_flexure": Ratio(wet.moment, floor.design_strength(x.phi_yield, strength)),
            "wet_bending_shear": Ratio(over_prop, 1.0).only_if(x.props > 0),
        },
    )


def analyse(x: Design) -> Analysis:
    c = cold_formed.channel_of(x, x.depth, x.flange)
    concrete = materials.concrete_of(x)
    inertia = for_all_channels(CHANNELS, channel.strong_inertia(c))
    member = slab_floor.SlabMember(c.area * CHANNELS, inertia, (x.depth + x.slab_thickness) / 2, concrete)

    connectors = slab_floor.connectors_spread(x.span, x.connector_spacing)
    mass, count = materials.member_mass(member.area), slab_floor.connectors_fixed(connectors)
    nominal = floor.Bill(webs.with_stiffeners(x, mass) / x.spacing, x.concrete_density * x.slab_thickness)
    pour = wet_stage.Pour(
        GRAVITY * mass, loading.weight_on_member(nominal.concrete, x.spacing), x.form_load * x.spacing, x.spacing
    )
    wet = wet_stage.analyse(x, pour, inertia)
    cast = nominal.concrete + x.concrete_density * wet.sag.ponded_depth
    bill = floor.Bill(nominal.member, cast, count, count * x.connector_mass / (x.span * x.spacing))
    loads = loading.member_loads(x, floor.structure_mass(bill.concrete, mass, x.spacing))

    connector = given_or(
        x.connector_strength, angle.angle_strength(x.thickness, x.flange, x.slab_thickness, x.fc, concrete.lightweight)
    )
    pair = Pair(x, c, member, loads, wet, slab_floor.connection_strength(connectors, connector))

    ends = webs.check_ends(x, c, CHANNELS, greatest(uniform.end_shear(loads.factored, x.span), wet.actions.shear))
    creeping = newmark.sustained_modulus(concrete.modulus)
    short_term, long_term = (x.steel_modulus * pair.inertia_in_service(each) for each in (concrete.modulus, creeping))
    sag = deflection.by_rigidity(x, loads, short_term, long_term)
    shrinkage = newmark.shrinkage_deflection(member.layers(x, creeping), x.span)
    own = Analysis(
        outputs={
            "total_depth": x.depth + x.slab_thickness,
            "connector_strength_used": connector,
            "ponded_depth": wet.sag.ponded_depth,
            **cold_formed.buckling_outputs(x, c, CHANNELS),
            **extrapolation.outputs(INPUTS, x),
        },
        checks={
            "member_fit": Ratio(CHANNELS * x.flange, x.spacing),
            "slab_depth": Ratio(75.0, x.slab_thickness),
            "connector_centres": Ratio(200.0, x.connector_spacing),
            "connector_gap": Ratio(x.connector_spacing, aisc360.widest_connector_spacing(x.slab_thickness)),
        },
        behaviour=lambda: curves.Staging(x, loads, wet).elastic(
            sag.short_term,
            pair.yield_moment(x.fy),
            pair.bare_modulus,
            "By the effective inertia, which allows for slip but does not give it.",
        ),
    )
    return (
        own
        | pair.analyse(ends.checks["shear"].capacity)
        | ends
        | materials.check_concrete(x, concrete)
        | _check_wet_stage(x, c, wet.actions, ends.checks["shear"].capacity)
        | wet_stage.check_sag(x, wet)
        | cold_formed.check_shape(x, c)
        | deflection.check_deflection(x, deflection.deflections(loads, sag, shrinkage, wet))
        | slab_floor.check_slab(x, member, loads, bill, pair.slab_force)
        | slab_floor.slab_vibration(x, member, loads, x.slab_thickness)
    )


SYSTEM = System(
    name="double_channel",
    summary="Two cold-formed channels back to back under a solid slab, joined to it by angles",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=double_channel_drawing,
    curves=curves.traced(
        analyse, ("flexure", "concrete_stress", "connection", "shear", "web_crippling", "bending_shear")
    ),
    section=cold_formed.SECTION,
    objectives=("steel", "total_depth"),
    catalogue=ssma.CATALOGUE,
    connectors="angles",
    conditions=CONDITIONS,
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        *wet_stage.ASSUMPTIONS,
        "Strength is first yield, as the paper recommends. The plastic moment is only reported.",
        "The two channels count as twice one in buckling, shear and crippling, so they need not act as an I.",
    ),
    not_checked=(
        *floor.NOT_CHECKED,
        *wet_stage.NOT_CHECKED,
        "The connectors' welds and the end stiffeners",
    ),
)
