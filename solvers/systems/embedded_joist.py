"""One or two lipped channels with their tops cast into a thin slab (Shi, Liu, Dawe and Bischoff, 2009)."""

from solvers.composite import along_span, newmark, plastic, slab
from solvers.connectors.embedded_flange import SLIP_AT_PEAK
from solvers.declaration import Analysis, Check, Design, Input, Output, System, rule
from solvers.dimensions import LENGTH, MOMENT, NUMBER, Area, Length, LineLoad, Real, Rigidity, Stress
from solvers.formula import Ratio, clamp, formula, greatest, where
from solvers.sections import channel, channel_buckling, ssma
from solvers.standards import aisi_s100
from solvers.systems.drawings import embedded_joist_drawing
from solvers.systems.parts import cold_formed, embedded_connection, floor, materials, slab_floor
from solvers.systems.parts.cold_formed import for_all_channels
from solvers.systems.parts.embedded_connection import BENT_TABS, SHI

_ROUNDING_MARGIN = 1 - 1e-8  # keeps a bound that is exact in theory below the value as computed

INPUTS = (
    floor.SPAN.tested_over(2330),
    floor.SPACING.tested_over(609, 610),
    *floor.LOAD_INPUTS,
    materials.FY.tested_over(299.8, 306.5, SHI).tested_over(529, 533, BENT_TABS),
    materials.FC.tested_over(33.8, 37.2, SHI).tested_over(20.4, 49.9, BENT_TABS),
    cold_formed.DEPTH.tested_over(152, 203.2),
    cold_formed.FLANGE.tested_over(41, 41.3, SHI),
    cold_formed.LIP.tested_over(9.5, 12.7, SHI),
    cold_formed.THICKNESS.tested_over(1.504, 1.524, SHI).tested_over(1.9, 2.4, BENT_TABS),
    cold_formed.RADIUS,
    Input("channels", NUMBER, "One channel, or two back to back", (1, 2), 1, kind="integer"),
    Input("embedment", LENGTH, "Depth of channel inside the slab", (5, 300)).tested_over(38),
    slab_floor.SLAB_THICKNESS.tested_over(64),
    *embedded_connection.INPUTS,
    *cold_formed.END_INPUTS,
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
    *embedded_connection.OUTPUTS,
)

CHECKS = (
    Check("flexure", MOMENT, "Bending at the worst section of the span", "Shi et al. (2009); AISI S100-16 F3.2"),
    *cold_formed.WEB_CHECKS,
    Check("bending_shear", NUMBER, "Bending with shear at the worst section of the span", "AISI S100-16 H2"),
    *floor.DEFLECTION_CHECKS,
    *slab_floor.SLAB_CHECKS,
    rule("interaction", NUMBER, "Enough connection for connectors that peak at 1 mm of slip", "ours"),
    rule("cover", LENGTH, "At least 25 mm of concrete over the flange", "ours, from the tests"),
    rule("lip_embedded", LENGTH, "The top lip lies wholly in the slab", "ours, from the tests"),
    rule("embedment", LENGTH, "The bottom flange and lip lie below the slab", "geometry"),
    *embedded_connection.RULES,
    *cold_formed.CHANNEL_RULES,
    cold_formed.CRIPPLING_RULE,
    floor.FIT_RULE,
    floor.CAMBER_RULE,
)


@formula
def concrete_cover(slab_thickness: Length, embedment: Length) -> Length:
    """Concrete over the flange."""
    return greatest(slab_thickness - embedment, 1.0)


@formula
def least_interaction(span: Length) -> Real:
    """Least degree of connection, which rises with the span as the slip does (ours)."""
    return clamp(0.4 + 0.1 * (span / 1000 - 2.4), 0.4, 1.0)


@formula
def calibration(bent_tabs: Real, bond_retained: Real) -> Real:
    """Factor on deflection that matches the greased panel; 1.15 for bent tabs (ours)."""
    return where(bent_tabs, 1.15, 1 + 0.4 * (1 - bond_retained))


@formula
def joist_deflection(
    load: LineLoad, span: Length, rigidity: Rigidity, web_area: Area, steel_modulus: Stress, factor: Real
) -> Length:
    """Midspan deflection from bending, slip and web shear."""
    bending: Length = newmark.beam_deflection(load, span, rigidity)
    shear: Length = load * span**2 / (8 * steel_modulus / 2.6 * web_area)
    return factor * (bending + shear)


def _deflections(x: Design, member: slab_floor.SlabMember, loads: floor.Loads, flow: LineLoad) -> floor.Deflections:
    factor = calibration(embedded_connection.uses(x, "bent_tabs"), x.bond_retained)
    web_area = x.depth * x.thickness * x.channels
    short_term = member.layers(x, member.concrete.modulus)
    long_term = member.layers(x, member.concrete.modulus / newmark.CREEP)

    def under(load: LineLoad, beam: newmark.Layers) -> Length:
        rigidity = newmark.slip_rigidity(beam, flow * (1 / SLIP_AT_PEAK), x.span)
        return joist_deflection(load, x.span, rigidity, web_area, x.steel_modulus, factor)

    return floor.Deflections(
        live=under(loads.live, short_term),
        self_weight=under(loads.self_weight, long_term),
        superimposed=under(loads.superimposed, long_term),
        shrinkage=newmark.shrinkage_deflection(long_term, x.span),
    )


