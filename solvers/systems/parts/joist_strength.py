"""An embedded joist in bending: with its slab, at the stress that the connection allows, or else as bare steel."""

from collections.abc import Callable
from typing import NamedTuple

from solvers.composite import along_span, plastic, slab
from solvers.composite.counted_stress import (
    USUAL_STEEL,
    counted_stress,
    interaction_rule,
    stress_developed,
    stress_within_slip,
)
from solvers.connectors import push_out
from solvers.declaration import Analysis, Design
from solvers.dimensions import AREA, FORCE, Area, Force, Length, Modulus, Moment, Real, Stress
from solvers.formula import best, clamp, formula, greatest, lazily, least, where
from solvers.loads.member import Loads
from solvers.sections import channel, channel_buckling, flange_openings
from solvers.sections.bands import Banded, area_above, plastic_modulus
from solvers.standards import aisi_s100
from solvers.symbols import Topic, detail, known_as, step
from solvers.systems.parts.cold_formed import for_all_channels
from solvers.systems.parts.embedded_connection import Connection, slip_capacity, uses
from solvers.systems.parts.floor import design_strength
from solvers.systems.parts.slab_floor import SlabMember

#: Shi's panels with holes or tabs had at least this much, and lost nothing to them.
_INTERACTION_WITH_OPENINGS = 2 / 3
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
def stress_slab_balances(fc: Stress, width: Length, cover: Length, area: Area, embedded: Area) -> Stress:
    """Stress at which the slab is still strong enough to keep the plastic axis out of the free web."""
    known_as("A_e", "steel inside the slab", embedded, is_detail=True)
    return 0.85 * fc * width * cover / greatest(area - 2 * embedded, 1.0)


@formula("F_s", "stress on the whole section, with the slab")
def stress_with_slab(counted: Stress, beside_openings: Stress, balanced: Stress) -> Stress:
    """Stress on the whole section, where it acts with the slab."""
    return least(counted, beside_openings, balanced)


@formula("M_ns", "most moment in the steel", clause="AISI S100-16 F3.2")
def steel_moment(local: Moment, modulus: Modulus, stress: Stress) -> Moment:
    """Most moment in the steel, by local buckling or by yield beside an opening."""
    return least(local, modulus * stress)


def _stress_developed(x: Design, member: SlabMember, section: Banded, force: Force, phi: Real, usual: Real) -> Stress:
    def by_tests() -> Stress:
        slip, axial, rigidity = slip_capacity(x), x.steel_modulus * section.area, x.steel_modulus * member.inertia
        return stress_with_ductility(
            stress_before_slip(force, section.area, push_out.interaction_for_slip(usual, slip)),
            stress_within_slip(
                slip, design_strength(phi, force), x.span, member.lever, axial, rigidity, plastic_modulus(section)
            ),
            stress_developed(force, section.area, _LEAST_IF_DUCTILE),
        )

    return lazily(uses(x, "tested"), by_tests, stress_before_slip(force, section.area, usual))


class Strength(NamedTuple):
    analysis: Analysis
    slab_force: Force  # nominal, at midspan
    first_yield: Callable[[], Moment]  # at the real yield stress, for the curves


def analyse(
    x: Design, c: channel.Channel, member: SlabMember, connection: Connection, loads: Loads, design_shear: Force
) -> Strength:
    section, each = channel.bands(c).times(x.channels), channel.strong_modulus(c)
    modulus, buckling = for_all_channels(x.channels, each), channel_buckling.local_buckling_moment(c, x.steel_modulus)
    cover, width = concrete_cover(x.slab_thickness, x.embedment), slab.effective_width(x.spacing, x.span)

    def local_strength(fy: Stress) -> Moment:
        return for_all_channels(x.channels, aisi_s100.local_strength(each * fy, buckling))

    most_force = step("ΣQ", "strength of the connection over half the span", connection.flow * x.span / 2, FORCE)
    developed = _stress_developed(
        x, member, section, most_force, connection.phi, least_interaction(x.span, x.depth, cover)
    )
    counted = counted_stress(x.fy, developed)

    lost = detail("A_o", "steel lost to an opening", x.channels * connection.opening * x.thickness, AREA)
    elastic_share = flange_openings.elastic_share_left(lost, section.area, member.inertia, x.depth)
    plastic_share = flange_openings.plastic_share_left(
        lost, plastic_modulus(section), x.depth, x.channels * x.thickness
    )
    as_tested = stress_developed(most_force, section.area, _INTERACTION_WITH_OPENINGS)
    stress = stress_with_slab(
        counted,
        stress_beside_openings(x.fy, plastic_share, as_tested),
        stress_slab_balances(x.fc, width, cover, section.area, area_above(section, x.embedment)),
    )
    joist = along_span.Joist(
        section=section,
        fy=stress,
        modulus=modulus,
        steel_moment=steel_moment(
            local_strength(stress), modulus, stress_beside_openings(x.fy, elastic_share, as_tested)
        ),
        fc=x.fc,
        width=width,
        reach=x.depth / 2 + cover,
        full_force=plastic.full_slab_force(section.area, stress, x.fc, width, cover),
        plastic_force=along_span.least_plastic_force(section, x.embedment, x.thickness, stress, x.steel_modulus),
    )
    bare = steel_moment(local_strength(x.fy), modulus, elastic_share * x.fy)

    design_flow = design_strength(connection.phi, connection.flow)
    loading = along_span.Loading(x.span, loads, design_flow, design_shear, x.phi_plastic, x.phi_yield)
    flexure, bending_shear = map(
        best, along_span.check_along_span(joist, loading), along_span.check_bare_steel(bare, loading)
    )

    counted_force = plastic.slab_force(connection.flow, x.span / 2, joist.full_force)
    plastic_moment = along_span.plastic_strength(joist, counted_force)
    yield_moment = along_span.yield_strength(joist, counted_force)
    full_force = plastic.full_slab_force(section.area, x.fy, x.fc, width, cover)
    force = plastic.slab_force(connection.flow, x.span / 2, full_force)
    analysis = Analysis(
        outputs={
            "moment_capacity": greatest(
                where(counted_force >= joist.plastic_force, plastic_moment, yield_moment), bare
            ),
            "plastic_moment": plastic_moment,
            "yield_moment": yield_moment,
            "interaction": plastic.degree_of_interaction(force, full_force),
            "fy_counted": counted,
        },
        checks={"flexure": flexure, "bending_shear": bending_shear, "interaction": interaction_rule(x.fy, developed)},
    )
    return Strength(
        analysis,
        force,
        lambda: along_span.yield_strength(joist._replace(fy=x.fy, steel_moment=local_strength(x.fy)), force),
    )
