"""A load on a square patch that may stand anywhere: on a member, and on the slab between two."""

from typing import NamedTuple

from solvers.dimensions import FORCE, Force, Length, LineLoad, Moment, Rigidity
from solvers.formula import formula, least, where
from solvers.symbols import Tag, Topic, detail, known_as, step


class Patch(NamedTuple):
    """As much of the load as one member can get."""

    force: Force
    length: Length


@formula(clause="ours", topic=Topic.LOADS)
def patch_on_member(concentrated_load: Force, side: Length, span: Length, spacing: Length) -> Patch:
    """The concentrated load within one member's own width and span. The slab spreads none (ours)."""
    length: Length = detail("l_P", "length of the patch on the member", least(side, span))
    force: Force = step(
        "P_m",
        "part of the patch on one member",
        concentrated_load * least(1.0, spacing / side) * (length / side),
        tag=Tag.PATCH,
    )
    return Patch(force, length)


@formula("w_P", "uniform load equivalent to the patch", topic=Topic.LOADS)
def equivalent_load(patch: Patch, span: Length) -> LineLoad:
    """Uniform load with the same moment at every section, and the same reaction, as the patch at its worst for each."""
    return patch.force * (2 - patch.length / span) / span


@formula()
def patch_moment(patch: Patch, span: Length) -> Moment:
    """Midspan moment with the patch there."""
    known_as("P_1", "unit load", patch.force, FORCE, is_detail=True, tag=Tag.UNIT)
    return step("M", "midspan moment", patch.force * (span / 4 - patch.length / 8), under=patch.force)


@formula("V_xP", "shear from the patch there")
def patch_shear_at(patch: Patch, span: Length, distance: Length) -> Force:
    """Greatest shear from the patch at a distance from the support."""
    loaded: Length = detail("l_x", "loaded length", least(patch.length, span - distance))
    return patch.force * loaded / patch.length * (span - distance - loaded / 2) / span


class Travel(NamedTuple):
    moment: Moment
    shear: Force


@formula()
def patch_travel(patch: Patch, span: Length, distance: Length) -> Travel:
    """What a section's moment lacks with the patch placed for shear, and the other way round.

    A patch over half the span long may run off the end, and is taken to give both in full.
    """
    share = detail(
        "ξ_x", "place of the section, as a share of the span", where(2 * patch.length > span, 0.0, distance / span)
    )
    moment: Moment = detail(
        "ΔM", "moment lost with the patch placed for shear", patch.force * patch.length * share**2 / 2
    )
    shear: Force = detail(
        "ΔV", "shear lost with the patch placed for moment", patch.force * share * (1 - patch.length / span)
    )
    return Travel(moment, shear)


@formula()
def patch_deflection(patch: Patch, span: Length, rigidity: Rigidity) -> Length:
    """Greatest deflection from the patch, which is at midspan with the patch there."""
    known_as("P_1", "unit load", patch.force, FORCE, is_detail=True, tag=Tag.UNIT)
    known_as("EI", "bending stiffness (1 where only a ratio is sought)", rigidity, is_detail=True)
    return step(
        "δ",
        "bending deflection",
        patch.force * (8 * span**3 - 4 * patch.length**2 * span + patch.length**3) / (384 * rigidity),
        under=patch.force,
    )
