"""The axial strength of a soffit column, bent toward a channel, toward bare concrete, or both ways."""

from typing import NamedTuple

from solvers.composite.strain_compatibility import Bending, Strip, eccentric_strength
from solvers.composite.stress_block import StressBlock
from solvers.declaration import Design
from solvers.dimensions import FORCE, Force, Inertia, Length, Real
from solvers.factors import Factors
from solvers.formula import TINY, clamp, formula, greatest, least, where
from solvers.parts.materials import Concrete
from solvers.sections import channel
from solvers.sections.channel import Channel
from solvers.standards import aci318
from solvers.symbols import detail, step

_LEG_STRIPS = 4
_WEB_STRIPS = 6  # in each half


class Strengths(NamedTuple):
    overall: Force
    toward_channel: Force
    toward_open_face: Force
    buckling: Force


def _toward_channel(x: Design, c: channel.Channel, block: StressBlock) -> Bending:
    face, t = x.column_depth / 2, c.thickness
    slice_of_leg, lip_bend = c.flange_flat / _LEG_STRIPS, face - c.bend - c.flange_flat
    strips = [
        Strip(c.web_flat * t, face - t / 2, t),
        Strip(2 * c.bend_area, face - c.bend + c.bend_offset, c.bend),
        *(
            Strip(2 * slice_of_leg * t, face - c.bend - (n + 0.5) * slice_of_leg, slice_of_leg)
            for n in range(_LEG_STRIPS)
        ),
        Strip(2 * c.lipped * c.bend_area, lip_bend - c.bend_offset, c.bend),
        Strip(2 * c.lip_flat * t, lip_bend - c.bend + t / 2, t),
    ]
    inside = [strip._replace(offset=greatest(strip.offset, 0.0)) for strip in strips]  # channels that overlap
    return Bending(x.width, x.column_depth, block, x.fy, x.steel_modulus, inside)


def _toward_open_face(x: Design, c: channel.Channel, block: StressBlock) -> Bending:
    t, slice_of_web = c.thickness, c.web_flat / 2 / _WEB_STRIPS
    strips = [
        Strip(2 * c.flange_flat * t, (x.width - t) / 2, t),
        Strip(2 * (1 + c.lipped) * c.bend_area, c.web_flat / 2 + c.bend_offset, c.bend),
        Strip(2 * c.lip_flat * t, greatest(c.web_flat - c.lip_flat, 0.0) / 2, c.lip_flat),
        *(Strip(2 * slice_of_web * t, (n + 0.5) * slice_of_web, slice_of_web) for n in range(_WEB_STRIPS)),
    ]
    return Bending(x.column_depth, x.width, block, x.fy, x.steel_modulus, strips)


@formula("β_dns", "sustained share of the load")
def sustained_share(dead: Force, live: Force, factored: Force, factors: Factors) -> Real:
    """Sustained share of the factored load, β, raised where needed so that one value covers both combinations."""
    with_creep: Force = detail(
        "P_cs",
        "factored load with its sustained part counted twice",
        factors.governing(2 * dead, live),
        renames=True,
    )
    return greatest(with_creep / greatest(factored, TINY) - 1, 0.0)


@formula("k_o", "reduction toward bare concrete", clause="ours")
def open_face_factor(eccentricity: Length, width: Length) -> Real:
    """Reduction toward bare concrete. Two tests, from a quarter of the width, reached 0.41 of the theory."""
    return 1 - 0.6 * least(eccentricity / (width / 4), 1.0)


@formula("P_nyc", "strength toward bare concrete, to combine", clause="ours")
def open_face_in_combination(theory: Force, factor: Real, squash: Force, given_over_minimum: Real) -> Force:
    """Strength toward bare concrete, to combine with that toward a channel.

    ACI's minimum acts about one axis at a time, so only the eccentricity given is combined. Up to the minimum it
    takes its share of the theory's loss. The reduction then comes in over a quarter of the minimum more.
    """
    reduced: Force = detail(
        "P_red",
        "reduced strength toward bare concrete",
        theory * (1 - (1 - factor) * clamp(4 * (given_over_minimum - 1), 0.0, 1.0)),
    )
    return 1 / (1 / squash + least(given_over_minimum, 1.0) * (1 / reduced - 1 / squash))


class Column(NamedTuple):
    channel: Channel  # of which there are two
    concrete: Concrete
    inertia: Inertia  # of the steel, toward a channel
    squash: Force


def _buckling_loads(x: Design, factors: Factors, column: Column, dead: Force) -> tuple[Force, Force]:
    """Toward a channel, and toward bare concrete."""
    sustained = sustained_share(dead, x.axial_live, factors.governing(dead, x.axial_live), factors)
    gross = x.width * x.column_depth
    strong, weak = (
        aci318.buckling_load(
            column.concrete.modulus, gross * depth**2 / 12, x.steel_modulus, steel, sustained, x.height
        )
        for depth, steel in ((x.column_depth, column.inertia), (x.width, 2 * channel.strong_inertia(column.channel)))
    )
    return (
        step("P_crx", "0.75 of the critical load, toward a channel", strong, renames=True),
        step("P_cry", "0.75 of the critical load, toward bare concrete", weak, renames=True),
    )


def strengths(x: Design, factors: Factors, column: Column, dead: Force) -> Strengths:
    """Nominal. Sway follows the factored load, which at the limit is the design strength."""
    c, block, squash, resistance = column.channel, column.concrete.block, column.squash, factors.compression
    least_across = aci318.minimum_eccentricity(x.width)
    along = greatest(x.eccentricity, aci318.minimum_eccentricity(x.column_depth))
    across = greatest(x.open_face_eccentricity, least_across)
    strong, weak = _buckling_loads(x, factors, column, dead)

    first = eccentric_strength(_toward_channel(x, c, block), squash, along, resistance.needed(strong)).strength
    first = step("P_nx", "strength toward a channel, by strain compatibility with sway", first, renames=True)
    theory = eccentric_strength(_toward_open_face(x, c, block), squash, across, resistance.needed(weak)).strength
    theory = step("P_ny0", "strength toward bare concrete, by strain compatibility with sway", theory, renames=True)
    factor = open_face_factor(across, x.width)
    second = step("P_ny", "strength toward bare concrete", factor * theory, FORCE)

    combined = open_face_in_combination(theory, factor, squash, x.open_face_eccentricity / least_across)
    biaxial = (x.eccentricity > 0) & (x.open_face_eccentricity > 0)
    both = least(where(biaxial, aci318.reciprocal_load(first, combined, squash), first), second)
    return Strengths(step("P_n", "nominal strength", both, FORCE), first, second, least(strong, weak))
