"""The slab across the members, as a one-way strip of unit width with one layer of mesh."""

from solvers.dimensions import (
    Force,
    Length,
    LineLoad,
    MomentPerWidth,
    Pressure,
    Real,
)
from solvers.formula import formula, greatest, least
from solvers.symbols import known_as, step


@formula()
def slab_moment(load: Pressure, spacing: Length) -> MomentPerWidth:
    """Moment in the slab, as a simple span between members."""
    return step("m", "slab moment", load * spacing**2 / 8, under=load)


@formula("d", "depth to a layer of the mesh", is_detail=True)
def mesh_depth(thickness: Length, seat: Length, wire: Length, layer: Real) -> Length:
    """Depth to a layer of wires, at mid-depth or lying on the flange, whichever is higher. Layer 1 is the lower."""
    known_as("d_m", "diameter of the mesh's wire", wire, is_detail=True)
    return greatest(least(thickness / 2, thickness - seat - (layer - 0.5) * wire), 1.0)


@formula("h_m", "height of the top of the mesh", is_detail=True)
def mesh_top(thickness: Length, seat: Length, wire: Length) -> Length:
    """Height of the top of the mesh above the slab's underside."""
    return greatest(thickness / 2 + wire, seat + 2 * wire)


@formula("q_l", "longitudinal shear in the slab")
def splitting_flow(slab_force: Force, span: Length, reaction: Force, lever: Length) -> LineLoad:
    """Longitudinal shear in the slab: all that the connection can give, up to the most that the load can cause."""
    return least(slab_force * (2 / span), reaction / greatest(lever, 1.0))


@formula()
def slab_shear(load: Pressure, spacing: Length) -> LineLoad:
    """Shear in the slab beside a member."""
    return step("v", "slab shear", load * spacing / 2, under=load)


@formula("m_e", "service moment in the end span", is_detail=True, clause="ours")
def end_span_moment(simple: MomentPerWidth) -> MomentPerWidth:
    """Service moment in the end span of a continuous slab."""
    return 0.8 * simple
