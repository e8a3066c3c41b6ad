"""Checks one design of soffit_column."""

from solvers.bases.basis import Basis
from solvers.connectors.soffit_bond import SHORTEST_EMBOSSED_LEG, TESTED_LIP
from solvers.declaration import Analysis, Design
from solvers.dimensions import (
    FORCE,
    GRAVITY,
    Density,
    Force,
    Length,
    MomentPerWidth,
    Real,
    Stress,
)
from solvers.factors import Factors
from solvers.formula import Ratio, formula, given_or, greatest, least
from solvers.parts import channels, materials, prices
from solvers.sections import channel
from solvers.sections.thin_walled import Walls
from solvers.standards import aci318
from solvers.symbols import step
from solvers.systems.soffit_column.strength import Column, strengths


@formula("P_b", "load at which the channels bulge", clause="Abdel-Sayed 1982, Table 3")
def bulging_load(squash: Force) -> Force:
    """The load at which the channels of the concentric tests bulged."""
    return 0.67 * squash


@formula("m_u", "moment in the channel's back", clause="ACI 347 and ASCE 37")
def wet_face_moment(factors: Factors, density: Density, head: Length, width: Length) -> MomentPerWidth:
    """Factored moment in a channel's back, whose legs are free to turn."""
    return factors.wet_concrete(GRAVITY * density * head) * width**2 / 8


@formula("m_p", "plastic moment of the sheet")
def face_strength(thickness: Length, fy: Stress) -> MomentPerWidth:
    """Nominal plastic moment of the sheet."""
    return fy * thickness**2 / 4


def _check_strength(x: Design, factors: Factors, column: Column, weight: Force) -> Analysis:
    dead = step("P_D", "dead load with self weight", x.axial_dead + weight, FORCE)
    load = step("P_u", "factored load", factors.governing(dead, x.axial_live), FORCE, renames=True)
    # The reported capacities go by the applied loads alone, so that a purely live load is a short-term test.
    reported = strengths(x, factors.at_nominal_strength(), column, x.axial_dead)
    checked, bulging = strengths(x, factors, column, dead), bulging_load(column.squash)
    return Analysis(
        outputs={
            "axial_capacity": least(reported.overall, bulging),
            "squash_load": column.squash,
            "channel_face_capacity": reported.toward_channel,
            "open_face_capacity": reported.toward_open_face,
        },
        checks={
            "axial": Ratio(load, factors.compression.design(checked.overall)),
            "bulging": Ratio(load, factors.compression.design(bulging)),
            "stability": Ratio(load, aci318.second_order_limit(checked.buckling)),
        },
    )


def _check_pour(x: Design, factors: Factors, walls: Walls) -> Analysis:
    head = given_or(x.pour_height, x.height)
    moment = wet_face_moment(factors, x.concrete_density, head, walls.web_flat)
    strength = factors.sheet_bending.design(face_strength(x.thickness, x.fy))
    return Analysis({"pour_height_used": head}, {"wet_pressure": Ratio(moment, strength)})


def _check_sizes(x: Design, steel_ratio: Real) -> Analysis:
    return Analysis(
        outputs={"total_depth": x.column_depth},
        checks={
            "minimum_steel": Ratio(0.01, steel_ratio),
            "maximum_steel": Ratio(steel_ratio, 0.08),
            "face_slenderness": Ratio(greatest(x.width, x.leg) / x.thickness, 82.0),
            "lips": Ratio(greatest(TESTED_LIP, x.width / 12), greatest(x.lip, 1.0)),
            "legs": Ratio(SHORTEST_EMBOSSED_LEG, x.leg),
            "proportion": Ratio(x.column_depth, 3 * x.width),
            "channels_fit": Ratio(2 * x.leg + 25, x.column_depth),
        },
    )


def analyse(basis: Basis, x: Design, factors: Factors) -> Analysis:
    c, concrete = channels.channel_of(x, x.width, x.leg), basis.concrete.properties(x)
    gross, area = x.width * x.column_depth, 2 * c.area
    inertia = 2 * (channel.weak_inertia(c) + c.area * (x.column_depth / 2 - channel.centroid(c)) ** 2)
    column = Column(c, concrete, inertia, aci318.squash_load(gross, area, x.fc, x.fy, x.steel_modulus))
    steel, concrete_mass = materials.member_mass(area), x.concrete_density * gross
    outputs = {
        **materials.member_outputs(x, concrete, area, inertia),
        "concrete": concrete_mass,
        "carbon": steel * x.steel_carbon + concrete_mass * materials.carbon_of_concrete(x),
        "cost": prices.cost_of(x, steel, concrete_mass),
    }
    return (
        Analysis(outputs)
        | _check_strength(x, factors, column, GRAVITY * (steel + concrete_mass) * x.height)
        | _check_pour(x, factors, c)
        | _check_sizes(x, area / gross)
        | basis.concrete.grade.analyse(x, concrete)
        | basis.rules_for_cold_formed().analyse(x, c)
    )
