"""Concrete at its strength in bending, as a rectangle of stress. A design code gives the rectangle's proportions."""

from typing import NamedTuple

from solvers.dimensions import Force, Length, Real, Stress
from solvers.formula import formula


class StressBlock(NamedTuple):
    fc: Stress
    share: Real  # of fc that acts over the block
    depth_factor: Real  # its depth over that of the neutral axis
    crushing_strain: Real


@formula("a", "depth of the stress block")
def block_depth(force: Force, block: StressBlock, width: Length) -> Length:
    """Depth of the block that carries a force."""
    return force * (1 / (block.share * block.fc * width))
