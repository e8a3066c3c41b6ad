"""Finds the worst section of a stretch of span. A place in the stretch is a share of it, from 0 to 1."""

from collections.abc import Callable

from solvers.dimensions import LENGTH, Alike, Length, Real
from solvers.formula import TINY, Ratio, clamp, formula, greatest, where, worst
from solvers.symbols import step

_INTERVALS = 8  # a parabola through the worst station and its neighbours then finds the peak
STATIONS = tuple(step / _INTERVALS for step in range(_INTERVALS + 1))


@formula()
def interpolated(start: Alike, end: Alike, share: Real) -> Alike:
    """Value at that place, from those at the ends of the stretch."""
    return (1 - share) * start + share * end


def is_an_end(share: Real) -> bool:
    return isinstance(share, float) and share in (0, 1)


def section_at(start: Length, end: Length, share: Real) -> Length:
    if is_an_end(share):
        return end if share else start
    return step("x", "worst section, from the support", interpolated(start, end, share), LENGTH)


@formula("ξ", "worst place along a stretch, from nine stations and a parabola", is_detail=True, is_numerical=True)
def worst_place(values: list[Real]) -> Real:
    """How far along a stretch of span the check is worst, by a parabola through the worst of nine stations."""
    centre: Real = 1.0
    before, peak, after = values[:3]
    for station in range(2, _INTERVALS):
        trio = values[station - 1 : station + 2]
        higher = (greatest(*trio[1:]) if station == _INTERVALS - 1 else trio[1]) > greatest(before, peak)
        centre = where(higher, float(station), centre)
        before, peak, after = (where(higher, new, old) for new, old in zip(trio, (before, peak, after), strict=True))
    shift = clamp((after - before) / 2 / greatest(2 * peak - before - after, TINY), -1.0, 1.0)
    return (centre + shift) * (1 / _INTERVALS)


def worst_between(check_at: Callable[[Length], Ratio], start: Length, end: Length) -> Ratio:
    ratios = [check_at(section_at(start, end, share)) for share in STATIONS]
    return worst(*ratios, check_at(section_at(start, end, worst_place([ratio.value for ratio in ratios]))))
