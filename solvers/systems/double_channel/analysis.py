"""Checks one design of double_channel."""

from solvers.bases.basis import Basis
from solvers.composite.bending_with_shear import bending_with_shear
from solvers.connectors import angle
from solvers.curves import Behaviour
from solvers.declaration import Analysis, Design
from solvers.dimensions import (
    GRAVITY,
    Force,
    Real,
)
from solvers.factors import Factors
from solvers.formula import TINY, Ratio, given_or, greatest
from solvers.loads import uniform
from solvers.loads.member import Loads
from solvers.north_american import webs
from solvers.parts import channels, curves, deflection, floor, loading, materials, shear_connection, wet_stage
from solvers.parts.channels import for_all_channels
from solvers.parts.slab_floor import SlabMember
from solvers.sections.channel_buckling import upright
from solvers.sections.thin_walled import ThinWalled
from solvers.standards import aisc360, aisi_s100
from solvers.systems import floors
from solvers.systems.double_channel.strength import CHANNELS, Pair, bare_strength


def _check_wet_stage(
    x: Design, factors: Factors, section: ThinWalled, wet: wet_stage.Actions, design_shear: Force
) -> Analysis:
    walls, buckling, unbraced = section.walls, section.buckling, channels.unbraced_length(x)
    strength = bare_strength(section, x.fy, unbraced)
    braced = for_all_channels(CHANNELS, aisi_s100.local_strength(buckling.modulus * x.fy, buckling.local))
    over_prop = bending_with_shear(
        wet.hogging / factors.first_yield.design(braced), wet.shear / greatest(design_shear, TINY)
    )
    return webs.check_over_props(x, factors, walls, walls.web_flat, wet, braced) | Analysis(
        outputs={"bare_moment_capacity": strength, "brace_spacing_used": unbraced},
        checks={
            "wet_flexure": Ratio(wet.moment, factors.first_yield.design(strength)),
            "wet_bending_shear": Ratio(over_prop, 1.0).only_if(x.props > 0),
        },
    )


def _check_sizes(x: Design) -> Analysis:
    return Analysis(
        outputs={"total_depth": x.depth + x.slab_thickness},
        checks={
            "member_fit": Ratio(CHANNELS * x.flange, x.spacing),
            "slab_depth": Ratio(75.0, x.slab_thickness),
            "connector_centres": Ratio(200.0, x.connector_spacing),
            "connector_gap": Ratio(x.connector_spacing, aisc360.widest_connector_spacing(x.slab_thickness)),
        },
    )


def _check_service(x: Design, pair: Pair, member: SlabMember, loads: Loads, wet: wet_stage.Wet) -> Analysis:
    moduli = (member.concrete.modulus, member.concrete.sustained_modulus)
    short_term, long_term = (x.steel_modulus * pair.inertia_in_service(modulus) for modulus in moduli)
    sag = deflection.by_rigidity(x, loads, short_term, long_term)

    def behaviour() -> Behaviour:
        note = "By the effective inertia, which allows for slip but does not give it."
        return curves.Staging(x, loads, wet).elastic(sag.short_term, pair.yield_moment(x.fy), pair.bare_modulus, note)

    deflections = deflection.deflections(loads, sag, member.shrinkage(x), wet)
    return deflection.check_deflection(x, deflections) | Analysis(behaviour=behaviour)


def _cast(x: Design, factors: Factors, member: SlabMember, count: Real) -> tuple[wet_stage.Wet, floor.Bill]:
    """The pour, and the materials once the concrete has filled the sag. `count` is of the connectors."""
    mass, concrete = materials.member_mass(member.area), x.concrete_density * x.slab_thickness
    weight = loading.weight_on_member(concrete, x.spacing)
    pour = wet_stage.Pour(GRAVITY * mass, weight, x.form_load * x.spacing, x.spacing)
    wet = wet_stage.analyse(x, factors, pour, member.inertia)
    cast = concrete + x.concrete_density * wet.sag.ponded_depth
    in_connectors = count * x.connector_mass / (x.span * x.spacing)
    return wet, floor.Bill(webs.with_stiffeners(x, mass) / x.spacing, cast, count, in_connectors)


def analyse(basis: Basis, x: Design, factors: Factors) -> Analysis:
    section = upright(channels.channel_of(x, x.depth, x.flange), x.steel_modulus)
    area, inertia = section.walls.area * CHANNELS, for_all_channels(CHANNELS, section.inertia)
    member = floors.member_under_slab(basis, x, area, inertia, (x.depth + x.slab_thickness) / 2)

    in_half_span = shear_connection.connectors_spread(x.span, x.connector_spacing)
    wet, bill = _cast(x, factors, member, shear_connection.connectors_fixed(in_half_span))
    loads = floors.member_loads(basis, x, factors, bill.concrete, materials.member_mass(area))

    as_tested = angle.angle_strength(x.thickness, x.flange, x.slab_thickness, x.fc, member.concrete.lightweight)
    connector = given_or(x.connector_strength, as_tested)
    pair = Pair(x, section, member, loads, wet, shear_connection.connection_strength(in_half_span, connector))

    reaction = greatest(uniform.end_shear(loads.factored, x.span), wet.actions.shear)
    ends = webs.check_ends(x, factors, section.walls, CHANNELS, reaction)
    outputs = {"connector_strength_used": connector, "ponded_depth": wet.sag.ponded_depth}
    return (
        Analysis(outputs | channels.buckling_outputs(section.buckling, CHANNELS))
        | _check_sizes(x)
        | _check_service(x, pair, member, loads, wet)
        | pair.analyse(ends.checks["shear"].capacity)
        | ends
        | basis.concrete.grade.analyse(x, member.concrete)
        | _check_wet_stage(x, factors, section, wet.actions, ends.checks["shear"].capacity)
        | wet_stage.check_sag(x, wet)
        | basis.rules_for_cold_formed().analyse(x, section.walls)
        | floors.check_slab(basis, x, member, loads, bill, pair.slab_force)
        | basis.vibration.analyse(x, member, loads, x.slab_thickness)
    )
