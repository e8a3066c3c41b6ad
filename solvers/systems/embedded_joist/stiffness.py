"""How an embedded joist sags and slips, by Newmark's theory."""

from collections.abc import Callable

import numpy as np

from solvers.composite import first_yield, newmark
from solvers.connectors import push_out
from solvers.connectors.embedded_flange import SLIP_AT_PEAK
from solvers.curves import Behaviour
from solvers.declaration import Design
from solvers.dimensions import RIGIDITY, Area, Length, LineLoad, Moment, Real, Stress
from solvers.formula import TINY, formula, greatest, least, where
from solvers.loads import concentrated, uniform
from solvers.loads.member import Loads
from solvers.parts import curves, deflection, slab_floor
from solvers.symbols import detail, known_as, step
from solvers.systems.embedded_joist.connectors import uses
from solvers.systems.embedded_joist.stresses import concrete_cover, least_interaction

_TESTED_SLAB = 64.0  # mm
_SERVICE_STRESS = 207.0  # MPa, 0.6 of the usual yield stress


@formula("t_b", "most slab taken as uncracked", is_detail=True, clause="ours")
def slab_that_bends(neutral_axis: Length, slip: Length) -> Length:
    """Most slab taken as uncracked: the 64 mm of Shi's panels, less for softer connectors than theirs."""
    return greatest(neutral_axis, _TESTED_SLAB * least(1.0, SLIP_AT_PEAK / slip))


@formula("δ_s", "slip at which its stiffness is taken", is_detail=True, clause="ours")
def secant_slip(at_peak: Length, flow: LineLoad, span: Length, area: Area, interaction: Real) -> Length:
    """Slip at the connection's strength. A light one passes its peak in service, a brittle one soonest."""
    known_as("δ_u", "slip at the connection's peak", at_peak, is_detail=True)
    needed: LineLoad = detail(
        "q_min", "least shear flow for its full stiffness", interaction * _SERVICE_STRESS * area * (2 / span)
    )
    lacking = detail("k_q", "that over the shear flow, less 1", greatest(needed / greatest(flow, TINY) - 1, 0.0))
    return at_peak + lacking * SLIP_AT_PEAK * greatest(1.0, SLIP_AT_PEAK / at_peak)


def _slip(x: Design, member: slab_floor.SlabMember, flow: LineLoad) -> Length:
    at_peak = where(uses(x, "tested"), x.connector_slip, SLIP_AT_PEAK)
    usual = least_interaction(x.span, x.depth, concrete_cover(x.slab_thickness, x.embedment))
    return secant_slip(at_peak, flow, x.span, member.area, push_out.interaction_for_slip(usual, at_peak))


def _layers(x: Design, member: slab_floor.SlabMember, modulus: Stress, slip: Length) -> newmark.Layers:
    """With a light connection, a thick slab would otherwise carry the floor in plain concrete."""
    most = slab_that_bends(member.cracked(x, modulus).axis, slip)
    width, depth = member.width, least(x.slab_thickness, most)
    # Not the slab less half of `depth`, whose bounds in the proof would be wider.
    lever: Length = x.depth / 2 - x.embedment + greatest(x.slab_thickness / 2, x.slab_thickness - most / 2)
    return newmark.layers(member.area, member.inertia, x.steel_modulus, width, depth, modulus, lever)


@formula("k_Δ", "calibration of deflection to the tests", clause="ours")
def calibration(never_in_a_panel: Real, bond_retained: Real) -> Real:
    """Factor on deflection that matches the greased panel; 1.15 for connectors tested only in push-outs."""
    return where(never_in_a_panel, 1.15, 1 + 0.4 * (1 - bond_retained))


@formula()
def joist_deflection(bending: Length, moment: Moment, web_area: Area, steel_modulus: Stress, factor: Real) -> Length:
    """Midspan deflection from bending with slip, and from web shear."""
    known_as("A_w", "area of the web", web_area, is_detail=True)
    known_as("k_Δ", "calibration of deflection to the tests", factor, is_detail=True)
    shear: Length = deflection.shear_deflection(moment, web_area, steel_modulus)
    return step("Δ", "deflection with web shear", factor * (bending + shear), under=bending)


def _sag(x: Design, member: slab_floor.SlabMember, loads: Loads, flow: LineLoad) -> deflection.Sag:
    """Newmark's slab never cracks, so stiffness is held to that of the cracked section (ours)."""
    factor = calibration(uses(x, "bent_tabs") | uses(x, "tested"), x.bond_retained)
    slip = _slip(x, member, flow)
    web_area, slip_modulus = x.depth * x.thickness * x.channels, flow * (1 / slip)
    short_term, long_term = member.concrete.modulus, member.concrete.sustained_modulus

    def under_uniform(modulus: Stress) -> Callable[[LineLoad], Length]:
        slipping = newmark.slip_rigidity(_layers(x, member, modulus, slip), slip_modulus, x.span)
        rigidity = step("EI", "bending stiffness", least(slipping, member.cracked_rigidity(x, modulus)), RIGIDITY)
        return lambda load: joist_deflection(
            uniform.beam_deflection(load, x.span, rigidity),
            uniform.midspan_moment(load, x.span),
            web_area,
            x.steel_modulus,
            factor,
        )

    def under_patch() -> Length:
        slipping = newmark.patch_rigidity(_layers(x, member, short_term, slip), slip_modulus, x.span, loads.patch)
        bending = concentrated.patch_deflection(
            loads.patch, x.span, least(slipping, member.cracked_rigidity(x, short_term))
        )
        return joist_deflection(
            bending, concentrated.patch_moment(loads.patch, x.span), web_area, x.steel_modulus, factor
        )

    return deflection.Sag(under_uniform(short_term), under_uniform(long_term), under_patch)


def deflections(x: Design, member: slab_floor.SlabMember, loads: Loads, flow: LineLoad) -> deflection.Deflections:
    return deflection.deflections(loads, _sag(x, member, loads, flow), member.shrinkage(x))


def behaviour(
    x: Design, member: slab_floor.SlabMember, loads: Loads, flow: LineLoad, yield_moment: Moment
) -> Behaviour:
    """The steel yields by Newmark's stresses or at the model's `yield_moment`, whichever is the sooner."""
    slip = _slip(x, member, flow)
    layers, slip_modulus = _layers(x, member, member.concrete.modulus, slip), flow * (1 / slip)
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
