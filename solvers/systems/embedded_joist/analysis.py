"""Checks one design of embedded_joist."""

from solvers.bases.basis import Basis
from solvers.declaration import Analysis, Design
from solvers.factors import Factors
from solvers.formula import Ratio, greatest
from solvers.loads import uniform
from solvers.north_american import webs
from solvers.parts import channels, deflection, floor, materials
from solvers.parts.channels import for_all_channels
from solvers.sections.channel_buckling import upright
from solvers.sections.thin_walled import Walls
from solvers.systems import floors
from solvers.systems.embedded_joist import connection, stiffness, strength


def _check_sizes(x: Design, walls: Walls) -> Analysis:
    return Analysis(
        outputs={"total_depth": x.depth + greatest(x.slab_thickness - x.embedment, 0.0)},
        checks={
            "member_fit": Ratio(x.channels * x.flange, x.spacing),
            "cover": Ratio(x.embedment + 25, x.slab_thickness),
            "lip_embedded": Ratio(greatest(x.lip, walls.bend), x.embedment),
            "embedment": Ratio(x.embedment + greatest(x.lip, walls.bend), x.depth),
            "least_embedment": Ratio(20.0, x.embedment),
            "slab_depth": Ratio(50.0, x.slab_thickness),
        },
    )


def analyse(basis: Basis, x: Design, factors: Factors) -> Analysis:
    section = upright(channels.channel_of(x, x.depth, x.flange), x.steel_modulus)
    walls, lever = section.walls, greatest(x.depth / 2 - x.embedment + x.slab_thickness / 2, 0.0)
    inertia = for_all_channels(x.channels, section.inertia)
    member = floors.member_under_slab(basis, x, walls.area * x.channels, inertia, lever)

    mass, joint = materials.member_mass(member.area), connection.analyse(x, factors, walls, member.concrete)
    bill = floor.Bill(webs.with_stiffeners(x, mass) / x.spacing, x.concrete_density * x.slab_thickness, joint.count)
    loads = floors.member_loads(basis, x, factors, bill.concrete, mass)

    ends = webs.check_ends(x, factors, walls, x.channels, uniform.end_shear(loads.factored, x.span))
    bending = strength.analyse(x, section, member, joint, loads, ends.checks["shear"].capacity)
    own = Analysis(
        outputs=channels.buckling_outputs(section.buckling, x.channels),
        behaviour=lambda: stiffness.behaviour(x, member, loads, joint.flow, bending.first_yield()),
    )
    return (
        own
        | _check_sizes(x, walls)
        | bending.analysis
        | joint.analysis
        | ends
        | basis.concrete.grade.analyse(x, member.concrete)
        | basis.rules_for_cold_formed().analyse(x, walls)
        | deflection.check_deflection(x, stiffness.deflections(x, member, loads, joint.flow))
        | floors.check_slab(basis, x, member, loads, bill, bending.slab_force, seat=x.embedment)
        | basis.vibration.analyse(x, member, loads, x.slab_thickness)
    )
