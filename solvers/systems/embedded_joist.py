"""One or two lipped channels with their tops cast into a thin slab (Shi, Liu, Dawe and Bischoff, 2009)."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from solvers import extrapolation
from solvers.composite import along_span, first_yield, newmark, plastic, slab
from solvers.connectors import push_out
from solvers.connectors.embedded_flange import SLIP_AT_PEAK
from solvers.curves import Behaviour
from solvers.declaration import Analysis, Check, Design, Input, Output, System, Tested, rule
from solvers.dimensions import LENGTH, MOMENT, NUMBER, Area, Length, LineLoad, Moment, Real, Stress
from solvers.formula import Ratio, clamp, formula, greatest, least, where
from solvers.loads import concentrated, uniform
from solvers.loads.member import Loads
from solvers.sections import channel, channel_buckling, ssma
from solvers.standards import aisi_s100
from solvers.systems.drawings import embedded_joist_drawing
from solvers.systems.parts import (
    cold_formed,
    curves,
    deflection,
    embedded_connection,
    floor,
    loading,
    materials,
    slab_checks,
    slab_floor,
    webs,
)
from solvers.systems.parts.cold_formed import for_all_channels
from solvers.systems.parts.embedded_connection import BENT_TABS, SHI, TESTED, uses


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
    Input("channels", NUMBER, "One channel, or two back to back", (1, 2), 1, kind="integer").tested_over(1),
    Input("embedment", LENGTH, "Depth of channel inside the slab", (5, 300)).tested_over(38),
    slab_floor.SLAB_THICKNESS.tested_over(64),
    slab_checks.MESH_STOCK,
    slab_checks.MESH_COVER.with_default(16),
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
    Check("flexure", MOMENT, "Bending at the worst section of the span", "Shi et al. (2009); AISI S100-16 F3.2"),
    *webs.END_CHECKS,
    Check("bending_shear", NUMBER, "Bending with shear at the worst section of the span", "AISI S100-16 H2"),
    *deflection.CHECKS,
    *slab_checks.CHECKS,
    rule(
        "interaction", NUMBER, "Enough connection for connectors that peak at 1 mm of slip", "ours", is_structural=True
    ),
    rule("cover", LENGTH, "At least 25 mm of concrete over the flange", "ours, from the tests"),
    rule("lip_embedded", LENGTH, "The top lip lies wholly in the slab", "ours, from the tests"),
    rule("embedment", LENGTH, "The bottom flange and lip lie below the slab", "geometry"),
    rule("least_embedment", LENGTH, "At least 20 mm of the channel lies in the slab", "ours"),
    rule("slab_depth", LENGTH, "The slab is at least 50 mm thick", "ours"),
    *slab_checks.RULES,
    *embedded_connection.RULES,
    *cold_formed.CHANNEL_RULES,
    webs.END_RULE,
    floor.FIT_RULE,
    deflection.CAMBER_RULE,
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
def calibration(never_in_a_panel: Real, bond_retained: Real) -> Real:
    """Factor on deflection that matches the greased panel; 1.15 for connectors tested only in push-outs (ours)."""
    return where(never_in_a_panel, 1.15, 1 + 0.4 * (1 - bond_retained))


@formula
def joist_deflection(bending: Length, moment: Moment, web_area: Area, steel_modulus: Stress, factor: Real) -> Length:
    """Midspan deflection from bending with slip, and from web shear."""
    shear: Length = moment / (steel_modulus / 2.6 * web_area)
    return factor * (bending + shear)


def _slip_modulus(x: Design, flow: LineLoad) -> Stress:
    """The secant to the connection's peak."""
    return flow * (1 / where(uses(x, "tested"), x.connector_slip, SLIP_AT_PEAK))


def _sag(x: Design, member: slab_floor.SlabMember, loads: Loads, flow: LineLoad) -> deflection.Sag:
    """Newmark's slab never cracks, so stiffness is held to that of the cracked section (ours)."""
    factor = calibration(uses(x, "bent_tabs") | uses(x, "tested"), x.bond_retained)
    web_area, slip_modulus = x.depth * x.thickness * x.channels, _slip_modulus(x, flow)
    short_term, long_term = member.concrete.modulus, member.concrete.modulus / newmark.CREEP

    def under_uniform(modulus: Stress) -> Callable[[LineLoad], Length]:
        slipping = newmark.slip_rigidity(member.layers(x, modulus), slip_modulus, x.span)
        rigidity = least(slipping, member.cracked_rigidity(x, modulus))
        return lambda load: joist_deflection(
            uniform.beam_deflection(load, x.span, rigidity),
            uniform.midspan_moment(load, x.span),
            web_area,
            x.steel_modulus,
            factor,
        )

    def under_patch() -> Length:
        slipping = newmark.patch_rigidity(member.layers(x, short_term), slip_modulus, x.span, loads.patch)
        bending = concentrated.patch_deflection(
            loads.patch, x.span, least(slipping, member.cracked_rigidity(x, short_term))
        )
        return joist_deflection(
            bending, concentrated.patch_moment(loads.patch, x.span), web_area, x.steel_modulus, factor
        )

    return deflection.Sag(under_uniform(short_term), under_uniform(long_term), under_patch)


