"""The stress at which an embedded joist is counted, for its connection, its flange's openings and its slab."""

from solvers.composite.counted_stress import USUAL_STEEL, stress_developed, stress_within_slip
from solvers.composite.stress_block import StressBlock
from solvers.connectors import push_out
from solvers.declaration import Design
from solvers.dimensions import Area, Force, Length, Real, Stress
from solvers.factors import Resistance
from solvers.formula import clamp, formula, greatest, lazily, least
from solvers.parts.slab_floor import SlabMember
from solvers.sections.bands import Banded, plastic_modulus
from solvers.symbols import Topic, known_as, step
from solvers.systems.embedded_joist.connectors import slip_capacity, uses

#: Shi's panels with holes or tabs had at least this much, and lost nothing to them.
INTERACTION_WITH_OPENINGS = 2 / 3
_LEAST_IF_DUCTILE = 0.4  # as in EN 1994-1-1 6.6.1.2
#: From the steel's centroid to the top of the slab, over the steel's depth, in Shi's shallower panels.
_TESTED_REACH = 0.675


@formula("t_c", "concrete over the flange", topic=Topic.SECTION)
def concrete_cover(slab_thickness: Length, embedment: Length) -> Length:
    """Concrete over the flange."""
    return greatest(slab_thickness - embedment, 1.0)


@formula("η_min", "least degree of interaction", clause="ours", topic=Topic.CONNECTION)
def least_interaction(span: Length, depth: Length, cover: Length) -> Real:
    """Least degree of connection. It rises as the slip does: with span, and with more cover than was tested."""
    shortfall = step(
        "Δη", "share of full interaction that may be lacking", clamp(0.6 - 0.1 * (span / 1000 - 2.4), 0.0, 0.6)
    )
    return 1 - shortfall * least(1.0, _TESTED_REACH / (0.5 + cover / depth))


@formula("F_η", "that stress, with less credit over 345 MPa", clause="ours", topic=Topic.CONNECTION)
def stress_before_slip(force: Force, area: Area, interaction: Real) -> Stress:
    """Stress that the connection develops. Over 345 MPa, steel stretches further and needs more of it.

    EN 1994-1-1 6.6.1.2 raises its least interaction with the yield stress in the same way.
    """
    in_usual_steel: Stress = stress_developed(force, area, interaction)
    return clamp(force * (1 / area) + USUAL_STEEL * (1 - interaction), 1.0, in_usual_steel)


@formula("F_duct", "stress that the connection develops", clause="ours", topic=Topic.CONNECTION)
def stress_with_ductility(usual: Stress, within_slip: Stress, most: Stress) -> Stress:
    """Stress that a tested connector develops: more if it is ductile, down to an interaction of 0.4."""
    known_as("F_η", "stress developed if the connector is not ductile", usual, is_detail=True, renames=True)
    known_as("F_0.4", "stress developed at an interaction of 0.4", most, is_detail=True, renames=True)
    return greatest(usual, least(within_slip, most))


@formula("F_net", "stress that the flange's openings allow", clause="ours")
def stress_beside_openings(fy: Stress, share_left: Real, as_tested: Stress) -> Stress:
    """Stress on the whole section that the flange's openings allow. They cost nothing at 2/3 interaction."""
    known_as("F_2/3", "stress at an interaction of two thirds", as_tested, is_detail=True, renames=True)
    return greatest(share_left * fy, as_tested)


@formula("F_bal", "stress that the slab can balance", is_detail=True, clause="ours")
def stress_slab_balances(block: StressBlock, width: Length, cover: Length, area: Area, embedded: Area) -> Stress:
    """Stress at which the slab is still strong enough to keep the plastic axis out of the free web."""
    known_as("A_e", "steel inside the slab", embedded, is_detail=True)
    return block.share * block.fc * width * cover / greatest(area - 2 * embedded, 1.0)


@formula("F_s", "stress on the whole section, with the slab")
def stress_with_slab(counted: Stress, beside_openings: Stress, balanced: Stress) -> Stress:
    """Stress on the whole section, where it acts with the slab."""
    return least(counted, beside_openings, balanced)


def stress_of_connection(
    x: Design, member: SlabMember, section: Banded, force: Force, resistance: Resistance, usual: Real
) -> Stress:
    def by_tests() -> Stress:
        slip, axial, rigidity = slip_capacity(x), x.steel_modulus * section.area, x.steel_modulus * member.inertia
        return stress_with_ductility(
            stress_before_slip(force, section.area, push_out.interaction_for_slip(usual, slip)),
            stress_within_slip(
                slip, resistance.design(force), x.span, member.lever, axial, rigidity, plastic_modulus(section)
            ),
            stress_developed(force, section.area, _LEAST_IF_DUCTILE),
        )

    return lazily(uses(x, "tested"), by_tests, stress_before_slip(force, section.area, usual))
