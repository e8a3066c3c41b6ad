"""What every floor system shares: loads, deflection limits, walking vibration and the bill of materials."""

from typing import NamedTuple

from solvers.declaration import Analysis, Check, Design, Input, Output, rule
from solvers.dimensions import (
    ACCELERATION,
    AREA_MASS,
    FORCE,
    FREQUENCY,
    GRAVITY,
    LENGTH,
    MOMENT,
    NUMBER,
    PRESSURE,
    STRESS,
    Alike,
    AreaMass,
    Force,
    Length,
    LineLoad,
    LineMass,
    Moment,
    Pressure,
    Real,
    Rigidity,
)
from solvers.formula import Ratio, formula, greatest
from solvers.standards import asce7, design_guide_11
from solvers.systems.parts.materials import MEMBER_OUTPUTS, Concrete

SPAN = Input("span", LENGTH, "Simple span of the member", (300, 40_000))
SPACING = Input("spacing", LENGTH, "Centres of the members", (100, 15_000))
LOAD_INPUTS = (
    Input("dead_load", PRESSURE, "Superimposed dead load; self weight is added to it", (0, 200)),
    Input("live_load", PRESSURE, "Live load, unreduced", (0, 200)),
)
FLOOR_INPUTS = (
    Input("live_deflection_limit", NUMBER, "Span over the live-load deflection allowed", (50, 5000), 360),
    Input("total_deflection_limit", NUMBER, "Span over the total deflection allowed, less camber", (50, 5000), 240),
    Input("camber", LENGTH, "Upward bow built into the member", (0, 300), 0),
    Input("mesh_fy", STRESS, "Yield stress of mesh and stirrups", (200, 700), 450),
    Input("mesh_carbon", NUMBER, "Embodied carbon of mesh and stirrups, kg CO₂e a kg", (0, 10), 0.854),
    Input("damping", NUMBER, "Share of critical damping, for vibration", (0.005, 0.2), 0.03),
    Input("vibration_live_load", PRESSURE, "Live load present while people walk", (0, 5), 0.29),
    Input("acceleration_limit", ACCELERATION, "Walking acceleration allowed up to 8 Hz", (0.05, 10), 0.5),
    Input("floor_width", LENGTH, "Width of the floor across the members, for vibration", (1000, 500_000), 30_000),
)

FLOOR_OUTPUTS = (
    Output("steel", AREA_MASS, "All steel bought for the floor; punch-outs are not deducted"),
    Output("total_depth", LENGTH, "Depth of the floor"),
    Output("concrete", AREA_MASS, "Mass of concrete"),
    Output("carbon", AREA_MASS, "Embodied carbon, A1 to A3, as CO₂e"),
    Output("connector_count", NUMBER, "Connectors on one member", integer=True),
    *MEMBER_OUTPUTS,
    Output("self_weight", PRESSURE, "Weight of the structure"),
    Output("moment_capacity", MOMENT, "Nominal moment at midspan, by the method in use"),
    Output("plastic_moment", MOMENT, "Nominal plastic moment at midspan"),
    Output("yield_moment", MOMENT, "Nominal first-yield moment at midspan"),
    Output("shear_capacity", FORCE, "Nominal shear at the support"),
    Output("interaction", NUMBER, "Nominal midspan slab force over its value at full interaction"),
    Output("live_deflection", LENGTH, "Midspan deflection under live load"),
    Output("total_deflection", LENGTH, "Long-term midspan deflection with shrinkage, before camber"),
    Output("frequency", FREQUENCY, "Fundamental frequency of the floor"),
    Output("acceleration", ACCELERATION, "Peak acceleration from walking"),
    Output("vibration", NUMBER, "Acceleration over its limit; limits a design only through `require`"),
)

DEFLECTION_CHECKS = (
    Check("live_deflection", LENGTH, "Live-load deflection within its limit", "IBC Table 1604.3"),
    Check("total_deflection", LENGTH, "Long-term deflection, less camber, within its limit", "IBC Table 1604.3"),
)
FIT_RULE = rule("member_fit", LENGTH, "The members are no wider than their spacing", "geometry")
CAMBER_RULE = rule("camber", LENGTH, "Under its own weight the floor bows up no more than it may sag", "ours")

