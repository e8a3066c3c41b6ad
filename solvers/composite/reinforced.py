"""A rectangular concrete beam whose tension steel has yielded."""

from typing import NamedTuple

import numpy as np

from solvers.composite.stress_block import StressBlock, block_depth
from solvers.dimensions import Area, Length, LineLoad, Moment, Real, Stress
from solvers.formula import formula, greatest, least
from solvers.symbols import detail, step


class Reinforced(NamedTuple):
    effective_depth: Length
    steel_ratio: Real
    axis: Length
    lever: Length
    moment: Moment


@formula(clause="Abdel-Sayed 1982, Eq. 2 and 3")
def reinforced_section(
    area: Area, centroid: Length, width: Length, depth: Length, fy: Stress, block: StressBlock
) -> Reinforced:
    """Ultimate moment with the whole channel yielded."""
    effective_depth: Length = step("d", "effective depth", greatest(depth - centroid, 1.0))
    steel_ratio = step("ρ", "ratio of tension steel", area / (width * effective_depth))
    compressed: Length = block_depth(area * fy, block, width)
    axis: Length = step("c", "depth to the neutral axis", compressed / block.depth_factor)
    lever: Length = step("jd", "lever arm", effective_depth - least(compressed, effective_depth) / 2)
    moment: Moment = step("M_n", "nominal moment", area * fy * lever)
    return Reinforced(effective_depth, steel_ratio, axis, lever, moment)


@formula("F_lip", "greatest yield stress that the lips reach", clause="ours")
def stress_at_lips(area: Area, to_lips: Length, width: Length, block: StressBlock, steel_modulus: Stress) -> Stress:
    """Greatest yield stress that the lips would reach before the concrete crushes."""
    crushing: Stress = detail("f_cu,s", "stress in steel at the crushing strain", block.crushing_strain * steel_modulus)
    balanced: Stress = detail(
        "f_bal",
        "steel stress with the neutral axis at the lips",
        block.share * block.fc * block.depth_factor * width * greatest(to_lips, 1.0) / area,
    )
    return crushing / 2 * (np.sqrt(1 + 4 * balanced / crushing) - 1)


@formula("jd_b", "lever arm when the bond fails", clause="ours")
def lever_at_bond_failure(
    effective_depth: Length, flow: LineLoad, span: Length, width: Length, block: StressBlock
) -> Length:
    """Lever arm with only the force that the bond can build up, so that spare steel does not shorten it."""
    compressed: Length = block_depth(flow * span / 4, block, width)
    return greatest(effective_depth - compressed / 2, 0.8 * effective_depth)
