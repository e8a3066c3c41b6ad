"""Walking vibration of a floor."""

from solvers.declaration import Aliases, Analysis, Condition, Design, Input, Output, Role, Since, choice
from solvers.dimensions import (
    ACCELERATION,
    FEET,
    FREQUENCY,
    LENGTH,
    LINE_LOAD,
    NUMBER,
    PRESSURE,
    Length,
    Rigidity,
)
from solvers.formula import given_or, greatest, least, where
from solvers.loads.member import Loads
from solvers.standards import design_guide_11
from solvers.symbols import Symbol, step
from solvers.systems.parts.materials import MOST_SAG

_CEILING_AND_DUCTS = 0.2e-3  # N/mm²
_IMPERCEPTIBLE = 1e-6  # of g. Resonance falls away without end as the frequency rises

METHODS = ("design_guide_11", "stiffness")

INPUTS = (
    choice(
        "vibration_method",
        "vibration method",
        "The guide's second edition, or its first, which limits the sag under 1 kN in place of footfalls",
        METHODS,
        "design_guide_11",
        since=Since.DEFINITIONS,
    ),
    Input(
        "damping",
        "damping",
        NUMBER,
        "Share of critical damping, for vibration",
        (0.005, 0.2),
        0.03,
        symbol="β",
        role=Role.TERM,
    ),
    Input(
        "vibration_dead_load",
        "dead load in vibration",
        PRESSURE,
        "Superimposed dead load that is really there, for vibration",
        (0, 200),
        if_blank="the lesser of dead_load and 0.2 kPa",
        symbol="p_Dv",
        role=Role.OTHER_LOAD,
        since=Since.TABLES,
    ),
    Input(
        "vibration_live_load",
        "live load in vibration",
        PRESSURE,
        "Live load present while people walk",
        (0, 5),
        0.29,
        symbol="p_Lv",
        role=Role.OTHER_LOAD,
    ),
    Input(
        "acceleration_limit",
        "acceleration limit",
        ACCELERATION,
        "Walking acceleration allowed up to 8 Hz",
        (0.05, 10),
        0.5,
        symbol="a_o/g",
        role=Role.TERM,
    ),
    Input(
        "floor_width",
        "floor width",
        LENGTH,
        "Width of the floor across the members, for vibration",
        (1000, 500_000),
        30_000,
        symbol="B_f",
        us=FEET,
    ),
)
OUTPUTS = (
    Output(
        "vibration_dead_load_used",
        "dead load used in vibration",
        PRESSURE,
        "Superimposed dead load for vibration, given or by default",
        stands_for="vibration_dead_load",
        symbol=Symbol("p_Dv", "dead load present in vibration"),
    ),
    Output(
        "frequency",
        "frequency",
        FREQUENCY,
        "Fundamental frequency of the floor, with any slab uncracked",
        aliases=Aliases("natural frequency, fundamental frequency, fn"),
    ),
    Output("acceleration", "walking acceleration", ACCELERATION, "Peak acceleration from walking"),
    Output(
        "point_deflection",
        "deflection under 1 kN",
        LENGTH,
        "Deflection of the floor under 1 kN at midspan",
        since=Since.DEFINITIONS,
        usable=(0, MOST_SAG),
    ),
    Output(
        "vibration",
        "vibration",
        NUMBER,
        "The worst measure of vibration over its limit; acts only through `require`",
        role=Role.VIBRATION,
        usable=(0, 50),
    ),
)
ASSUMPTIONS = ("Walking vibration follows AISC Design Guide 11 with rigid supports. It is a screen, not a verdict.",)
CONDITIONS = (
    Condition(
        "`vibration` rests on Design Guide 11's formula for footfalls, which is not meant for a floor over 15 Hz, as "
        "this is. For a light floor, set `vibration_method` to stiffness.",
        lambda design: (
            (design["vibration_method"] == METHODS.index("design_guide_11"))
            & (design["frequency"] > design_guide_11.HIGHEST_FOR_FOOTFALLS)
        ),
    ),
)


def walking_vibration(
    x: Design, loads: Loads, rigidity: Rigidity, panel_width: Length, point_deflection: Length
) -> Analysis:
    """A wall stands on this member alone, so its weight is not spread over the panel."""
    dead = given_or(x.vibration_dead_load, least(x.dead_load, _CEILING_AND_DUCTS))
    floor = step(
        "w_v",
        "weight of the floor that vibrates",
        loads.self_weight + (dead + x.vibration_live_load) * x.spacing,
        LINE_LOAD,
    )
    frequency = design_guide_11.natural_frequency(floor + x.line_dead_load, x.span, rigidity)
    panel = (floor / x.spacing * panel_width + x.line_dead_load) * x.span
    resonant = design_guide_11.resonant_acceleration(frequency, panel, x.damping)
    impulsive = design_guide_11.impulsive_acceleration(frequency, panel, x.damping)
    by_stiffness = x.vibration_method == METHODS.index("stiffness")
    ratio = where(
        by_stiffness,
        design_guide_11.stiffness_ratio(resonant, point_deflection, x.acceleration_limit),
        design_guide_11.acceleration_ratio(resonant, impulsive, frequency, x.acceleration_limit),
    )
    return Analysis(
        {
            "vibration_dead_load_used": dead,
            "frequency": frequency,
            "acceleration": greatest(resonant, where(by_stiffness, _IMPERCEPTIBLE, impulsive)),
            "point_deflection": point_deflection,
            "vibration": design_guide_11.vibration_ratio(ratio, frequency),
        }
    )
