"""How a member moves as a uniform load on it rises: what its model says, and the curves traced from that."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from solvers.dimensions import Length, LineLoad, Real

#: A movement under a total uniform load, self weight included.
Law = Callable[[LineLoad], Length]


class Applied(NamedTuple):
    """Total uniform loads. A concentrated one counts as the uniform load with the same moment and reaction."""

    dead: LineLoad
    service: LineLoad  # with the uniform live load
    with_patch: LineLoad  # in service; NaN without a concentrated load
    factored: LineLoad


class Behaviour(NamedTuple):
    """In N and mm. What a design's model does not give is NaN."""

    applied: Applied
    deflection: Law  # at midspan
    slip: Law | None  # at the support
    knots: tuple[LineLoad, ...]  # straight lines between these loads follow the laws
    events: Mapping[str, LineLoad]  # changes that the laws follow, such as cracking
    limits: Mapping[str, LineLoad]  # changes that they do not: past the first, the member moves more than they say
    notes: Mapping[str, Real]  # each with whether it applies


class Curves(NamedTuple):
    behaviour: Behaviour
    width: Length  # of the floor that one member carries
    live_deflection: Length  # under the worse live load
    strength: Mapping[str, Real]  # the ratios of the finished member's strength checks
    design_capacity: LineLoad  # at which the first of them reaches 1, as all the factored loads rise together
    nominal_capacity: LineLoad  # the same with no resistance factors
