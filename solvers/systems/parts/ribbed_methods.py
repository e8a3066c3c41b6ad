"""The strength and stiffness of a beam under a ribbed slab, by Lane's (1964) method and by AISC's."""

from functools import partial
from typing import NamedTuple

import numpy as np

from solvers.composite import first_yield, newmark, plastic
from solvers.composite.counted_stress import (
    USUAL_STEEL,
    counted_stress,
    interaction_for_stiffness,
    stress_developed,
    stress_for_stiffness,
)
from solvers.connectors.ribbed_stud import slip_modulus_in_service
from solvers.curves import Behaviour, Law
from solvers.declaration import Design
from solvers.dimensions import MOMENT, RIGIDITY, Force, Length, LineLoad, Moment, Real, Rigidity, Stress
from solvers.formula import TINY, Ratio, best, greatest, lazily, least, where, worst
from solvers.loads import concentrated, uniform
from solvers.loads.member import Loads
from solvers.sections import rolled
from solvers.standards import aci318, aisc360
from solvers.symbols import step
from solvers.systems.parts import curves, floor, slab_floor, wet_stage
from solvers.systems.parts.deflection import shear_deflection
from solvers.systems.parts.studs import Studs


class Beam(NamedTuple):
    shape: rolled.Shape
    member: slab_floor.SlabMember
    loads: Loads
    wet: wet_stage.Wet
    width: Length
    reach: Length  # from the steel's centroid to the top of the slab
    studs: Studs


class Method(NamedTuple):
    row_strength: Force  # nominal, of one rib's studs
    developed: Stress
    counted: Stress
    moment: Moment  # nominal, with the slab
    flexure: Ratio
    short_term: Rigidity
    long_term: Rigidity
    under_patch: Rigidity


def connection_of(beam: Beam, row_strength: Force) -> Force:
    return slab_floor.connection_strength(beam.studs.rows, row_strength)


def full_force(x: Design, beam: Beam, fy: Stress) -> Force:
    return plastic.full_slab_force(beam.shape.area, fy, x.fc, beam.width, x.slab_thickness)


def slab_force(x: Design, beam: Beam, row_strength: Force, fy: Stress) -> Force:
    return slab_floor.connection_force(connection_of(beam, row_strength), full_force(x, beam, fy))


def _plastic_moment(x: Design, beam: Beam, force: Force, fy: Stress) -> Moment:
    couple = plastic.slab_couple(force, beam.reach, x.fc, beam.width)
    return plastic.plastic_moment(rolled.bands(beam.shape), fy, force, couple)


def plastic_flexure(x: Design, beam: Beam, load: LineLoad, force: Force, fy: Stress, share: Real = 1.0) -> Ratio:
    strength = floor.design_strength(x.phi_plastic, _plastic_moment(x, beam, force, fy))
    return Ratio(share * uniform.midspan_moment(load, x.span), strength)


def bare_moment(x: Design, beam: Beam, fy: Stress) -> Moment:
    """Under the finished slab, which holds the top flange."""
    return aisc360.braced_strength(beam.shape, fy, x.steel_modulus)


def bare_flexure(x: Design, beam: Beam, fy: Stress) -> Ratio:
    strength = floor.design_strength(x.phi_yield, bare_moment(x, beam, fy))
    return Ratio(uniform.midspan_moment(beam.loads.factored, x.span), strength)


def _slip_modulus(beam: Beam) -> Stress:
    return beam.studs.by_lane.modulus / beam.studs.centres


class LaneChecks(NamedTuple):
    flexure: Ratio
    concrete_stress: Ratio
    breakdown: Ratio


