"""What every floor system shares: its inputs and outputs, and the bill of materials."""

from typing import NamedTuple

from solvers import extrapolation
from solvers.declaration import Design, Input, Output, rule
from solvers.dimensions import (
    AREA_COST,
    AREA_MASS,
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    PRESSURE,
    STRESS,
    Alike,
    AreaMass,
    Length,
    LineMass,
    Real,
)
from solvers.formula import formula
from solvers.systems.parts import deflection, loading, prices, vibration
from solvers.systems.parts.materials import MEMBER_OUTPUTS, Concrete

SPAN = Input("span", LENGTH, "Simple span of the member", (300, 40_000))
SPACING = Input("spacing", LENGTH, "Centres of the members", (100, 15_000))
FLOOR_INPUTS = (
    *deflection.INPUTS,
    Input("mesh_fy", STRESS, "Yield stress of mesh and stirrups", (200, 700), 450),
    Input("mesh_carbon", NUMBER, "Embodied carbon of mesh and stirrups, kg CO₂e a kg", (0, 10), 0.854),
    *vibration.INPUTS,
    prices.STEEL,
    prices.MESH,
    prices.CONCRETE,
    prices.CONNECTOR,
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
    *deflection.OUTPUTS,
    *vibration.OUTPUTS,
    extrapolation.OUTPUT,
    prices.cost_output(AREA_COST),
    Output("steel_in_member", AREA_MASS, "The part of `steel` in the members and their stiffeners"),
    Output("steel_in_connectors", AREA_MASS, "The part in connectors that are fixed on"),
    Output("steel_in_deck", AREA_MASS, "The part in the deck"),
    Output("steel_in_mesh", AREA_MASS, "The part in the slab's mesh"),
    Output("steel_in_stirrups", AREA_MASS, "The part in stirrups"),
)

FIT_RULE = rule("member_fit", LENGTH, "The members are no wider than their spacing", "geometry")

ASSUMPTIONS = (*loading.ASSUMPTIONS, *vibration.ASSUMPTIONS)
NOT_CHECKED = (
    "Fire, acoustics, handling and openings",
    "Supports, connections and diaphragm action",
    "Walls that run across the members",
)


@formula
def structure_mass(concrete: AreaMass, member: LineMass, spacing: Length) -> AreaMass:
    """Mass of the structure. The concrete's density covers its mesh."""
    return concrete + member / spacing


@formula
def design_strength(phi: Real, nominal: Alike) -> Alike:
    """Design strength."""
    return phi * nominal


class Bill(NamedTuple):
    """Materials for a unit area of floor."""

    member: AreaMass  # with its stiffeners
    concrete: AreaMass
    connector_count: Real = 0.0  # on one member
    connectors: AreaMass = 0.0
    deck: AreaMass = 0.0
    deck_carbon: Real = 0.0
    deck_price: Real = 0.0
    mesh: AreaMass = 0.0
    stirrups: AreaMass = 0.0


def count_materials(x: Design, concrete: Concrete, bill: Bill) -> dict[str, Real]:
    fabricated, reinforcement = bill.member + bill.connectors, bill.mesh + bill.stirrups
    carbon = fabricated * x.steel_carbon + bill.deck * bill.deck_carbon + bill.concrete * concrete.carbon
    others = bill.deck * bill.deck_price + reinforcement * prices.other_steel(x, x.mesh_price)
    fixing = bill.connector_count * x.connector_price / (x.span * x.spacing)
    return {
        "steel": fabricated + bill.deck + reinforcement,
        "concrete": bill.concrete,
        "carbon": carbon + reinforcement * x.mesh_carbon,
        "cost": prices.cost_of(x, fabricated, bill.concrete) + others + fixing,
        "connector_count": bill.connector_count,
        **{f"steel_in_{part}": getattr(bill, part) for part in ("member", "connectors", "deck", "mesh", "stirrups")},
    }
