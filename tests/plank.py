"""A system that shares no name with ours: a timber plank across a gap. `python -m tests.plank` is the command with it.

It exists to show that `optimise` needs nothing of a system but what it declares.
"""

from dataclasses import replace

import numpy as np

from solvers.declaration import Aliases, Analysis, Check, Input, Output, Role, System, choice, rule
from solvers.dimensions import (
    FEET,
    FOOT,
    LENGTH,
    LINE_COST,
    LINE_LOAD,
    LINE_MASS,
    NUMBER,
    STRESS,
    Dimension,
    Length,
    LineLoad,
    Modulus,
    Powers,
    Stress,
    UsUnit,
)
from solvers.drawing import Drawing, Size, View, rectangle
from solvers.formula import Ratio, formula, given_or, where
from solvers.symbols import step
from solvers.systems import SYSTEMS

VOLUME = Dimension("volume", "litres", "litres", 1e6, Powers(length=3), UsUnit("ft³", FOOT**3), "mm³")
SPECIES = ("pine", "oak")

INPUTS = (
    Input("girth", "plank depth", LENGTH, "Depth of the plank", (10, 500), symbol="h"),
    Input("breadth", "plank breadth", LENGTH, "Breadth of the plank", (10, 500), symbol="b"),
    Input("gap", "gap crossed", LENGTH, "Clear gap", (100, 9000), symbol="l", role=Role.SPAN, us=FEET),
    Input(
        "crowd", "walkers", LINE_LOAD, "Walkers", (0, 50), symbol="q", role=Role.LIVE_LOAD, aliases=Aliases("people")
    ),
    choice("species", "kind of timber", "Kind of timber", SPECIES, "pine"),
    Input("knot", "knot size", LENGTH, "Breadth lost to a knot", (0, 100), symbol="k", if_blank="a tenth"),
    Input("droop_share", "droop allowed", NUMBER, "Gap over droop", (50, 999), 200, symbol="n", role=Role.SPAN_RATIO),
    Input("tariff", "timber tariff", NUMBER, "Tariff, a kg", (0, 99), symbol="u", if_blank="none", role=Role.PRICE),
)
OUTPUTS = (
    Output("bulk", "bulk", VOLUME, "Volume of the plank"),
    Output("timber", "timber", LINE_MASS, "Mass of timber", role=Role.STEEL, aliases=Aliases("wood")),
    Output("outlay", "outlay", LINE_COST, "At the tariff", needs=("tariff",), role=Role.COST),
    Output("droop", "droop", LENGTH, "Droop at the middle"),
    Output("bounce", "bounce", NUMBER, "Droop over 10 mm", role=Role.VIBRATION),
    Output("knot_taken", "knot taken", LENGTH, "Breadth lost, given or by default", stands_for="knot"),
)
CHECKS = (
    Check("snapping", "snapping in two", STRESS, "The fibres hold", "Timber Code 1.1"),
    Check("drooping", "too much droop", LENGTH, "It droops little", "Timber Code 2"),
    rule("tipping", "tipping over", LENGTH, "It is at most twice as deep as broad", "Timber Code 3"),
)


@formula("σ", "stress in the outer fibre", clause="Timber Code 1.2")
def fibre_stress(crowd: LineLoad, gap: Length, sound: Length, girth: Length) -> Stress:
    modulus: Modulus = step("W", "modulus of the sound timber", sound * girth**2 / 6)
    return crowd * gap**2 / 8 / modulus


def analyse(x):
    is_oak, knot = x.species == SPECIES.index("oak"), given_or(x.knot, x.breadth / 10)
    mass = where(is_oak, 700e-9, 450e-9) * x.breadth * x.girth
    droop = 5 * x.crowd * x.gap**4 / (32 * where(is_oak, 12_000.0, 8000.0) * x.breadth * x.girth**3)
    stress = fibre_stress(x.crowd, x.gap, np.maximum(x.breadth - knot, 1.0), x.girth)
    return Analysis(
        {"bulk": x.breadth * x.girth * x.gap, "timber": mass, "outlay": mass * x.tariff}
        | {"droop": droop, "bounce": droop / 10, "knot_taken": knot},
        {
            "snapping": Ratio(stress, where(is_oak, 18.0, 10.0)),
            "drooping": Ratio(droop, x.gap / x.droop_share),
            "tipping": Ratio(x.girth, 2 * x.breadth),
        },
    )


def draw(x):
    sizes = [Size("breadth", (0, 0), (x.breadth, 0), "below"), Size("girth", (0, 0), (0, x.girth), "left")]
    return Drawing(View("Section", [rectangle("steel", (0, 0), x.breadth, x.girth)], sizes))


PLANK = System(
    name="plank",
    summary="A timber plank across a gap",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=draw,
    section=("breadth", "girth"),
    objectives=("timber", "droop"),
    assumptions=("The timber is dry.",),
    not_checked=("Rot",),
    headline=("bulk", "bounce"),
)
#: The same with no roles at all, since each is optional.
BARE_PLANK = replace(
    PLANK,
    name="bare_plank",
    inputs=tuple(replace(item, role=Role.NONE) for item in INPUTS),
    outputs=tuple(replace(item, role=Role.NONE) for item in OUTPUTS),
)
PLANKS = {system.name: system for system in (PLANK, BARE_PLANK)}

if __name__ == "__main__":
    from optimise.cli import main

    SYSTEMS.update(PLANKS)
    main()