class _Lane:
    """Lane's two stages, under a uniform load or with the patch."""

    def __init__(self, x: Design, beam: Beam, fy: Stress) -> None:
        self._x, self._beam, self._fy, self._slip_modulus = x, beam, fy, _slip_modulus(beam)
        self._layers = beam.member.layers(x, beam.member.concrete.modulus)
        self._uniform = newmark.uniform_response(self._layers, self._slip_modulus, x.span, 1.0)
        self._bare_modulus = beam.shape.inertia / (beam.shape.depth / 2)

    def _breakdown_moment(self, response: newmark.Response) -> Moment:
        return first_yield.breakdown_moment(response, self._beam.studs.by_lane.breakdown, self._beam.studs.centres)

    def _steel_strength(self, response: newmark.Response, breakdown: Moment, bare_share: Real) -> Moment:
        x, shape = self._x, self._beam.shape
        fibre = first_yield.extreme_fibre(self._layers, response, shape.area, x.steel_modulus, shape.depth / 2)
        return first_yield.two_stage_strength(fibre, self._fy, breakdown, bare_share, self._bare_modulus)

    @property
    def yield_moment(self) -> Moment:
        return self._steel_strength(self._uniform, self._breakdown_moment(self._uniform), 0.0)

    def _flexure(self, moments: wet_stage.Stages, response: newmark.Response) -> Ratio:
        x = self._x
        total = step("M_u", "factored moment, both stages", moments.bare + moments.composite, MOMENT)
        breakdown = floor.design_strength(x.phi_connector, self._breakdown_moment(response))
        return Ratio(
            total, floor.design_strength(x.phi_yield, self._steel_strength(response, breakdown, moments.bare / total))
        )

    def _concrete_stress(self, moments: wet_stage.Stages, response: newmark.Response) -> Ratio:
        x, beam = self._x, self._beam
        top = first_yield.extreme_fibre(
            self._layers, response, beam.width * x.slab_thickness, beam.member.concrete.modulus, x.slab_thickness / 2
        )
        breakdown = floor.design_strength(x.phi_connector, self._breakdown_moment(response))
        crushing = first_yield.two_stage_strength(top, 0.85 * x.fc, breakdown, 0.0, self._bare_modulus)
        return Ratio(moments.composite, floor.design_strength(x.phi_yield, crushing))

    def checks(self) -> LaneChecks:
        x, loads, wet = self._x, self._beam.loads, self._beam.wet
        under_uniform = LaneChecks(
            wet_stage.worst_combination(x, loads, wet, loads.live, partial(self._flexure, response=self._uniform)),
            wet_stage.worst_combination(
                x, loads, wet, loads.live, partial(self._concrete_stress, response=self._uniform)
            ),
            Ratio(
                wet_stage.stages(x, loads, wet, loads.live, 1.0, 1.0).composite, self._breakdown_moment(self._uniform)
            ),
        )

        def with_patch() -> LaneChecks:
            unit = newmark.patch_response(self._layers, self._slip_modulus, x.span, loads.patch._replace(force=1.0))
            patch_moment = concentrated.patch_moment(loads.patch, x.span)

            def response(moments: wet_stage.Stages, live_factor: Real) -> newmark.Response:
                share = least(live_factor * patch_moment / greatest(moments.composite, TINY), 1.0)
                return newmark.mixed_response(self._uniform, unit, share)

            factored = wet_stage.factored_stages(x, loads, wet, loads.with_patch)
            service = wet_stage.stages(x, loads, wet, loads.with_patch, 1.0, 1.0)
            when_factored = response(factored, x.live_load_factor)
            under_patch = (
                self._flexure(factored, when_factored),
                self._concrete_stress(factored, when_factored),
                Ratio(service.composite, self._breakdown_moment(response(service, 1.0))),
            )
            return LaneChecks(*map(worst, under_uniform, under_patch))

        return lazily(loads.is_concentrated, with_patch, under_uniform)


def by_lane(x: Design, beam: Beam) -> tuple[Method, LaneChecks]:
    """Newmark's slab never cracks, so a thick one over a small beam would carry the floor in plain concrete.

    Strength is therefore held to the plastic moment, and stiffness to that of the cracked section (ours).
    """
    member, modulus = beam.member, beam.member.concrete.modulus
    breakdown, slip_modulus = beam.studs.by_lane.breakdown, slip_modulus_in_service(_slip_modulus(beam), modulus)
    developed = stress_developed(connection_of(beam, breakdown), beam.shape.area, aisc360.LEAST_INTERACTION)
    counted = counted_stress(x.fy, developed)
    lane, force = _Lane(x, beam, counted), slab_force(x, beam, breakdown, counted)
    checks = lane.checks()

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        slipping = newmark.slip_rigidity(member.layers(x, concrete_modulus), slip_modulus, x.span)
        return step("EI", "bending stiffness", least(slipping, member.cracked_rigidity(x, concrete_modulus)), RIGIDITY)

    def under_patch() -> Rigidity:
        slipping = newmark.patch_rigidity(member.layers(x, modulus), slip_modulus, x.span, beam.loads.patch)
        return least(slipping, member.cracked_rigidity(x, modulus))

    method = Method(
        breakdown,
        developed,
        counted,
        least(lane.yield_moment, _plastic_moment(x, beam, force, counted)),
        worst(checks.flexure, plastic_flexure(x, beam, beam.loads.factored, force, counted)),
        rigidity(modulus),
        rigidity(newmark.sustained_modulus(modulus)),
        lazily(beam.loads.is_concentrated, under_patch, rigidity(modulus)),
    )
    return method, checks


