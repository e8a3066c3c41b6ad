"""Strength of a rectangular concrete column with steel in it, under an eccentric load that its own sway magnifies."""

from collections.abc import Sequence
from typing import NamedTuple

from solvers.composite.stress_block import StressBlock
from solvers.dimensions import Area, Force, Length, Moment, Real, Stress
from solvers.formula import TINY, clamp, formula, greatest, least, where
from solvers.symbols import detail, known_as, step

_BISECTIONS = 9


class Strip(NamedTuple):
    """A piece of steel, which has a twin as far to the other side of the column's centre."""

    area: Area
    offset: Length  # of its centroid from the column's centre
    extent: Length  # in the direction of bending


class Bending(NamedTuple):
    """The column as seen in bending about one axis."""

    width: Length
    depth: Length
    block: StressBlock
    fy: Stress
    steel_modulus: Stress
    strips: Sequence[Strip]


class Strength(NamedTuple):
    neutral_axis: Length
    strength: Force


def resultants(section: Bending, axis: Length) -> tuple[Force, Moment]:
    """Axial force and moment when the concrete crushes with the neutral axis at this depth."""
    half, concrete = section.depth / 2, section.block.share * section.block.fc
    block = least(section.block.depth_factor * axis, section.depth)
    force = concrete * section.width * block
    moment = force * (half - block / 2)
    gradient = section.block.crushing_strain * section.steel_modulus / axis
    for area, offset, extent in section.strips:
        near, far = (
            clamp(gradient * (axis - level), -section.fy, section.fy)
            - concrete * clamp((block - level) * (1 / greatest(extent, TINY)) + 0.5, 0.0, 1.0)
            for level in (half - offset, half + offset)
        )
        force = force + area * (near + far)
        moment = moment + area * offset * (near - far)
    return force, moment


@formula(is_numerical=True)
def eccentric_strength(section: Bending, squash: Force, eccentricity: Length, buckling: Force) -> Strength:
    """The load P whose moment P e / (1 − P / buckling) uses up the section."""
    known_as("e", "eccentricity taken", eccentricity)
    known_as("P_cr,n", "buckling load, on the nominal scale", buckling)

    def spare(force: Force, moment: Moment) -> Real:
        return moment * (1 - force * (1 / buckling)) - force * eccentricity

    # The neutral axis lies at depth × share / (1 − share), from pure tension at 0 to pure compression at 1.
    tension = -2 * section.fy * sum(strip.area for strip in section.strips)
    low, high = (0.0, tension, spare(tension, 0.0)), (1.0, squash, spare(squash, 0.0))
    for _ in range(_BISECTIONS):
        share = (low[0] + high[0]) / 2
        force, moment = resultants(section, section.depth * share / (1 - share))
        middle = (share, force, spare(force, moment))
        has_spare = middle[2] > 0
        low = _choose(has_spare, middle, low)
        high = _choose(has_spare, high, middle)
    between = low[2] / (low[2] - high[2])
    share, force = (a + (b - a) * between for a, b in zip(low[:2], high[:2], strict=True))
    return Strength(
        detail("c", "depth to the neutral axis", section.depth * share / greatest(1 - share, TINY)),
        step("P_n", "strength by strain compatibility, with sway", clamp(force, TINY, least(squash, buckling))),
    )


def _choose(
    condition: Real, if_true: tuple[Real, Real, Real], if_false: tuple[Real, Real, Real]
) -> tuple[Real, Real, Real]:
    share, force, spare = (where(condition, a, b) for a, b in zip(if_true, if_false, strict=True))
    return share, force, spare
