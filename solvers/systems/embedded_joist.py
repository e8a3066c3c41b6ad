"""One or two lipped channels with their tops cast into a thin slab (Shi, Liu, Dawe and Bischoff, 2009)."""

from dataclasses import replace

from solvers import extrapolation
from solvers.declaration import Aliases, Analysis, Check, Design, Input, Output, Role, System, Tested, rule
from solvers.dimensions import LENGTH, MOMENT, NUMBER
from solvers.formula import Ratio, greatest
from solvers.loads import uniform
from solvers.sections import channel, ssma
from solvers.symbols import Symbol
from solvers.systems.drawings import embedded_joist_drawing
from solvers.systems.parts import (
    cold_formed,
    curves,
    deflection,
    embedded_connection,
    floor,
    joist_stiffness,
    joist_strength,
    loading,
    materials,
    slab_checks,
    slab_floor,
    slab_mesh,
    webs,
)
from solvers.systems.parts.cold_formed import for_all_channels
from solvers.systems.parts.embedded_connection import BENT_TABS, SHI, TESTED


def _as_in_push_outs(item: Input) -> Input:
    """With a tested connector, the user's own tests say what is extrapolated."""
    in_tests = Tested(1, 1, TESTED, lambda x: getattr(x, item.name) / getattr(x, f"tested_{item.name}"))
    return replace(item, tested=(*item.tested, in_tests))


INPUTS = (
    floor.SPAN.tested_over(2330),
    floor.SPACING.tested_over(609, 610),
    *loading.INPUTS,
    materials.FY.tested_over(299.8, 306.5, SHI).tested_over(529, 533, BENT_TABS),
    _as_in_push_outs(materials.FC).tested_over(33.8, 37.2, SHI).tested_over(20.4, 49.9, BENT_TABS),
    cold_formed.DEPTH.tested_over(152, 203.2),
    cold_formed.FLANGE.tested_over(41, 41.3, SHI),
    cold_formed.LIP.tested_over(9.5, 12.7, SHI),
    _as_in_push_outs(cold_formed.THICKNESS).tested_over(1.504, 1.524, SHI).tested_over(1.9, 2.4, BENT_TABS),
    cold_formed.RADIUS,
    Input(
        "channels",
        "number of channels",
        NUMBER,
        "One channel, or two back to back",
        (1, 2),
        1,
        kind="integer",
        symbol="n_ch",
        aliases=Aliases("ply, plies, number of plies"),
    ).tested_over(1),
    Input(
        "embedment",
        "embedment",
        LENGTH,
        "Depth of channel inside the slab",
        (5, 300),
        symbol="h_e",
        aliases=Aliases("embed, embedment depth, embed depth"),
    ).tested_over(38),
    slab_floor.SLAB_THICKNESS.tested_over(64),
    slab_mesh.MESH_STOCK,
    slab_mesh.MESH_COVER.with_default(16),
    *embedded_connection.INPUTS,
    *webs.END_INPUTS,
    materials.STEEL_MODULUS,
    materials.STEEL_CARBON,
    *materials.CONCRETE_INPUTS,
    *floor.FLOOR_INPUTS,
    materials.PHI_PLASTIC,
    materials.PHI_YIELD,
    materials.PHI_SHEAR,
)

OUTPUTS: tuple[Output, ...] = (
    *floor.FLOOR_OUTPUTS,
    *slab_floor.SLAB_OUTPUTS,
    *cold_formed.CHANNEL_OUTPUTS,
    *cold_formed.BUCKLING_OUTPUTS,
    webs.END_OUTPUT,
    *embedded_connection.OUTPUTS,
)

