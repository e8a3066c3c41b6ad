"""The slab across the members: a one-way strip with mesh at mid-depth, which is sized rather than failed."""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import (
    STEEL_DENSITY,
    AreaMass,
    Force,
    Length,
    LineLoad,
    Mesh,
    MomentPerWidth,
    Pressure,
    Real,
    Stress,
)
from solvers.formula import formula, greatest, least
from solvers.standards import aci318
from solvers.standards.aci318 import PHI_SHEAR, PHI_TENSION_CONTROLLED

MESH_MODULUS = 200_000.0


class Slab(NamedTuple):
    thickness: Length
    fc: Stress
    lightweight: Real
    mesh_fy: Stress


@formula
def effective_width(spacing: Length, span: Length) -> Length:
    """Width of slab that acts with one member (AISC 360-22 I3.1a)."""
    return least(spacing, span / 4)


@formula
def minimum_mesh(thickness: Length) -> Mesh:
    """Least mesh each way: shrinkage steel (ACI 318-19 24.4.3), and the 123 mm²/m of the tested panels."""
    return greatest(0.0018 * thickness, 0.123)


@formula
def slab_moment(load: Pressure, spacing: Length) -> MomentPerWidth:
    """Moment in the slab, as a simple span between members."""
    return load * spacing**2 / 8


@formula
def slab_moment_limit(slab: Slab) -> MomentPerWidth:
    """Most design moment that any mesh can give while the slab stays tension-controlled (ACI 318-19 7.3.3.1)."""
    axis: Length = aci318.tension_controlled_depth(slab.thickness / 2, slab.mesh_fy, MESH_MODULUS)
    beta = aci318.block_factor(slab.fc)
    block: Length = beta * axis
    return PHI_TENSION_CONTROLLED * 0.85 * slab.fc * block * (slab.thickness - block) / 2


@formula
def bending_mesh(slab: Slab, moment: MomentPerWidth) -> Mesh:
    """Mesh at mid-depth that carries the slab's moment (ACI 318-19 22.2)."""
    d: Length = slab.thickness / 2
    block: Length = d - np.sqrt(d**2 - 2 * moment / (PHI_TENSION_CONTROLLED * 0.85 * slab.fc))
    return 0.85 * slab.fc * block / slab.mesh_fy


@formula
def splitting_flow(slab_force: Force, span: Length) -> LineLoad:
    """Longitudinal shear in the slab: the midspan slab force over half the span."""
    return slab_force * (2 / span)


@formula
def splitting_mesh(slab: Slab, flow: LineLoad) -> Mesh:
    """Mesh that stops splitting along the member, by shear friction on two planes (ACI 318-19 22.9)."""
    return flow * (1 / (PHI_SHEAR * 2.8 * slab.lightweight * slab.mesh_fy))


@formula
def splitting_limit(slab: Slab) -> LineLoad:
    """Most longitudinal shear that any mesh can hold on two planes (ACI 318-19 22.9.4.4)."""
    return PHI_SHEAR * 0.4 * slab.fc * slab.thickness


@formula
def slab_shear(load: Pressure, spacing: Length) -> LineLoad:
    """Shear in the slab beside a member."""
    return load * spacing / 2


@formula
def slab_shear_strength(slab: Slab, mesh: Mesh) -> LineLoad:
    """Design shear strength of the slab (ACI 318-19 22.5.5.1)."""
    d: Length = slab.thickness / 2
    stress: Stress = aci318.shear_stress(mesh / d, d, slab.fc, slab.lightweight)
    return PHI_SHEAR * stress * d


@formula
def mesh_mass(along: Mesh, across: Mesh) -> AreaMass:
    """Mass of the mesh."""
    return STEEL_DENSITY * (along + across)
