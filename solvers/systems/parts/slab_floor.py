"""What the floors with a slab over steel members share: the composite member, its connectors and its materials."""

from collections.abc import Callable
from typing import NamedTuple

from solvers.composite import first_yield, newmark, plastic, plate, slab
from solvers.composite.stations import worst_between
from solvers.declaration import Aliases, Analysis, Check, Condition, Design, Input, Output, Role, Since, rule
from solvers.dimensions import (
    LENGTH,
    LINE_LOAD,
    RIGIDITY_PER_WIDTH,
    STRESS,
    Area,
    Dimension,
    Force,
    Inertia,
    Length,
    Moment,
    Real,
    Rigidity,
    Stress,
)
from solvers.formula import NOTHING, TINY, Ratio, formula, greatest, lazily, least, whole, worst
from solvers.loads.member import Loads
from solvers.loads.uniform import end_shear, midspan_moment
from solvers.standards import aci318, design_guide_11
from solvers.symbols import Tag, Topic, detail, step
from solvers.systems.parts import floor, slab_checks, slab_mesh, vibration
from solvers.systems.parts.materials import Concrete, member_outputs

SLAB_THICKNESS = Input(
    "slab_thickness",
    "slab thickness",
    LENGTH,
    "Thickness of the slab",
    (20, 500),
    symbol="t_s",
    aliases=Aliases("slab, slab depth, concrete thickness, topping, topping thickness", weak="ts, tc, hc, ds"),
)

SLAB_OUTPUTS = (
    Output(
        "fy_counted",
        "counted steel stress",
        STRESS,
        "Stress at which the steel is counted; under fy if the connection limits it",
        role=Role.COUNTED_STRESS,
        since=Since.DEFINITIONS,
    ),
    Output("effective_width", "effective width", LENGTH, "Width of slab that acts with the member"),
    *slab_mesh.OUTPUTS,
)
ASSUMPTIONS = (
    *floor.ASSUMPTIONS,
    "Self weight and dead load are sustained and see a third of the concrete's modulus. Shrinkage is 0.0002.",
    "One layer of mesh runs on over the members, sized for shrinkage, bending and splitting. Its laps are not counted.",
)
CONDITIONS = (
    Condition(
        "Acting with the slab, the steel is counted at `fy_counted`, which is under `fy`. So a stronger steel would "
        "add little, and a stronger connection more.",
        lambda design: (design["fy_counted"] < design["fy"] * (1 - 1e-9)) & (design["interaction"] < 1),
    ),
    *vibration.CONDITIONS,
)


def connection_check(dimension: Dimension) -> Check:
    meaning = "Under the concentrated load, the connectors between it and the support develop the moment"
    return Check(
        "connection", "connection under the patch", dimension, meaning, "AISC 360-22 I8.2c", role=Role.STRENGTH
    )


def interaction_rule(source: str) -> Check:
    meaning = "The connection develops the stress that is counted. At 1 it limits that stress, so it never fails"
    return rule("interaction", "degree of interaction", STRESS, meaning, source)


class SlabMember(NamedTuple):
    """A steel member with its slab."""

    area: Area
    inertia: Inertia
    lever: Length  # from the steel's centroid to the slab's
    concrete: Concrete

    def layers(self, x: Design, concrete_modulus: Stress, width: Length | None = None) -> newmark.Layers:
        width = slab.effective_width(x.spacing, x.span) if width is None else width
        return newmark.layers(
            self.area, self.inertia, x.steel_modulus, width, x.slab_thickness, concrete_modulus, self.lever
        )

    def cracked(self, x: Design, concrete_modulus: Stress, width: Length | None = None) -> first_yield.Transformed:
        """At full interaction, with no concrete in tension."""
        return first_yield.transformed_section(
            self.area,
            self.inertia,
            self.lever + x.slab_thickness / 2,
            slab.effective_width(x.spacing, x.span) if width is None else width,
            x.slab_thickness,
            x.steel_modulus / concrete_modulus,
        )

    def cracked_rigidity(self, x: Design, concrete_modulus: Stress) -> Rigidity:
        return x.steel_modulus * self.cracked(x, concrete_modulus).inertia


def check_slab(
    x: Design,
    member: SlabMember,
    loads: Loads,
    bill: floor.Bill,
    slab_force: Force,
    seat: Length | None = None,
    deck: slab_checks.Deck | None = None,
) -> Analysis:
    """The slab's checks and the bill of materials. `slab_force` is nominal, at midspan."""
    self_weight = loads.self_weight / x.spacing
    flow = slab.splitting_flow(slab_force, x.span, end_shear(loads.factored, x.span), member.lever)
    design = slab_checks.SlabDesign(x, member.concrete, self_weight, flow, seat, deck)
    outputs = {
        **member_outputs(member.concrete, member.area, member.inertia),
        **floor.count_materials(x, member.concrete, bill._replace(mesh=design.mesh_mass)),
        "self_weight": self_weight,
        "effective_width": slab.effective_width(x.spacing, x.span),
    }
    return design.check() | Analysis(outputs)


