"""The bare steel under wet concrete, on equally spaced props, and what that leaves in the finished member."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solvers.composite.newmark import beam_deflection
from solvers.declaration import Design, Input, Output
from solvers.dimensions import LENGTH, MOMENT, NUMBER, Force, Length, LineLoad, Moment, Real, Rigidity
from solvers.formula import Ratio, formula, where, worst
from solvers.standards import asce7
from solvers.systems.parts import floor

PROPS = Input("props", NUMBER, "Equally spaced props under the wet concrete", (0, 20), 0, kind="integer")
BRACE_SPACING = Input(
    "brace_spacing", LENGTH, "Centres of sideways braces while wet; 0 if continuous", (0, 40_000), if_blank="span / 3"
)
OUTPUTS = (
    Output("bare_moment_capacity", MOMENT, "Nominal moment of the steel alone, while the concrete is wet"),
    Output("wet_deflection", LENGTH, "Deflection of the bare steel under wet concrete"),
)
BRACE_OUTPUT = Output("brace_spacing_used", LENGTH, "Centres of sideways braces, given or by default")
ASSUMPTIONS = (
    "The bare steel carries wet concrete and 0.96 kPa between props, whose reactions return to the composite member.",
)
NOT_CHECKED = ("The props and braces, the steel's bearing on the props, and ponding of wet concrete",)


class Wet(NamedTuple):
    length: Length
    moment: Moment
    shear: Force


@formula
def wet_actions(self_weight: LineLoad, loaded_width: Length, span: Length, props: Real) -> Wet:
    """Factored actions while wet. w l² / 8 bounds both the sagging between props and the hogging over them."""
    length: Length = span / (props + 1)
    load: LineLoad = asce7.factored(self_weight, asce7.CONSTRUCTION_LOAD * loaded_width)
    moment: Moment = load * length**2 / 8
    shear: Force = where(props > 0, 0.625, 0.5) * load * length
    return Wet(length, moment, shear)


class Stages(NamedTuple):
    """Midspan moments on the bare steel and on the composite section."""

    bare: Moment
    composite: Moment


@formula
def self_weight_moments(self_weight: LineLoad, span: Length, props: Real) -> Stages:
    """Self weight by stage. A prop at midspan returns its hogging moment too, which earns no credit in the steel."""
    between_props: Moment = self_weight * (span / (props + 1)) ** 2 / 8
    prop_at_midspan = props - 2 * np.floor(props / 2) > 0
    bare: Moment = where(prop_at_midspan, 0.0, between_props)
    composite: Moment = where(props > 0, self_weight * span**2 / 8, 0.0) + where(prop_at_midspan, between_props, 0.0)
    return Stages(bare, composite)


@formula
def staged_moments(own: Stages, superimposed: Moment, live: Moment, dead_factor: Real, live_factor: Real) -> Stages:
    """Moments on each stage under one load combination (ASCE 7, 2.3.1)."""
    bare: Moment = dead_factor * own.bare
    composite: Moment = dead_factor * (own.composite + superimposed) + live_factor * live
    return Stages(bare, composite)


def stages(x: Design, loads: floor.Loads, dead_factor: float, live_factor: float) -> Stages:
    own = self_weight_moments(loads.self_weight, x.span, x.props)
    superimposed, live = (floor.midspan_moment(load, x.span) for load in (loads.superimposed, loads.live))
    return staged_moments(own, superimposed, live, dead_factor, live_factor)


def worst_combination(x: Design, loads: floor.Loads, check: Callable[[Stages], Ratio]) -> Ratio:
    """The stages have different sections, so the combination with the larger total need not be the worse."""
    return worst(*(check(stages(x, loads, *factors)) for factors in asce7.COMBINATIONS))


@formula
def self_weight_deflection(while_wet: Length, once_composite: Length, props: Real) -> Length:
    """Deflection under self weight: that of the bare steel, and once props are struck that of the composite section."""
    return while_wet + where(props > 0, once_composite, 0.0)


def wet_deflection(x: Design, loads: floor.Loads, steel_inertia: Real) -> Length:
    return beam_deflection(loads.self_weight, x.span / (x.props + 1), x.steel_modulus * steel_inertia)


def staged_deflections(
    x: Design, loads: floor.Loads, steel_inertia: Real, short_term: Rigidity, long_term: Rigidity, shrinkage: Length
) -> floor.Deflections:
    composite = beam_deflection(loads.self_weight, x.span, long_term)
    return floor.Deflections(
        live=beam_deflection(loads.live, x.span, short_term),
        self_weight=self_weight_deflection(wet_deflection(x, loads, steel_inertia), composite, x.props),
        superimposed=beam_deflection(loads.superimposed, x.span, long_term),
        shrinkage=shrinkage,
    )
