"""Young and Hancock (2001): thick plain channels crippled at an unfastened end, and under a load inside the span."""

from functools import partial
from typing import Any

from solvers.bases.lrfd import LRFD
from solvers.dimensions import FORCE
from solvers.north_american.webs import PLAIN_CHANNEL_FACTOR
from solvers.systems import SYSTEMS
from solvers.systems.double_channel.strength import CHANNELS
from solvers.validation.comparison import Band, Comparison, LeftOut, read_tests
from solvers.validation.malite import BEAM

SYSTEM = SYSTEMS["double_channel"]
SOURCE = "Young and Hancock (2001)"
LEFT_OUT = (
    LeftOut(
        SOURCE, "Two-flange loadings", "Our models load only one flange. Each a and b share a load: 12 results a set"
    ),
)


def _channels(tests: dict[str, Any]) -> dict[str, Any]:
    sizes = {name: tests[f"{name}_mm"] for name in ("depth", "flange", "lip", "thickness", "radius", "bearing_length")}
    return BEAM | sizes | {"fy": tests["fy_mpa"]}


def _over_a_prop() -> Comparison:
    tests = read_tests("plain_channel_interior_crippling")
    design = SYSTEM.design(_channels(tests) | {"props": 1, "prop_bearing": tests["bearing_length_mm"]})
    capacity = SYSTEM.analyse(design).checks["prop_crippling"].capacity
    nominal = LRFD.factors(design).plain_inner_crippling.needed(capacity)
    webs = (FORCE, tests["specimen"], tests["test_kn"], nominal / CHANNELS / FORCE.scale)
    return Comparison(
        SYSTEM.name, SOURCE, "web crippling over a prop", *webs, Band(0.96, 1.34, (1.20, 1.24)), "independent"
    )


def comparisons() -> list[Comparison]:
    tests = read_tests("plain_channel_crippling")
    outputs = SYSTEM.solve(_channels(tests) | {"end_stiffeners": 0}).outputs
    ours, compare = outputs["crippling_capacity"] / CHANNELS, partial(Comparison, SYSTEM.name, SOURCE)
    webs = (FORCE, tests["specimen"], tests["test_kn"])
    return [
        compare(
            "web crippling, AISI unreduced",
            *webs,
            ours / PLAIN_CHANNEL_FACTOR,
            Band(0.57, 0.96, (0.78, 0.82)),
            "independent",
        ),
        compare("web crippling", *webs, ours, Band(0.85, 1.41, (1.16, 1.20)), "fitted"),
        _over_a_prop(),
    ]
