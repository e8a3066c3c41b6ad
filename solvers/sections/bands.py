"""A doubly symmetric section as horizontal bands, which is all that plastic analysis needs to know of it."""

from typing import NamedTuple

from solvers.dimensions import Area, Length, Modulus
from solvers.formula import TINY, clamp, formula, greatest


class Band(NamedTuple):
    top: Length  # below the top of the section
    height: Length
    area: Area


class Banded(NamedTuple):
    depth: Length
    area: Area
    bands: tuple[Band, ...]  # the upper half, from the top down

    def times(self, count: float) -> "Banded":
        bands = tuple(Band(band.top, band.height, band.area * count) for band in self.bands)
        return Banded(self.depth, self.area * count, bands)


@formula
def area_above(section: Banded, level: Length) -> Area:
    """Steel area above a level in the upper half of the section, from its real outline."""
    total = 0.0
    for band in section.bands:
        total = total + band.area * clamp((level - band.top) / greatest(band.height, TINY), 0.0, 1.0)
    return total


@formula
def first_moment_of_top(section: Banded, area: Area) -> Modulus:
    """First moment about the centroid of the topmost `area` of the section, from its real outline."""
    total, remaining = 0.0, area
    for band in section.bands:
        filled = clamp(remaining, 0.0, band.area)
        half_height_per_area = band.height / 2 / greatest(band.area, TINY)
        total = total + filled * (section.depth / 2 - band.top - filled * half_height_per_area)
        remaining = remaining - band.area
    return greatest(total, 0.0)