@formula("M_cr", "moment that cracks the slab", is_detail=True)
def slab_cracking_moment(
    beam: newmark.Layers, concrete: Force, width: Length, thickness: Length, rupture: Stress
) -> Moment:
    """Moment that cracks the slab's underside, if that lies below the neutral axis. `concrete` is the slab's EA."""
    below_axis: Length = detail(
        "y_cr",
        "depth of slab below the neutral axis",
        greatest(thickness / 2 - beam.lever * beam.axial / concrete, 1e-3),
    )
    return rupture * beam.together * width * thickness / (concrete * below_axis)


def slab_vibration(x: Design, member: SlabMember, loads: Loads, mean_thickness: Length) -> Analysis:
    """Walking strains are too small to make the connection slip, so the section is fully composite.

    The guide leaves the slab uncracked. A thick one may crack in service, so the worse of the two counts (ours).
    """
    modulus = step(
        "E_c,dyn",
        "dynamic modulus of the concrete",
        design_guide_11.DYNAMIC_MODULUS * member.concrete.modulus,
        STRESS,
        tag=Tag.DYNAMIC,
        renames=True,
    )
    width = detail("b_dyn", "width of slab in vibration", least(x.spacing, 0.4 * x.span), LENGTH)
    whole_slab = member.layers(x, modulus, width)
    across = detail(
        "D_s", "stiffness of the slab across the members", modulus * mean_thickness**3 / 12, RIGIDITY_PER_WIDTH
    )
    twisting = detail(
        "D_t", "stiffness of the slab in twisting", modulus * x.slab_thickness**3 / 12, RIGIDITY_PER_WIDTH
    )

    def walking(rigidity: Rigidity) -> dict[str, Real]:
        along = detail("D_j", "stiffness of the floor along the members", rigidity / x.spacing, RIGIDITY_PER_WIDTH)
        panel = design_guide_11.panel_width(across / along, x.span, x.floor_width)
        point_deflection = plate.with_free_edges(
            plate.wide_plate_deflection(design_guide_11.POINT_LOAD, x.span, along, across, twisting),
            plate.strip_deflection(design_guide_11.POINT_LOAD, x.span, along, x.floor_width),
        )
        return dict(vibration.walking_vibration(x, loads, rigidity, panel, point_deflection).outputs)

    rupture = aci318.rupture_stress(x.fc, member.concrete.lightweight)
    in_service = step(
        "I_e,v",
        "second moment of the floor as cracked in service",
        aci318.effective_inertia(
            whole_slab.together / x.steel_modulus,
            member.cracked(x, modulus, width).inertia,
            slab_cracking_moment(whole_slab, modulus * width * x.slab_thickness, width, x.slab_thickness, rupture),
            midspan_moment(loads.self_weight + loads.superimposed + loads.worst_live, x.span),
        ),
        tag=Tag.CRACKED,
        renames=True,
    )
    uncracked, cracked = walking(whole_slab.together), walking(x.steel_modulus * in_service)
    worse = ("acceleration", "point_deflection", "vibration")
    return Analysis(uncracked | {name: greatest(uncracked[name], cracked[name]) for name in worse})


@formula("n_Q", "connectors, or ribs with studs, in half the span", topic=Topic.CONNECTION)
def connectors_in_half_span(span: Length, spacing: Length) -> Real:
    """Whole connectors between a support and midspan."""
    return whole(span / 2 / spacing)


@formula("n_Q", "connectors counted in half the span", topic=Topic.CONNECTION)
def connectors_spread(span: Length, spacing: Length) -> Real:
    """Connectors counted between a support and midspan. The next whole number are fixed, evenly spread."""
    return span / 2 / spacing


def connectors_fixed(in_half_span: Real) -> Real:
    return -2 * whole(-in_half_span)


@formula("ΣQ", "strength of the connectors in half the span", topic=Topic.CONNECTION)
def connection_strength(connectors: Real, each: Force) -> Force:
    """Strength of the connectors between a support and midspan."""
    return connectors * each


@formula("C", "slab force at midspan", clause="AISC 360-22 I3.2d", topic=Topic.CONNECTION)
def connection_force(connection: Force, full_force: Force) -> Force:
    """Slab force at midspan."""
    return least(connection, full_force)


@formula("α_x", "moment there over that at midspan")
def share_of_midspan_moment(distance: Length, span: Length) -> Real:
    """The greatest moment at a section, over that at midspan."""
    return 4 * distance * (span - distance) / span**2


def check_connection(
    x: Design, loads: Loads, half_span_strength: Force, full_force: Force, check: Callable[[Real, Force], Ratio]
) -> Ratio:
    """`check` takes a section's share of the midspan moment, and the slab force built up there."""

    def along_the_span() -> Ratio:
        flow = step("q", "shear flow of the connectors", half_span_strength * (2 / x.span), LINE_LOAD)

        def check_at(distance: Length) -> Ratio:
            return check(share_of_midspan_moment(distance, x.span), plastic.slab_force(flow, distance, full_force))

        # Past full interaction the capacity is constant, so midspan is the worst of that stretch.
        built_up = detail(
            "x_b",
            "distance to full interaction, or to midspan",
            least(full_force / greatest(flow, TINY), x.span / 2),
            LENGTH,
        )
        return worst(worst_between(check_at, 0.0, built_up), check_at(x.span / 2))

    return lazily(loads.is_concentrated, along_the_span, NOTHING)
