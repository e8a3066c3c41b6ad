"""How a rolled beam under its slab sags and slips as its load rises."""

import numpy as np

from solvers.composite import first_yield, newmark
from solvers.curves import Behaviour, Law
from solvers.declaration import Design
from solvers.dimensions import Length, LineLoad, Real
from solvers.formula import greatest, least, where
from solvers.loads import uniform
from solvers.north_american.rolled_beam.beam import Beam
from solvers.north_american.rolled_beam.lane import slip_modulus_of
from solvers.parts import curves
from solvers.parts.deflection import shear_deflection


def behaviour(x: Design, beam: Beam, short_term: Law, is_lane: Real) -> Behaviour:
    """By Lane, load past breakdown adds no slab force, so the layers bend apart and slide freely.

    AISC's method has one stiffness and no slip. It finds no first yield either, so that is Lane's.
    """
    shape, modulus, stages = beam.shape, beam.member.concrete.modulus, curves.Staging(x, beam.loads, beam.wet)
    layers, bare_modulus = beam.member.layers(x, modulus), shape.inertia / (shape.depth / 2)
    slip_modulus = slip_modulus_of(beam)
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
