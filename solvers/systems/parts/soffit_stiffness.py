"""Deflection, vibration and curves of a soffit beam, by ACI's effective inertia."""

from collections.abc import Callable

import numpy as np

from solvers.composite import first_yield, newmark, plate
from solvers.curves import Behaviour
from solvers.declaration import Analysis, Design
from solvers.dimensions import (
    LINE_LOAD,
    RIGIDITY,
    STRESS,
    Area,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Rigidity,
    Stress,
)
from solvers.formula import formula, greatest, lazily, least, where
from solvers.loads import concentrated, uniform
from solvers.loads.member import Loads
from solvers.standards import aci318, design_guide_11
from solvers.symbols import Tag, detail, step
from solvers.systems.parts import curves, deflection, materials, vibration, wet_stage


@formula("Δ_L", "deflection added by live load", clause="ACI 318-19 24.2.3")
def added_deflection(with_live: Length, dead: Length) -> Length:
    """Deflection under live load, which also cracks the beam further under its dead load."""
    return greatest(with_live - dead, 0.0)


@formula("Δ_t", "deflection from creep and shrinkage", clause="ACI 318-19 24.2.4")
def time_dependent_deflection(sustained: Length, shrinkage: Length) -> Length:
    """Deflection from creep and shrinkage, or from shrinkage alone if that is more."""
    return greatest(aci318.LONG_TERM_MULTIPLIER * sustained, shrinkage)


def _behaviour(
    stages: curves.Staging,
    rigidity: Callable[[LineLoad], Rigidity],
    cracking: Moment,
    yield_moment: Moment,
    bare_modulus: Modulus,
) -> Behaviour:
    x, applied = stages.x, curves.applied(stages.loads)
    softens = curves.load_for(2 / 3 * cracking, x.span)

    def sag(load: LineLoad) -> Length:
        never_felt = uniform.beam_deflection(stages.on_bare_steel, x.span, rigidity(least(load, applied.dead)))
        return stages.wet.left_at_midspan + uniform.beam_deflection(load, x.span, rigidity(load)) - never_felt

    return Behaviour(
        applied,
        stages.from_rest(sag),
        slip=None,
        knots=(stages.loads.self_weight, *(softens * step for step in (1.12, 1.3, 1.55, 1.9, 2.4, 3.2, 4.5))),
        events={"cracking": softens},
        limits=stages.first_yield(yield_moment, bare_modulus),
        notes={
            "By ACI's effective inertia, which falls from two thirds of the cracking moment.": np.True_,
            **stages.notes,
        },
    )


def check_service(
    x: Design, area: Area, inertia: Inertia, d: Length, concrete: materials.Concrete, loads: Loads, wet: wet_stage.Wet
) -> Analysis:
    dead: LineLoad = loads.self_weight + loads.superimposed
    service = step("w_a", "service load", dead + loads.worst_live, LINE_LOAD, tag=Tag.SERVICE)
    cracking = aci318.cracking_moment(x.width, x.beam_depth, x.fc, concrete.lightweight)

    def cracked(modulus: Stress) -> first_yield.Transformed:
        return first_yield.transformed_section(area, inertia, d, x.width, x.beam_depth, x.steel_modulus / modulus)

    def rigidity(load: LineLoad, modulus: Stress = concrete.modulus) -> Rigidity:
        gross, in_concrete = x.width * x.beam_depth**3 / 12, cracked(modulus).inertia * x.steel_modulus / modulus
        return step(
            "EI",
            "effective stiffness",
            modulus * aci318.effective_inertia(gross, in_concrete, cracking, uniform.midspan_moment(load, x.span)),
            RIGIDITY,
            under=load,
        )

    def uncracked(modulus: Stress) -> newmark.Layers:
        lever = greatest(d - x.beam_depth / 2, 0.0)
        return newmark.layers(area, inertia, x.steel_modulus, x.width, x.beam_depth, modulus, lever)

    under_dead = uniform.beam_deflection(dead, x.span, rigidity(dead))
    live = added_deflection(uniform.beam_deflection(dead + loads.live, x.span, rigidity(dead + loads.live)), under_dead)

    def with_patch() -> Length:
        stiffness = rigidity(dead + loads.with_patch)
        beside = uniform.beam_deflection(dead + loads.beside_patch, x.span, stiffness)
        patch = concentrated.patch_deflection(loads.patch, x.span, stiffness)
        return deflection.worse_live_deflection(live, added_deflection(beside + patch, under_dead))

    carried = where(x.props > 0, loads.self_weight, 0.0)
    own, superimposed = (
        uniform.beam_deflection(load, x.span, rigidity(dead)) for load in (carried, loads.superimposed)
    )
    later = time_dependent_deflection(
        own + superimposed,
        newmark.shrinkage_deflection(uncracked(newmark.sustained_modulus(concrete.modulus)), x.span),
    )
    deflections = deflection.Deflections(
        lazily(loads.is_concentrated, with_patch, live),
        wet.left_at_midspan + own,
        superimposed,
        later,
        later,
        wet.left_in_end_bay,
        wet.left_at_midspan,
    )
    elastic, section = uncracked(concrete.modulus), cracked(concrete.modulus)
    outputs = {
        "yield_moment": x.fy * section.inertia / (x.beam_depth - section.axis),
        "elastic_bond_force": uniform.end_shear(service, x.span) * elastic.axial * elastic.lever / elastic.together,
    }
    # Nothing is known of the floor on top, so a beam moves only its own share of it.
    modulus = design_guide_11.DYNAMIC_MODULUS * concrete.modulus
    dynamic = rigidity(service, detail("E_c,dyn", "dynamic modulus of the concrete", modulus, STRESS, tag=Tag.DYNAMIC))
    point_deflection = plate.strip_deflection(design_guide_11.POINT_LOAD, x.span, dynamic / x.spacing, x.spacing)
    walking = vibration.walking_vibration(x, loads, dynamic, x.spacing, point_deflection)

    def behaviour() -> Behaviour:
        stages, bare_modulus = curves.Staging(x, loads, wet), inertia / (x.beam_depth - d)
        return _behaviour(stages, rigidity, cracking, outputs["yield_moment"], bare_modulus)

    return Analysis(outputs, behaviour=behaviour) | deflection.check_deflection(x, deflections) | walking