def _deflections(x: Design, member: slab_floor.SlabMember, loads: Loads, flow: LineLoad) -> deflection.Deflections:
    sag, long_term = _sag(x, member, loads, flow), member.concrete.modulus / newmark.CREEP
    return deflection.deflections(loads, sag, newmark.shrinkage_deflection(member.layers(x, long_term), x.span))


def _behaviour(
    x: Design, member: slab_floor.SlabMember, loads: Loads, flow: LineLoad, yield_moment: Moment
) -> Behaviour:
    """The steel yields by Newmark's stresses or at the model's `yield_moment`, whichever is the sooner."""
    layers, slip_modulus = member.layers(x, member.concrete.modulus), _slip_modulus(x, flow)
    unit = newmark.uniform_response(layers, slip_modulus, x.span, 1.0)
    bottom = first_yield.extreme_fibre(layers, unit, member.area, x.steel_modulus, x.depth / 2)
    return Behaviour(
        curves.applied(loads),
        deflection=_sag(x, member, loads, flow).short_term,
        slip=lambda load: load * unit.end_flow / slip_modulus,
        knots=(),
        events={},
        limits={
            curves.FIRST_YIELD: curves.load_for(least(x.fy * bottom.connected, yield_moment), x.span),
            "the connection's peak": flow / unit.end_flow,
        },
        notes={"By Newmark's elastic theory, with the connection's secant stiffness to its peak.": np.True_},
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


def analyse(x: Design) -> Analysis:
    c = cold_formed.channel_of(x, x.depth, x.flange)
    concrete = materials.concrete_of(x)
    joist = _joist(x, c)
    inertia = for_all_channels(x.channels, channel.strong_inertia(c))
    lever = greatest(x.depth / 2 - x.embedment + x.slab_thickness / 2, 0.0)
    member = slab_floor.SlabMember(joist.section.area, inertia, lever, concrete)

    mass = materials.member_mass(member.area)
    connection = embedded_connection.analyse(x, c, concrete)
    bill = floor.Bill(
        webs.with_stiffeners(x, mass) / x.spacing, x.concrete_density * x.slab_thickness, connection.count
    )
    loads = loading.member_loads(x, floor.structure_mass(bill.concrete, mass, x.spacing))

    flow = connection.flow
    ends = webs.check_ends(x, c, x.channels, uniform.end_shear(loads.factored, x.span))
    design_flow = floor.design_strength(connection.phi, flow)
    flexure, bending_shear = along_span.check_along_span(
        joist,
        along_span.Loading(x.span, loads, design_flow, ends.checks["shear"].capacity, x.phi_plastic, x.phi_yield),
    )

    force = plastic.slab_force(flow, x.span / 2, joist.full_force)
    plastic_moment, yield_moment = along_span.plastic_strength(joist, force), along_span.yield_strength(joist, force)
    interaction = plastic.degree_of_interaction(force, joist.full_force)
    usual = least_interaction(x.span)
    needed = where(uses(x, "tested"), push_out.interaction_for_slip(usual, x.connector_slip), usual)
    own = Analysis(
        outputs={
            "total_depth": x.depth + greatest(x.slab_thickness - x.embedment, 0.0),
            "moment_capacity": where(force >= joist.plastic_force, plastic_moment, yield_moment),
            "plastic_moment": plastic_moment,
            "yield_moment": yield_moment,
            "interaction": interaction,
            **cold_formed.buckling_outputs(x, c, x.channels),
            **extrapolation.outputs(INPUTS, x),
        },
        checks={
            "flexure": flexure,
            "bending_shear": bending_shear,
            "interaction": Ratio(needed, interaction),
            "member_fit": Ratio(x.channels * x.flange, x.spacing),
            "cover": Ratio(x.embedment + 25, x.slab_thickness),
            "lip_embedded": Ratio(greatest(x.lip, c.bend), x.embedment),
            "embedment": Ratio(x.embedment + greatest(x.lip, c.bend), x.depth),
            "least_embedment": Ratio(20.0, x.embedment),
            "slab_depth": Ratio(50.0, x.slab_thickness),
        },
        behaviour=lambda: _behaviour(x, member, loads, flow, yield_moment),
    )
    return (
        own
        | connection.analysis
        | ends
        | cold_formed.check_shape(x, c)
        | deflection.check_deflection(x, _deflections(x, member, loads, flow))
        | slab_floor.check_slab(x, member, loads, bill, force, seat=x.embedment)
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
    assumptions=(
        *slab_floor.ASSUMPTIONS,
        "Panels are cast upside down, so the bare steel never carries wet concrete.",
        "Joints between panels carry shear and moment. If they do not, give one panel's width as `floor_width`.",
        "Bridging holds the free bottom flange in line. Its steel is not counted.",
        "The mesh lies at mid-depth or on the flange, whichever is higher.",
        "The slab holds the top flange against distortional and lateral buckling. Its holes are not deducted.",
        "Two channels have twice the connection, shear and crippling strength of one.",
    ),
    not_checked=(
        *floor.NOT_CHECKED,
        "Service holes in the web, and the strength of the end stiffeners",
        "The real size, cover and steel of a `tested` connector",
    ),
)