def by_aisc(x: Design, beam: Beam) -> Method:
    shape, modulus, by_code = beam.shape, beam.member.concrete.modulus, beam.studs.by_code
    connection, needed = connection_of(beam, by_code), aisc360.least_interaction(x.span, by_code / beam.studs.centres)
    developed = stress_developed(connection, shape.area, needed)

    def flexure(counted: Stress) -> Ratio:
        return plastic_flexure(x, beam, beam.loads.factored, slab_force(x, beam, by_code, counted), counted)

    if_usual = best(flexure(counted_stress(USUAL_STEEL, developed)), bare_flexure(x, beam, USUAL_STEEL))
    stress = stress_for_stiffness(x.fy, if_usual.value)
    force = slab_force(x, beam, by_code, stress)
    lever = beam.reach - aci318.block_depth(force, x.fc, beam.width) / 2
    lower_bound = aisc360.lower_bound_inertia(shape.area, shape.inertia, lever, force, stress)
    interaction = interaction_for_stiffness(connection, shape.area, stress)

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        """The lower bound takes no account of the concrete's modulus, so under creep the other can be lower still."""
        effective = aisc360.partial_inertia(
            shape.inertia, beam.member.cracked(x, concrete_modulus).inertia, interaction
        )
        return step("EI", "bending stiffness", x.steel_modulus * least(lower_bound, effective), RIGIDITY)

    counted, short_term = counted_stress(least(x.fy, aisc360.STRONGEST_STEEL), developed), rigidity(modulus)
    moment = _plastic_moment(x, beam, slab_force(x, beam, by_code, counted), counted)
    return Method(
        by_code,
        developed,
        counted,
        moment,
        flexure(counted),
        short_term,
        rigidity(newmark.sustained_modulus(modulus)),
        short_term,
    )


def behaviour(x: Design, beam: Beam, short_term: Law, is_lane: Real) -> Behaviour:
    """By Lane, load past breakdown adds no slab force, so the layers bend apart and slide freely.

    AISC's method has one stiffness and no slip. It finds no first yield either, so that is Lane's.
    """
    shape, modulus, stages = beam.shape, beam.member.concrete.modulus, curves.Staging(x, beam.loads, beam.wet)
    layers, bare_modulus = beam.member.layers(x, modulus), shape.inertia / (shape.depth / 2)
    slip_modulus = _slip_modulus(beam)
    unit = newmark.uniform_response(layers, slip_modulus, x.span, 1.0)
    at_breakdown = first_yield.breakdown_moment(unit, beam.studs.by_lane.breakdown, beam.studs.centres)
    bottom = first_yield.extreme_fibre(layers, unit, shape.area, x.steel_modulus, shape.depth / 2)
    stress_left = x.fy - stages.own.bare / bare_modulus
    at_yield = first_yield.two_stage_strength(bottom, stress_left, at_breakdown, 0.0, bare_modulus)
    broken, apart = stages.load_at(at_breakdown), least(layers.apart, beam.member.cracked_rigidity(x, modulus))

    def deflection(load: LineLoad) -> Length:
        past = where(is_lane, greatest(load - broken, 0.0), 0.0)
        in_shear = shear_deflection(uniform.midspan_moment(past, x.span), shape.web_area, x.steel_modulus)
        return stages.deflection(short_term)(load - past) + uniform.beam_deflection(past, x.span, apart) + in_shear

    def slip(load: LineLoad) -> Length:
        connected = stages.from_rest(stages.composite_load)(least(load, broken)) * unit.end_flow / slip_modulus
        rotation = greatest(load - broken, 0.0) * x.span**3 / (24 * apart)
        return where(is_lane, connected + layers.lever * rotation, np.nan)

    return Behaviour(
        curves.applied(beam.loads),
        deflection,
        slip,
        knots=(beam.loads.self_weight, beam.loads.self_weight + beam.wet.forms),
        events={"breakdown": where(is_lane, broken, np.nan)},
        limits={curves.FIRST_YIELD: stages.load_at(at_yield)},
        notes={
            "By Lane's two stages: elastic slip, and no further interaction once the end rib breaks down.": is_lane,
            "Lane found predicted slips unreliable, so they are only a guide.": is_lane,
            "By AISC's effective inertia. Lane's beams reached only 0.58 to 0.81 of their plastic moments.": ~is_lane,
            **stages.notes,
        },
    )
