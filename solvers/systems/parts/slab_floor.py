"""What the floors with a slab over steel members share: the slab's checks, its mesh and its part in vibration."""

from typing import NamedTuple

from solvers.composite import newmark, slab
from solvers.declaration import Analysis, Check, Design, Input, Output
from solvers.dimensions import LENGTH, LINE_LOAD, MESH, MOMENT_PER_WIDTH, Area, Force, Inertia, Length, Real, Stress
from solvers.formula import Ratio, formula, greatest, least, whole
from solvers.standards import design_guide_11
from solvers.systems.parts import floor
from solvers.systems.parts.materials import Concrete, member_outputs

SLAB_THICKNESS = Input("slab_thickness", LENGTH, "Thickness of the slab", (20, 500))

SLAB_OUTPUTS = (
    Output("effective_width", LENGTH, "Width of slab that acts with the member"),
    Output("mesh_across", MESH, "Mesh needed across the members"),
    Output("mesh_along", MESH, "Mesh needed along the members"),
)
SLAB_CHECKS = (
    Check("slab_flexure", MOMENT_PER_WIDTH, "Some mesh can carry the slab between members", "ACI 318-19 7.3.3.1"),
    Check("slab_shear", LINE_LOAD, "One-way shear in the slab", "ACI 318-19 22.5.5.1"),
    Check("slab_splitting", LINE_LOAD, "Some mesh can stop the slab splitting along the member", "ACI 318-19 22.9.4.4"),
)
ASSUMPTIONS = (
    *floor.ASSUMPTIONS,
    "Mesh lies at the slab's mid-depth. It is sized for shrinkage, bending and splitting, and counted as steel.",
)
NOT_CHECKED = (*floor.NOT_CHECKED, "Deflection and cracking of the slab between members")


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


def check_slab(x: Design, member: SlabMember, loads: floor.Loads, bill: floor.Bill, slab_force: Force) -> Analysis:
    """The slab's checks and the bill of materials. `slab_force` is nominal, at midspan."""
    strip = slab.Slab(x.slab_thickness, x.fc, member.concrete.lightweight, x.mesh_fy)
    pressure = loads.factored / x.spacing
    flexure = Ratio(slab.slab_moment(pressure, x.spacing), slab.slab_moment_limit(strip))
    flow = slab.splitting_flow(slab_force, x.span)
    along = slab.minimum_mesh(x.slab_thickness)
    for_bending = greatest(along, slab.bending_mesh(strip, least(*flexure)))
    across = greatest(for_bending, slab.splitting_mesh(strip, flow))
    return Analysis(
        outputs={
            **member_outputs(member.concrete, member.area, member.inertia),
            **floor.count_materials(x, member.concrete, bill, slab.mesh_mass(along, across)),
            "self_weight": loads.self_weight / x.spacing,
            "effective_width": slab.effective_width(x.spacing, x.span),
            "mesh_across": across,
            "mesh_along": along,
        },
        checks={
            "slab_flexure": flexure,
            "slab_shear": Ratio(slab.slab_shear(pressure, x.spacing), slab.slab_shear_strength(strip, across)),
            "slab_splitting": Ratio(flow, slab.splitting_limit(strip)),
        },
    )


def least_materials(x: Design, member: SlabMember, bill: floor.Bill) -> Analysis:
    """Lower bounds on steel and carbon, from a bill that leaves out the connectors.

    Proof: the mesh across is never less than the minimum, and both totals are sums of non-negative terms.
    """
    mesh = slab.minimum_mesh(x.slab_thickness)
    return Analysis(bounds=floor.count_materials(x, member.concrete, bill, slab.mesh_mass(mesh, mesh)))


def slab_vibration(x: Design, member: SlabMember, loads: floor.Loads, mean_thickness: Length) -> Analysis:
    """Walking strains are too small to make the connection slip, so the section is fully composite."""
    modulus = design_guide_11.DYNAMIC_MODULUS * member.concrete.modulus
    rigidity = member.layers(x, modulus, least(x.spacing, 0.4 * x.span)).together
    stiffness_ratio = modulus * mean_thickness**3 / 12 / (rigidity / x.spacing)
    return floor.walking_vibration(
        x, loads, rigidity, design_guide_11.panel_width(stiffness_ratio, x.span, x.floor_width)
    )


@formula
def connectors_in_half_span(span: Length, spacing: Length) -> Real:
    """Whole connectors between a support and midspan."""
    return whole(span / 2 / spacing)


@formula
def connection_force(connectors: Real, strength: Force, full_force: Force) -> Force:
    """Slab force at midspan (AISC 360-22 I3.2d)."""
    return least(connectors * strength, full_force)