ASSUMPTIONS = (
    "An interior, simply supported member under uniform load, to North American LRFD: max(1.4 D, 1.2 D + 1.6 L).",
    "Self weight and dead load are sustained and see a third of the concrete's modulus. Shrinkage is 0.0002.",
    "Walking vibration follows AISC Design Guide 11 with rigid supports. It is a screen, not a verdict.",
)
NOT_CHECKED = (
    "Fire, acoustics, handling and openings",
    "Supports, connections and diaphragm action",
    "Concentrated loads",
)


class Loads(NamedTuple):
    """On one member."""

    self_weight: LineLoad
    superimposed: LineLoad
    live: LineLoad
    factored: LineLoad


@formula
def member_loads(structure: AreaMass, dead_load: Pressure, live_load: Pressure, spacing: Length) -> Loads:
    """Loads on one member."""
    self_weight: LineLoad = GRAVITY * structure * spacing
    superimposed: LineLoad = dead_load * spacing
    live: LineLoad = live_load * spacing
    factored: LineLoad = asce7.factored(self_weight + superimposed, live)
    return Loads(self_weight, superimposed, live, factored)


@formula
def structure_mass(concrete: AreaMass, member: LineMass, spacing: Length) -> AreaMass:
    """Mass of the structure. The concrete's density covers its mesh."""
    return concrete + member / spacing


@formula
def midspan_moment(load: LineLoad, span: Length) -> Moment:
    """Midspan moment of a simple span."""
    return load * span**2 / 8


@formula
def end_shear(load: LineLoad, span: Length) -> Force:
    """Shear at the support of a simple span."""
    return load * span / 2


@formula
def design_strength(phi: Real, nominal: Alike) -> Alike:
    """Design strength."""
    return phi * nominal


@formula
def allowed_deflection(span: Length, limit: Real) -> Length:
    """Deflection allowed."""
    return span / limit


class Deflections(NamedTuple):
    live: Length
    self_weight: Length  # long-term, with the wet stage's
    superimposed: Length  # long-term
    shrinkage: Length


@formula
def total_deflection(parts: Deflections) -> Length:
    """Long-term deflection."""
    return parts.self_weight + parts.superimposed + parts.shrinkage + parts.live


@formula
def net_deflection(total: Length, camber: Length) -> Length:
    """Deflection below the level."""
    return greatest(total - camber, 0.0)


def check_deflection(x: Design, parts: Deflections) -> Analysis:
    total = total_deflection(parts)
    allowed = allowed_deflection(x.span, x.total_deflection_limit)
    return Analysis(
        outputs={"live_deflection": parts.live, "total_deflection": total},
        checks={
            "live_deflection": Ratio(parts.live, allowed_deflection(x.span, x.live_deflection_limit)),
            "total_deflection": Ratio(net_deflection(total, x.camber), allowed),
            "camber": Ratio(x.camber, allowed + parts.self_weight),
        },
    )


def walking_vibration(x: Design, loads: Loads, rigidity: Rigidity, panel_width: Length) -> Analysis:
    weight = loads.self_weight + loads.superimposed + x.vibration_live_load * x.spacing
    frequency = design_guide_11.natural_frequency(weight, x.span, rigidity)
    acceleration = design_guide_11.walking_acceleration(frequency, weight / x.spacing * panel_width * x.span, x.damping)
    ratio = design_guide_11.vibration_ratio(acceleration, frequency, x.acceleration_limit)
    return Analysis({"frequency": frequency, "acceleration": acceleration, "vibration": ratio})


class Bill(NamedTuple):
    """Materials for a unit area of floor, apart from mesh and stirrups."""

    member: AreaMass  # with its connectors and stiffeners
    concrete: AreaMass
    deck: AreaMass = 0.0
    deck_carbon: Real = 0.0

    def with_more_steel(self, mass: AreaMass) -> "Bill":
        return self._replace(member=self.member + mass)


def count_materials(x: Design, concrete: Concrete, bill: Bill, reinforcement: AreaMass) -> dict[str, Real]:
    carbon = bill.member * x.steel_carbon + bill.deck * bill.deck_carbon + bill.concrete * concrete.carbon
    return {
        "steel": bill.member + bill.deck + reinforcement,
        "concrete": bill.concrete,
        "carbon": carbon + reinforcement * x.mesh_carbon,
    }
