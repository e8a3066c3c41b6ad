"""Elastic buckling moments of one bare channel bent about its strong axis."""

import numpy as np

from solvers.dimensions import Force, Inertia, Length, Modulus, Moment, Real, Stress
from solvers.formula import formula, where
from solvers.sections.channel import Channel, strong_inertia, strong_modulus, torsion_constant, weak_inertia
from solvers.sections.warping import torsion_properties
from solvers.standards import aisi_s100_buckling as elastic

SHORTEST_LIP = 0.2  # of the flange


@formula
def lip_stiffens(c: Channel) -> Real:
    """Whether the lip is long enough to hold the flange's edge (ours)."""
    return (c.lip >= SHORTEST_LIP * c.flange - 1e-9) & (c.lip >= c.bend - 1e-9)


@formula
def local_buckling_moment(c: Channel, steel_modulus: Stress) -> Moment:
    """Elastic local buckling moment of one channel, Mcrl. Without a working lip the flange's edge is free."""
    stiffened = lip_stiffens(c)
    with_lip: Stress = elastic.interaction_local_stress(c, steel_modulus)
    free_edge: Stress = elastic.element_local_stress(c, 0.43, steel_modulus)
    modulus: Modulus = strong_modulus(c)
    return modulus * where(stiffened, with_lip, free_edge)


@formula
def distortional_buckling_moment(c: Channel, steel_modulus: Stress) -> Moment:
    """Elastic distortional moment of one channel, Mcrd, reduced for deep, narrow channels (ours)."""
    stress: Stress = elastic.distortional_stress(c, steel_modulus)
    modulus: Modulus = strong_modulus(c)
    without_lip: Moment = local_buckling_moment(c, steel_modulus)
    return where(c.lip > 0, modulus * stress / where(c.depth > 6 * c.flange + 1e-9, 1.2, 1.0), without_lip)


@formula
def polar_radius(c: Channel, shear_centre: Length) -> Length:
    """Polar radius of gyration about the shear centre, ro."""
    strong: Inertia = strong_inertia(c)
    weak: Inertia = weak_inertia(c)
    return np.sqrt((strong + weak) / c.area + shear_centre**2)


def torsional_load(c: Channel, length: Length, steel_modulus: Stress) -> tuple[Force, Length]:
    """The torsional buckling load, and the polar radius that goes with it."""
    torsion = torsion_properties(c)
    radius = polar_radius(c, torsion.shear_centre)
    return elastic.torsional_buckling_load(torsion_constant(c), torsion.warping, radius, length, steel_modulus), radius


def global_buckling_stress(c: Channel, length: Length, steel_modulus: Stress) -> Stress:
    torsional, radius = torsional_load(c, length, steel_modulus)
    flexural = elastic.flexural_buckling_load(weak_inertia(c), length, steel_modulus)
    return elastic.lateral_torsional_stress(radius, flexural, torsional, strong_modulus(c))