CHECKS = (
    Check(
        "flexure",
        "flexure",
        MOMENT,
        "Bending at the worst section of the span",
        "Shi et al. (2009); AISI S100-16 F3.2",
        role=Role.STRENGTH,
        aliases=Aliases("bending, moment"),
    ),
    *webs.END_CHECKS,
    Check(
        "bending_shear",
        "bending with shear",
        NUMBER,
        "Bending with shear at the worst section of the span",
        "AISI S100-16 H2",
        role=Role.STRENGTH,
        demand=Symbol("U_MV", "bending with shear"),
    ),
    *deflection.CHECKS,
    *slab_checks.CHECKS,
    slab_floor.interaction_rule("ours"),
    materials.CONCRETE_RULE,
    rule("cover", "cover to the flange", LENGTH, "At least 25 mm of concrete over the flange", "ours, from the tests"),
    rule("lip_embedded", "lip inside the slab", LENGTH, "The top lip lies wholly in the slab", "ours, from the tests"),
    rule(
        "embedment", "bottom flange below the slab", LENGTH, "The bottom flange and lip lie below the slab", "geometry"
    ),
    rule("least_embedment", "least embedment", LENGTH, "At least 20 mm of the channel lies in the slab", "ours"),
    rule("slab_depth", "least slab thickness", LENGTH, "The slab is at least 50 mm thick", "ours"),
    *slab_mesh.RULES,
    *embedded_connection.RULES,
    *cold_formed.CHANNEL_RULES,
    webs.END_RULE,
    floor.FIT_RULE,
    deflection.CAMBER_RULE,
)


def analyse(x: Design) -> Analysis:
    c = cold_formed.channel_of(x, x.depth, x.flange)
    concrete = materials.concrete_of(x)
    inertia = for_all_channels(x.channels, channel.strong_inertia(c))
    lever = greatest(x.depth / 2 - x.embedment + x.slab_thickness / 2, 0.0)
    member = slab_floor.SlabMember(c.area * x.channels, inertia, lever, concrete)

    mass = materials.member_mass(member.area)
    connection = embedded_connection.analyse(x, c, concrete)
    bill = floor.Bill(
        webs.with_stiffeners(x, mass) / x.spacing, x.concrete_density * x.slab_thickness, connection.count
    )
    loads = loading.member_loads(x, floor.structure_mass(bill.concrete, mass, x.spacing))

    ends = webs.check_ends(x, c, x.channels, uniform.end_shear(loads.factored, x.span))
    strength = joist_strength.analyse(x, c, member, connection, loads, ends.checks["shear"].capacity)
    own = Analysis(
        outputs={
            "total_depth": x.depth + greatest(x.slab_thickness - x.embedment, 0.0),
            **cold_formed.buckling_outputs(x, c, x.channels),
            **extrapolation.outputs(INPUTS, x),
        },
        checks={
            "member_fit": Ratio(x.channels * x.flange, x.spacing),
            "cover": Ratio(x.embedment + 25, x.slab_thickness),
            "lip_embedded": Ratio(greatest(x.lip, c.bend), x.embedment),
            "embedment": Ratio(x.embedment + greatest(x.lip, c.bend), x.depth),
            "least_embedment": Ratio(20.0, x.embedment),
            "slab_depth": Ratio(50.0, x.slab_thickness),
        },
        behaviour=lambda: joist_stiffness.behaviour(x, member, loads, connection.flow, strength.first_yield()),
    )
    return (
        own
        | strength.analysis
        | connection.analysis
        | ends
        | materials.check_concrete(x, concrete)
        | cold_formed.check_shape(x, c)
        | deflection.check_deflection(x, joist_stiffness.deflections(x, member, loads, connection.flow))
        | slab_floor.check_slab(x, member, loads, bill, strength.slab_force, seat=x.embedment)
        | slab_floor.slab_vibration(x, member, loads, x.slab_thickness)
    )


SYSTEM = System(
    name="embedded_joist",
    summary="One or two cold-formed channels with their tops cast into a thin precast slab",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=embedded_joist_drawing,
    curves=curves.traced(analyse, ("flexure", "shear", "web_crippling", "bending_shear")),
    section=cold_formed.SECTION,
    objectives=("steel", "total_depth"),
    catalogue=ssma.CATALOGUE,
    conditions=(cold_formed.DUCTILITY, *slab_floor.CONDITIONS),
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        "Panels are cast upside down, so the bare steel never carries wet concrete.",
        "Joints between panels carry shear and moment. If they do not, give one panel's width as `floor_width`.",
        "Bridging holds the free bottom flange in line. Its steel is not counted.",
        "The mesh lies at mid-depth or on the flange, whichever is higher.",
        "The slab holds the top flange against distortional and lateral buckling.",
        "Two channels have twice the connection, shear and crippling strength of one.",
    ),
    not_checked=(
        *floor.NOT_CHECKED,
        "Service holes in the web, and the strength of the end stiffeners",
        "The real size, cover and steel of a `tested` connector",
    ),
)
