"""Flexure along the span of a joist whose slab force builds up from the supports.

Near a support the slab force is small, so much of the web is in compression and the section is held to first
yield. Further in, the plastic stress block applies. The worst section is often where the method changes.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solvers.composite.plastic import plastic_moment, slab_couple
from solvers.dimensions import Area, Force, Length, LineLoad, Modulus, Moment, Real, Stress
from solvers.formula import TINY, Ratio, clamp, either, formula, greatest, least, numerical, where, worst
from solvers.sections.bands import Banded, area_above
from solvers.standards.aisi_s100 import bending_with_shear

_INTERVALS = 8  # in each zone; a parabola through the worst station and its neighbours then finds the peak


class Joist(NamedTuple):
    section: Banded
    fy: Stress
    modulus: Modulus
    local_strength: Moment
    fc: Stress
    width: Length
    reach: Length  # from the steel's centroid to the top of the slab
    full_force: Force
    plastic_force: Force  # the least slab force at which the plastic method applies


class Loading(NamedTuple):
    span: Length
    load: LineLoad
    flow: LineLoad  # with its resistance factor
    shear_capacity: Force  # likewise
    phi_plastic: Real
    phi_yield: Real


@formula
def least_plastic_force(
    section: Banded, embedment: Length, thickness: Length, fy: Stress, steel_modulus: Stress
) -> Force:
    """Slab force above which the compressed web below the slab is stocky enough to yield."""
    deepest_axis: Length = embedment + 1.11 * thickness * np.sqrt(steel_modulus / fy)
    compressed_area: Area = area_above(section, deepest_axis)
    return where(deepest_axis >= section.depth / 2, 0.0, fy * greatest(section.area - 2 * compressed_area, 0.0))


@formula
def slab_force(flow: LineLoad, distance: Length, full_force: Force) -> Force:
    """Slab force that the connection can build up between the support and a section."""
    return least(flow * distance, full_force)


@formula
def yield_strength(joist: Joist, force: Force) -> Moment:
    """Composite moment limited by first yield or local buckling of the steel."""
    couple: Moment = slab_couple(force, joist.reach, joist.fc, joist.width)
    return couple + least(joist.local_strength, joist.modulus * (joist.fy - force * (1 / joist.section.area)))


def plastic_strength(joist: Joist, force: Force) -> Moment:
    return plastic_moment(joist.section, joist.fy, force, slab_couple(force, joist.reach, joist.fc, joist.width))


@formula
def moment_at(load: LineLoad, span: Length, distance: Length) -> Moment:
    """Bending moment at a distance from the support."""
    return load / 2 * distance * (span - distance)


@formula
def shear_at(load: LineLoad, span: Length, distance: Length) -> Force:
    """Shear at a distance from the support."""
    return load * (span / 2 - distance)


@formula
def design_moment(phi: Real, nominal: Moment) -> Moment:
    """Design strength."""
    return phi * nominal


@numerical
def worst_distance(start: Length, end: Length, values: list[Real]) -> Length:
    """The section of a zone at which the check is worst, by a parabola through the worst of nine stations."""
    centre: Real = 1.0
    before, peak, after = values[:3]
    for station in range(2, _INTERVALS):
        trio = values[station - 1 : station + 2]
        higher = (greatest(*trio[1:]) if station == _INTERVALS - 1 else trio[1]) > greatest(before, peak)
        centre = where(higher, float(station), centre)
        before, peak, after = (where(higher, new, old) for new, old in zip(trio, (before, peak, after), strict=True))
    shift = clamp((after - before) / 2 / greatest(2 * peak - before - after, TINY), -1.0, 1.0)
    return start + (end - start) * (centre + shift) * (1 / _INTERVALS)


def _combined(loading: Loading, distance: Length, bending: Ratio) -> Real:
    shear = shear_at(loading.load, loading.span, distance) * (1 / greatest(loading.shear_capacity, TINY))
    return bending_with_shear(bending.value, shear)


def _zone(loading: Loading, bending_at: Callable[[Length], Ratio], start: Length, end: Length) -> tuple[Ratio, Real]:
    """The worst flexure, and the worst bending with shear, between two sections."""
    stations = [start, *(start + (end - start) * (step / _INTERVALS) for step in range(1, _INTERVALS)), end]
    bending = [bending_at(station) for station in stations]
    combined = [_combined(loading, station, ratio) for station, ratio in zip(stations, bending, strict=True)]
    worst_bent = worst_distance(start, end, [ratio.value for ratio in bending])
    worst_combined = worst_distance(start, end, combined)
    return (
        worst(*bending, bending_at(worst_bent)),
        greatest(*combined, _combined(loading, worst_combined, bending_at(worst_combined))),
    )


def check_along_span(joist: Joist, loading: Loading) -> tuple[Ratio, Ratio]:
    """Flexure, and bending with shear, each at its worst section."""

    def by_method(strength: Callable[[Joist, Force], Moment], phi: Real) -> Callable[[Length], Ratio]:
        def bending_at(distance: Length) -> Ratio:
            nominal = strength(joist, slab_force(loading.flow, distance, joist.full_force))
            return Ratio(moment_at(loading.load, loading.span, distance), design_moment(phi, nominal))

        return bending_at

    elastic_at = by_method(yield_strength, loading.phi_yield)
    plastic_at = by_method(plastic_strength, loading.phi_plastic)
    midspan, per_flow = loading.span / 2, 1 / greatest(loading.flow, TINY)
    # Past `built_up` the capacity is constant, so both checks are worst there or at midspan.
    built_up = least(joist.full_force * per_flow, midspan)
    change = least(joist.plastic_force * per_flow, built_up)
    turns_plastic = slab_force(loading.flow, midspan, joist.full_force) >= joist.plastic_force

    elastic_bending, elastic_combined = _zone(loading, elastic_at, 0.0, change)
    plastic_bending, plastic_combined = _zone(loading, plastic_at, change, built_up)
    at_midspan = either(turns_plastic, plastic_at(midspan), elastic_at(midspan))
    flexure = worst(at_midspan, elastic_bending, plastic_bending.only_if(turns_plastic))
    # At midspan there is no shear, so flexure stands for both; it also keeps this check from ever being the lower.
    combined = greatest(flexure.value, elastic_combined, where(turns_plastic, plastic_combined, 0.0))
    return flexure, Ratio(combined, 1.0)
