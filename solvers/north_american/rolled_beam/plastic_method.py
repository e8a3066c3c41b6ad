"""The strength and stiffness of a beam under a ribbed or solid slab, by AISC's plastic method."""

from solvers.composite.counted_stress import (
    USUAL_STEEL,
    counted_stress,
    interaction_for_stiffness,
    stress_developed,
    stress_for_stiffness,
)
from solvers.composite.stress_block import block_depth
from solvers.declaration import Design
from solvers.dimensions import RIGIDITY, Rigidity, Stress
from solvers.formula import Ratio, best, least
from solvers.north_american.rolled_beam.beam import (
    Beam,
    Method,
    bare_flexure,
    connection_of,
    plastic_flexure,
    plastic_moment_of,
    slab_force,
)
from solvers.standards import aisc360
from solvers.symbols import step


def by_aisc(x: Design, beam: Beam) -> Method:
    shape, modulus, by_code = beam.shape, beam.member.concrete.modulus, beam.studs.by_code
    connection, needed = connection_of(beam, by_code), aisc360.least_interaction(x.span, by_code / beam.studs.centres)
    developed = stress_developed(connection, shape.area, needed)

    def flexure(counted: Stress) -> Ratio:
        return plastic_flexure(x, beam, beam.loads.factored, slab_force(x, beam, by_code, counted), counted)

    if_usual = best(flexure(counted_stress(USUAL_STEEL, developed)), bare_flexure(x, beam, USUAL_STEEL))
    stress = stress_for_stiffness(x.fy, if_usual.value)
    force = slab_force(x, beam, by_code, stress)
    lever = beam.reach - block_depth(force, beam.member.concrete.block, beam.member.width) / 2
    lower_bound = aisc360.lower_bound_inertia(shape.area, shape.inertia, lever, force, stress)
    interaction = interaction_for_stiffness(connection, shape.area, stress, aisc360.LEAST_INTERACTION)

    def rigidity(concrete_modulus: Stress) -> Rigidity:
        """The lower bound takes no account of the concrete's modulus, so under creep the other can be lower still."""
        effective = aisc360.partial_inertia(
            shape.inertia, beam.member.cracked(x, concrete_modulus).inertia, interaction
        )
        return step("EI", "bending stiffness", x.steel_modulus * least(lower_bound, effective), RIGIDITY)

    counted, short_term = counted_stress(least(x.fy, aisc360.STRONGEST_STEEL), developed), rigidity(modulus)
    moment = plastic_moment_of(x, beam, slab_force(x, beam, by_code, counted), counted)
    return Method(
        by_code,
        developed,
        counted,
        moment,
        flexure(counted),
        short_term,
        rigidity(beam.member.concrete.sustained_modulus),
        short_term,
    )
