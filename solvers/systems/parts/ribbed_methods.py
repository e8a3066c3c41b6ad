"""The strength and stiffness of a beam under a ribbed slab, by Lane's (1964) method and by AISC's."""

from functools import partial
from typing import NamedTuple

import numpy as np

from solvers.composite import first_yield, newmark, plastic
from solvers.curves import Behaviour, Law
from solvers.declaration import Design
from solvers.dimensions import Force, Length, LineLoad, Moment, Real, Rigidity, Stress
from solvers.formula import TINY, Ratio, greatest, lazily, least, where, worst
from solvers.loads import concentrated, uniform
from solvers.loads.member import Loads
from solvers.sections import rolled
from solvers.standards import aci318, aisc360
from solvers.systems.parts import curves, floor, slab_floor, wet_stage


class Beam(NamedTuple):
    shape: rolled.Shape
    member: slab_floor.SlabMember
    loads: Loads
    wet: wet_stage.Wet
    width: Length
    reach: Length  # from the steel's centroid to the top of the slab
    centres: Length


class Method(NamedTuple):
    moment: Moment  # nominal
    flexure: Ratio
    short_term: Rigidity
    long_term: Rigidity
    under_patch: Rigidity


def _plastic_moment(x: Design, beam: Beam, force: Force) -> Moment:
    couple = plastic.slab_couple(force, beam.reach, x.fc, beam.width)
    return plastic.plastic_moment(rolled.bands(beam.shape), x.fy, force, couple)


def plastic_flexure(x: Design, beam: Beam, load: LineLoad, force: Force, share: Real = 1.0) -> Ratio:
    strength = floor.design_strength(x.phi_plastic, _plastic_moment(x, beam, force))
    return Ratio(share * uniform.midspan_moment(load, x.span), strength)


class LaneChecks(NamedTuple):
    flexure: Ratio
    concrete_stress: Ratio
    breakdown: Ratio


class _Lane:
    """Lane's two stages, under a uniform load or with the patch."""

    def __init__(self, x: Design, beam: Beam, breakdown: Force, slip_modulus: Stress) -> None:
        self._x, self._beam, self._breakdown, self._slip_modulus = x, beam, breakdown, slip_modulus
        self._layers = beam.member.layers(x, beam.member.concrete.modulus)
        self._uniform = newmark.uniform_response(self._layers, slip_modulus, x.span, 1.0)
        self._bare_modulus = beam.shape.inertia / (beam.shape.depth / 2)

    def _breakdown_moment(self, response: newmark.Response) -> Moment:
        return first_yield.breakdown_moment(response, self._breakdown, self._beam.centres)

    def _steel_strength(self, response: newmark.Response, breakdown: Moment, bare_share: Real) -> Moment:
        x, shape = self._x, self._beam.shape
        fibre = first_yield.extreme_fibre(self._layers, response, shape.area, x.steel_modulus, shape.depth / 2)
        return first_yield.two_stage_strength(fibre, x.fy, breakdown, bare_share, self._bare_modulus)

    @property
    def yield_moment(self) -> Moment:
        return self._steel_strength(self._uniform, self._breakdown_moment(self._uniform), 0.0)

    def _flexure(self, moments: wet_stage.Stages, response: newmark.Response) -> Ratio:
        x, total = self._x, moments.bare + moments.composite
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


def by_lane(x: Design, beam: Beam, breakdown: Force, slip_modulus: Stress, force: Force) -> tuple[Method, LaneChecks]:
    """Newmark's slab never cracks, so a thick one over a small beam would carry the floor in plain concrete.

    Strength is therefore held to the plastic moment, and stiffness to that of the cracked section (ours).
    """
    member, modulus = beam.member, beam.member.concrete.modulus
    lane = _Lane(x, beam, breakdown, slip_modulus)
    checks = lane.checks()

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        slipping = newmark.slip_rigidity(member.layers(x, concrete_modulus), slip_modulus, x.span)
        return least(slipping, member.cracked_rigidity(x, concrete_modulus))

    def under_patch() -> Rigidity:
        slipping = newmark.patch_rigidity(member.layers(x, modulus), slip_modulus, x.span, beam.loads.patch)
        return least(slipping, member.cracked_rigidity(x, modulus))

    method = Method(
        least(lane.yield_moment, _plastic_moment(x, beam, force)),
        worst(checks.flexure, plastic_flexure(x, beam, beam.loads.factored, force)),
        rigidity(modulus),
        rigidity(modulus / newmark.CREEP),
        lazily(beam.loads.is_concentrated, under_patch, rigidity(modulus)),
    )
    return method, checks


def by_aisc(x: Design, beam: Beam, force: Force, interaction: Real) -> Method:
    shape, modulus = beam.shape, beam.member.concrete.modulus
    lever = beam.reach - aci318.block_depth(force, x.fc, beam.width) / 2
    lower_bound = aisc360.lower_bound_inertia(shape.area, shape.inertia, lever, force, x.fy)

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        """The lower bound takes no account of the concrete's modulus, so under creep the other can be lower still."""
        effective = aisc360.partial_inertia(
            shape.inertia, beam.member.cracked(x, concrete_modulus).inertia, interaction
        )
        return x.steel_modulus * least(lower_bound, effective)

    short_term, flexure = rigidity(modulus), plastic_flexure(x, beam, beam.loads.factored, force)
    return Method(_plastic_moment(x, beam, force), flexure, short_term, rigidity(modulus / newmark.CREEP), short_term)


def behaviour(
    x: Design, beam: Beam, breakdown: Force, slip_modulus: Stress, short_term: Law, is_lane: Real
) -> Behaviour:
    """By Lane, load past breakdown adds no slab force, so the layers bend apart and slide freely.

    AISC's method has one stiffness and no slip. It finds no first yield either, so that is Lane's.
    """
    shape, modulus, stages = beam.shape, beam.member.concrete.modulus, curves.Staging(x, beam.loads, beam.wet)
    layers, bare_modulus = beam.member.layers(x, modulus), shape.inertia / (shape.depth / 2)
    unit = newmark.uniform_response(layers, slip_modulus, x.span, 1.0)
    at_breakdown = first_yield.breakdown_moment(unit, breakdown, beam.centres)
    bottom = first_yield.extreme_fibre(layers, unit, shape.area, x.steel_modulus, shape.depth / 2)
    stress_left = x.fy - stages.own.bare / bare_modulus
    at_yield = first_yield.two_stage_strength(bottom, stress_left, at_breakdown, 0.0, bare_modulus)
    broken, apart = stages.load_at(at_breakdown), least(layers.apart, beam.member.cracked_rigidity(x, modulus))

    def deflection(load: LineLoad) -> Length:
        past = where(is_lane, greatest(load - broken, 0.0), 0.0)
        return stages.deflection(short_term)(load - past) + uniform.beam_deflection(past, x.span, apart)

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
