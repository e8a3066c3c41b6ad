"""Elastic buckling moments of one bare channel bent about its strong axis."""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import Force, Inertia, Length, Modulus, Moment, Real, Stress
from solvers.formula import formula, least, where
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
    """Elastic local buckling moment of one channel, Mcrl. Without a working lip the flange's edge is free.

    A free flange does not hold the web at the end of its flat, so the web then counts at its full depth (ours).
    """
    stiffened = lip_stiffens(c)
    with_lip: Stress = elastic.interaction_local_stress(c, steel_modulus)
    free_edge: Stress = elastic.element_local_stress(c, 0.43, steel_modulus)
    whole_web: Stress = elastic.plate_buckling_stress(24.0, c.depth, c.thickness, steel_modulus)
    modulus: Modulus = strong_modulus(c)
    return modulus * where(stiffened, with_lip, least(free_edge, whole_web))


@formula
def distortional_buckling_moment(c: Channel, steel_modulus: Stress) -> Moment:
    """Elastic distortional moment of one channel, Mcrd, reduced where the clause exceeds finite strip (ours)."""
    stress: Stress = elastic.distortional_stress(c, steel_modulus)
    modulus: Modulus = strong_modulus(c)
    without_lip: Moment = local_buckling_moment(c, steel_modulus)
    stiffened = lip_stiffens(c)
    if_narrow = where(c.lip > 0.5 * c.flange, 1.35, 1.2)
    divisor = where(c.depth > 6 * c.flange + 1e-9, if_narrow, where(stiffened, 1.0, 1.2))
    return where(c.lip > 0, modulus * stress / divisor, without_lip)


@formula
def polar_radius(c: Channel, shear_centre: Length) -> Length:
    """Polar radius of gyration about the shear centre, ro."""
    strong: Inertia = strong_inertia(c)
    weak: Inertia = weak_inertia(c)
    return np.sqrt((strong + weak) / c.area + shear_centre**2)


class Twisting(NamedTuple):
    load: Force
    radius: Length


def torsional_load(c: Channel, length: Length, steel_modulus: Stress) -> Twisting:
    """The torsional buckling load, and the polar radius that goes with it."""
    torsion = torsion_properties(c)
    radius = polar_radius(c, torsion.shear_centre)
    load = elastic.torsional_buckling_load(torsion_constant(c), torsion.warping, radius, length, steel_modulus)
    return Twisting(load, radius)


def global_buckling_stress(c: Channel, length: Length, steel_modulus: Stress) -> Stress:
    twisting = torsional_load(c, length, steel_modulus)
    flexural = elastic.flexural_buckling_load(weak_inertia(c), length, steel_modulus)
    return elastic.lateral_torsional_stress(twisting.radius, flexural, twisting.load, strong_modulus(c))
