"""An embedded joist in bending: with its slab, at the stress that the connection allows, or else as bare steel."""

from collections.abc import Callable
from typing import NamedTuple

from solvers.composite import along_span, plastic
from solvers.composite.counted_stress import (
    counted_stress,
    interaction_rule,
    stress_developed,
)
from solvers.declaration import Analysis, Design
from solvers.dimensions import AREA, FORCE, Force, Inertia, Length, LineLoad, Modulus, Moment, Real, Stress
from solvers.formula import best, formula, greatest, least, where
from solvers.loads.member import Loads
from solvers.parts.channels import for_all_channels
from solvers.parts.slab_floor import SlabMember
from solvers.sections import flange_openings
from solvers.sections.bands import Banded, area_above, plastic_modulus
from solvers.sections.thin_walled import ThinWalled
from solvers.standards import aisi_s100
from solvers.symbols import detail, step
from solvers.systems.embedded_joist.connection import Connection
from solvers.systems.embedded_joist.stresses import (
    INTERACTION_WITH_OPENINGS,
    concrete_cover,
    least_interaction,
    stress_beside_openings,
    stress_of_connection,
    stress_slab_balances,
    stress_with_slab,
)


@formula("M_ns", "most moment in the steel", clause="AISI S100-16 F3.2")
def steel_moment(local: Moment, modulus: Modulus, stress: Stress) -> Moment:
    """Most moment in the steel, by local buckling or by yield beside an opening."""
    return least(local, modulus * stress)


class Strength(NamedTuple):
    analysis: Analysis
    slab_force: Force  # nominal, at midspan
    first_yield: Callable[[], Moment]  # at the real yield stress, for the curves


class _Steel(NamedTuple):
    """All the channels of the joist together."""

    bands: Banded
    modulus: Modulus
    local_strength: Callable[[Stress], Moment]
    elastic_share: Real  # left beside an opening in the flange
    plastic_share: Real


def _steel_of(x: Design, section: ThinWalled, inertia: Inertia, opening: Length) -> _Steel:
    bands, each = section.bands.times(x.channels), section.buckling
    lost = detail("A_o", "steel lost to an opening", x.channels * opening * x.thickness, AREA)
    return _Steel(
        bands,
        for_all_channels(x.channels, each.modulus),
        lambda fy: for_all_channels(x.channels, aisi_s100.local_strength(each.modulus * fy, each.local)),
        flange_openings.elastic_share_left(lost, bands.area, inertia, x.depth),
        flange_openings.plastic_share_left(lost, plastic_modulus(bands), x.depth, x.channels * x.thickness),
    )


def _with_slab(x: Design, steel: _Steel, member: SlabMember, counted: Stress, most_force: Force) -> along_span.Joist:
    bands, block, cover = steel.bands, member.concrete.block, concrete_cover(x.slab_thickness, x.embedment)
    as_tested = stress_developed(most_force, bands.area, INTERACTION_WITH_OPENINGS)
    stress = stress_with_slab(
        counted,
        stress_beside_openings(x.fy, steel.plastic_share, as_tested),
        stress_slab_balances(block, member.width, cover, bands.area, area_above(bands, x.embedment)),
    )
    return along_span.Joist(
        section=bands,
        fy=stress,
        modulus=steel.modulus,
        steel_moment=steel_moment(
            steel.local_strength(stress), steel.modulus, stress_beside_openings(x.fy, steel.elastic_share, as_tested)
        ),
        block=block,
        width=member.width,
        reach=x.depth / 2 + cover,
        full_force=plastic.full_slab_force(bands.area, stress, block, member.width, cover),
        plastic_force=along_span.least_plastic_force(bands, x.embedment, x.thickness, stress, x.steel_modulus),
    )


def _capacities(x: Design, joist: along_span.Joist, flow: LineLoad, bare: Moment) -> dict[str, Real]:
    """Nominal, at midspan."""
    force = plastic.slab_force(flow, x.span / 2, joist.full_force)
    plastic_moment, yield_moment = along_span.plastic_strength(joist, force), along_span.yield_strength(joist, force)
    return {
        "moment_capacity": greatest(where(force >= joist.plastic_force, plastic_moment, yield_moment), bare),
        "plastic_moment": plastic_moment,
        "yield_moment": yield_moment,
    }


def analyse(
    x: Design, section: ThinWalled, member: SlabMember, connection: Connection, loads: Loads, design_shear: Force
) -> Strength:
    steel = _steel_of(x, section, member.inertia, connection.opening)
    cover = concrete_cover(x.slab_thickness, x.embedment)
    most_force = step("ΣQ", "strength of the connection over half the span", connection.flow * x.span / 2, FORCE)
    usual = least_interaction(x.span, x.depth, cover)
    developed = stress_of_connection(x, member, steel.bands, most_force, connection.resistance, usual)
    counted = counted_stress(x.fy, developed)
    joist = _with_slab(x, steel, member, counted, most_force)
    bare = steel_moment(steel.local_strength(x.fy), steel.modulus, steel.elastic_share * x.fy)

    design_flow, factors = connection.resistance.design(connection.flow), loads.factors
    loading = along_span.Loading(x.span, loads, design_flow, design_shear, factors.plastic, factors.first_yield)
    flexure, bending_shear = map(
        best, along_span.check_along_span(joist, loading), along_span.check_bare_steel(bare, loading)
    )

    capacities = _capacities(x, joist, connection.flow, bare)
    full_force = plastic.full_slab_force(steel.bands.area, x.fy, joist.block, member.width, cover)
    force = plastic.slab_force(connection.flow, x.span / 2, full_force)
    analysis = Analysis(
        outputs={**capacities, "interaction": plastic.degree_of_interaction(force, full_force), "fy_counted": counted},
        checks={"flexure": flexure, "bending_shear": bending_shear, "interaction": interaction_rule(x.fy, developed)},
    )
    return Strength(
        analysis,
        force,
        lambda: along_span.yield_strength(joist._replace(fy=x.fy, steel_moment=steel.local_strength(x.fy)), force),
    )