def _joist(x: Design, c: channel.Channel) -> along_span.Joist:
    section = channel.bands(c).times(x.channels)
    modulus = channel.strong_modulus(c)
    local = aisi_s100.local_strength(modulus * x.fy, channel_buckling.local_buckling_moment(c, x.steel_modulus))
    cover = concrete_cover(x.slab_thickness, x.embedment)
    width = slab.effective_width(x.spacing, x.span)
    return along_span.Joist(
        section=section,
        fy=x.fy,
        modulus=for_all_channels(x.channels, modulus),
        local_strength=for_all_channels(x.channels, local),
        fc=x.fc,
        width=width,
        reach=x.depth / 2 + cover,
        full_force=plastic.full_slab_force(section.area, x.fy, x.fc, width, cover),
        plastic_force=along_span.least_plastic_force(section, x.embedment, x.thickness, x.fy, x.steel_modulus),
    )


def _with_best_connection(
    x: Design,
    member: slab_floor.SlabMember,
    joist: along_span.Joist,
    loads: floor.Loads,
    connection: embedded_connection.Connection,
) -> Analysis:
    """Lower bounds on the checks that a connection helps, from the most shear flow that any could give.

    Proof for deflection: the part due to slip is u(L/2), where -u'' + α² u is a multiple of the bending moment and
    u is 0 at the supports. By the maximum principle u falls as α rises, and α rises with the shear flow.
    For interaction: the slab force is the lesser of a constant and a multiple of the shear flow.
    """
    checks = floor.check_deflection(x, _deflections(x, member, loads, connection.most_flow)).checks
    force = along_span.slab_force(connection.most_flow, x.span / 2, joist.full_force)
    interaction = Ratio(least_interaction(x.span), plastic.degree_of_interaction(force, joist.full_force))
    ratios = {f"util_{name}": checks[name] for name in ("live_deflection", "total_deflection")}
    ratios["rule_interaction"] = interaction
    return Analysis(bounds={column: ratio.value * _ROUNDING_MARGIN for column, ratio in ratios.items()})


def analyse(x: Design) -> Analysis:
    c = cold_formed.channel_of(x, x.depth, x.flange)
    concrete = materials.concrete_of(x)
    joist = _joist(x, c)
    inertia = for_all_channels(x.channels, channel.strong_inertia(c))
    lever = greatest(x.depth / 2 - x.embedment + x.slab_thickness / 2, 0.0)
    member = slab_floor.SlabMember(joist.section.area, inertia, lever, concrete)

    mass = materials.member_mass(member.area)
    bill = floor.Bill(cold_formed.with_stiffeners(x, mass) / x.spacing, x.concrete_density * x.slab_thickness)
    loads = floor.member_loads(
        floor.structure_mass(bill.concrete, mass, x.spacing), x.dead_load, x.live_load, x.spacing
    )

    connection = embedded_connection.analyse(x, c, concrete)
    flow = connection.flow
    webs = cold_formed.check_webs(x, c, x.channels, floor.end_shear(loads.factored, x.span))
    design_flow = floor.design_strength(connection.phi, flow)
    flexure, bending_shear = along_span.check_along_span(
        joist,
        along_span.Loading(
            x.span, loads.factored, design_flow, webs.checks["shear"].capacity, x.phi_plastic, x.phi_yield
        ),
    )

    force = along_span.slab_force(flow, x.span / 2, joist.full_force)
    plastic_moment, yield_moment = along_span.plastic_strength(joist, force), along_span.yield_strength(joist, force)
    interaction = plastic.degree_of_interaction(force, joist.full_force)
    own = Analysis(
        outputs={
            "total_depth": x.depth + greatest(x.slab_thickness - x.embedment, 0.0),
            "moment_capacity": where(force >= joist.plastic_force, plastic_moment, yield_moment),
            "plastic_moment": plastic_moment,
            "yield_moment": yield_moment,
            "interaction": interaction,
            **cold_formed.buckling_outputs(x, c, x.channels),
        },
        checks={
            "flexure": flexure,
            "bending_shear": bending_shear,
            "interaction": Ratio(least_interaction(x.span), interaction),
            "member_fit": Ratio(x.channels * x.flange, x.spacing),
            "cover": Ratio(x.embedment + 25, x.slab_thickness),
            "lip_embedded": Ratio(greatest(x.lip, c.bend), x.embedment),
            "embedment": Ratio(x.embedment + greatest(x.lip, c.bend), x.depth),
        },
    )
    return (
        own
        | connection.analysis
        | _with_best_connection(x, member, joist, loads, connection)
        | webs
        | cold_formed.check_shape(x, c)
        | floor.check_deflection(x, _deflections(x, member, loads, flow))
        | slab_floor.check_slab(x, member, loads, bill, force)
        | slab_floor.least_materials(x, member, bill)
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
    section=cold_formed.SECTION,
    objectives=("steel", "total_depth"),
    catalogue=ssma.CATALOGUE,
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        "Panels are cast upside down, so the bare steel never carries wet concrete.",
        "The slab holds the top flange against distortional and lateral buckling. Its holes are not deducted.",
        "Two channels have twice the connection, shear and crippling strength of one.",
    ),
    not_checked=(*slab_floor.NOT_CHECKED, "Service holes in the web, and the strength of the end stiffeners"),
)
