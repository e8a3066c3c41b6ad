"""The connectors between a member and its slab: how many count, and the force that they build up."""

from collections.abc import Callable

from solvers.composite import plastic
from solvers.composite.stations import worst_between
from solvers.declaration import Check, Design, Role, rule
from solvers.dimensions import LENGTH, LINE_LOAD, STRESS, Dimension, Force, Length, Real
from solvers.formula import NOTHING, TINY, Ratio, formula, greatest, lazily, least, whole, worst
from solvers.loads.member import Loads
from solvers.symbols import Topic, detail, step


def connection_check(dimension: Dimension, source: str) -> Check:
    meaning = "Under the concentrated load, the connectors between it and the support develop the moment"
    return Check("connection", "connection under the patch", dimension, meaning, source, role=Role.STRENGTH)


def interaction_rule(source: str) -> Check:
    meaning = "The connection develops the stress that is counted. At 1 it limits that stress, so it never fails"
    return rule("interaction", "degree of interaction", STRESS, meaning, source)


@formula("n_Q", "connectors, or ribs with studs, in half the span", topic=Topic.CONNECTION)
def connectors_in_half_span(span: Length, spacing: Length) -> Real:
    """Whole connectors between a support and midspan."""
    return whole(span / 2 / spacing)


@formula("n_Q", "connectors counted in half the span", topic=Topic.CONNECTION)
def connectors_spread(span: Length, spacing: Length) -> Real:
    """Connectors counted between a support and midspan. The next whole number are fixed, evenly spread."""
    return span / 2 / spacing


def connectors_fixed(in_half_span: Real) -> Real:
    return -2 * whole(-in_half_span)


@formula("ΣQ", "strength of the connectors in half the span", topic=Topic.CONNECTION)
def connection_strength(connectors: Real, each: Force) -> Force:
    """Strength of the connectors between a support and midspan."""
    return connectors * each


@formula("C", "slab force at midspan", topic=Topic.CONNECTION)
def connection_force(connection: Force, full_force: Force) -> Force:
    """Slab force at midspan."""
    return least(connection, full_force)


@formula("α_x", "moment there over that at midspan")
def share_of_midspan_moment(distance: Length, span: Length) -> Real:
    """The greatest moment at a section, over that at midspan."""
    return 4 * distance * (span - distance) / span**2


def check_connection(
    x: Design, loads: Loads, half_span_strength: Force, full_force: Force, check: Callable[[Real, Force], Ratio]
) -> Ratio:
    """`check` takes a section's share of the midspan moment, and the slab force built up there."""

    def along_the_span() -> Ratio:
        flow = step("q", "shear flow of the connectors", half_span_strength * (2 / x.span), LINE_LOAD)

        def check_at(distance: Length) -> Ratio:
            return check(share_of_midspan_moment(distance, x.span), plastic.slab_force(flow, distance, full_force))

        # Past full interaction the capacity is constant, so midspan is the worst of that stretch.
        built_up = detail(
            "x_b",
            "distance to full interaction, or to midspan",
            least(full_force / greatest(flow, TINY), x.span / 2),
            LENGTH,
        )
        return worst(worst_between(check_at, 0.0, built_up), check_at(x.span / 2))

    return lazily(loads.is_concentrated, along_the_span, NOTHING)
