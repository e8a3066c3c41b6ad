"""The strength and stiffness of a beam under a ribbed slab, by Lane's (1964) method."""

from functools import partial
from typing import NamedTuple

from solvers.composite import first_yield, newmark
from solvers.composite.counted_stress import (
    counted_stress,
    stress_developed,
)
from solvers.connectors.ribbed_stud import slip_modulus_in_service
from solvers.declaration import Design
from solvers.dimensions import MOMENT, RIGIDITY, Moment, Real, Rigidity, Stress
from solvers.factors import IN_SERVICE, Combination
from solvers.formula import TINY, Ratio, greatest, lazily, least, worst
from solvers.loads import concentrated
from solvers.north_american.rolled_beam.beam import (
    Beam,
    Method,
    connection_of,
    plastic_flexure,
    plastic_moment_of,
    slab_force,
)
from solvers.parts import staging
from solvers.standards import aisc360
from solvers.symbols import step


def slip_modulus_of(beam: Beam) -> Stress:
    return beam.studs.by_lane.modulus / beam.studs.centres


class LaneChecks(NamedTuple):
    flexure: Ratio
    concrete_stress: Ratio
    breakdown: Ratio


class _Lane:
    """Lane's two stages, under a uniform load or with the patch."""

    def __init__(self, x: Design, beam: Beam, fy: Stress) -> None:
        self._x, self._beam, self._fy, self._slip_modulus = x, beam, fy, slip_modulus_of(beam)
        self._factors = beam.loads.factors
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

    def _flexure(self, moments: staging.Stages, response: newmark.Response) -> Ratio:
        total = step("M_u", "factored moment, both stages", moments.bare + moments.composite, MOMENT)
        breakdown = self._factors.connectors.design(self._breakdown_moment(response))
        return Ratio(
            total, self._factors.first_yield.design(self._steel_strength(response, breakdown, moments.bare / total))
        )

    def _concrete_stress(self, moments: staging.Stages, response: newmark.Response) -> Ratio:
        x, beam = self._x, self._beam
        top = first_yield.extreme_fibre(
            self._layers,
            response,
            beam.member.width * x.slab_thickness,
            beam.member.concrete.modulus,
            x.slab_thickness / 2,
        )
        breakdown = self._factors.connectors.design(self._breakdown_moment(response))
        crushing = first_yield.two_stage_strength(top, 0.85 * x.fc, breakdown, 0.0, self._bare_modulus)
        return Ratio(moments.composite, self._factors.first_yield.design(crushing))

    def checks(self) -> LaneChecks:
        x, loads, wet = self._x, self._beam.loads, self._beam.wet
        under_uniform = LaneChecks(
            staging.worst_combination(x, loads, wet, loads.live, partial(self._flexure, response=self._uniform)),
            staging.worst_combination(
                x, loads, wet, loads.live, partial(self._concrete_stress, response=self._uniform)
            ),
            Ratio(
                staging.stages(x, loads, wet, loads.live, IN_SERVICE).composite, self._breakdown_moment(self._uniform)
            ),
        )

        def with_patch() -> LaneChecks:
            unit = newmark.patch_response(self._layers, self._slip_modulus, x.span, loads.patch._replace(force=1.0))
            patch_moment = concentrated.patch_moment(loads.patch, x.span)

            def response(moments: staging.Stages, combination: Combination) -> newmark.Response:
                share = least(combination.live(patch_moment) / greatest(moments.composite, TINY), 1.0)
                return newmark.mixed_response(self._uniform, unit, share)

            factored = staging.factored_stages(x, loads, wet, loads.with_patch)
            service = staging.stages(x, loads, wet, loads.with_patch, IN_SERVICE)
            when_factored = response(factored, self._factors.live_leads)
            under_patch = (
                self._flexure(factored, when_factored),
                self._concrete_stress(factored, when_factored),
                Ratio(service.composite, self._breakdown_moment(response(service, IN_SERVICE))),
            )
            return LaneChecks(*map(worst, under_uniform, under_patch))

        return lazily(loads.is_concentrated, with_patch, under_uniform)


def by_lane(x: Design, beam: Beam) -> tuple[Method, LaneChecks]:
    """Newmark's slab never cracks, so a thick one over a small beam would carry the floor in plain concrete.

    Strength is therefore held to the plastic moment, and stiffness to that of the cracked section (ours).
    """
    member, modulus = beam.member, beam.member.concrete.modulus
    breakdown, slip_modulus = beam.studs.by_lane.breakdown, slip_modulus_in_service(slip_modulus_of(beam), modulus)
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
        least(lane.yield_moment, plastic_moment_of(x, beam, force, counted)),
        worst(checks.flexure, plastic_flexure(x, beam, beam.loads.factored, force, counted)),
        rigidity(modulus),
        rigidity(beam.member.concrete.sustained_modulus),
        lazily(beam.loads.is_concentrated, under_patch, rigidity(modulus)),
    )
    return method, checks
