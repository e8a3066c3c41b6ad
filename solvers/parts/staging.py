"""The moments on the bare steel and on the composite section, where the concrete is cast in place."""

from collections.abc import Callable
from typing import NamedTuple

from solvers.declaration import Design
from solvers.dimensions import Length, LineLoad, Moment, Real
from solvers.factors import Combination
from solvers.formula import Ratio, formula, greatest, where, worst
from solvers.loads.member import Loads
from solvers.loads.uniform import midspan_moment
from solvers.parts.wet_stage import Wet
from solvers.symbols import step


class Stages(NamedTuple):
    """Midspan moments on the bare steel and on the composite section."""

    bare: Moment
    composite: Moment


@formula()
def self_weight_moments(self_weight: LineLoad, forms: LineLoad, span: Length, props: Real) -> Stages:
    """Self weight by stage. With props it is all on the composite section.

    Without them, forms load the bare steel, and come off the composite section.
    """
    bare: Moment = step(
        "M_sw,s", "self-weight moment on the bare steel", where(props > 0, 0.0, (self_weight + forms) * span**2 / 8)
    )
    composite: Moment = step(
        "M_sw,c", "self-weight moment on the composite section", where(props > 0, self_weight, -forms) * span**2 / 8
    )
    return Stages(bare, composite)


@formula()
def staged_moments(own: Stages, superimposed: Moment, live: Moment, combination: Combination) -> Stages:
    """Moments on each stage under one load combination."""
    bare: Moment = step("M_s", "moment on the bare steel", combination.dead(own.bare))
    composite: Moment = step(
        "M_c",
        "moment on the composite section",
        greatest(combination.total(own.composite + superimposed, live), 0.0),
    )
    return Stages(bare, composite)


def stages(x: Design, loads: Loads, wet: Wet, live: LineLoad, combination: Combination) -> Stages:
    own = self_weight_moments(loads.self_weight, wet.forms, x.span, x.props)
    return staged_moments(own, midspan_moment(loads.superimposed, x.span), midspan_moment(live, x.span), combination)


def factored_stages(x: Design, loads: Loads, wet: Wet, live: LineLoad) -> Stages:
    return stages(x, loads, wet, live, loads.factors.live_leads)


def worst_combination(x: Design, loads: Loads, wet: Wet, live: LineLoad, check: Callable[[Stages], Ratio]) -> Ratio:
    """The stages have different sections, so the combination with the larger total need not be the worse."""
    dead_only = stages(x, loads, wet, live, loads.factors.dead_leads)
    return worst(check(dead_only), check(factored_stages(x, loads, wet, live)))
