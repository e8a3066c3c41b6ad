"""Elastic strength: the transformed section, and Lane's two stages for a connection that breaks down."""

from typing import NamedTuple

import numpy as np

from solvers.composite.newmark import Layers, Response
from solvers.dimensions import Area, Force, Inertia, Length, Modulus, Moment, Real, Stress
from solvers.formula import TINY, formula, greatest, least


class Transformed(NamedTuple):
    inertia: Inertia  # in steel
    axis: Length  # below the top of the concrete


@formula
def transformed_section(
    area: Area, inertia: Inertia, steel_depth: Length, width: Length, thickness: Length, modular_ratio: Real
) -> Transformed:
    """The fully composite section with concrete in tension ignored. The steel's centroid is `steel_depth` down."""
    as_steel: Length = width / modular_ratio
    if_cracked: Length = 2 * steel_depth / (1 + np.sqrt(1 + 2 * as_steel * steel_depth / area))
    compressed: Length = least(if_cracked, thickness)
    concrete: Area = as_steel * compressed
    lever: Length = steel_depth - compressed / 2
    axis: Length = compressed / 2 + lever / (1 + concrete / area)
    total: Inertia = inertia + concrete * compressed**2 / 12 + lever**2 / (1 / area + 1 / concrete)
    return Transformed(total, axis)


@formula
def staged_stress(bare: Moment, bare_modulus: Modulus, composite: Moment, inertia: Inertia, fibre: Length) -> Stress:
    """Stress at the bottom of the steel: that locked in while wet, and that on the composite section."""
    return bare / bare_modulus + composite * fibre / inertia


@formula
def concrete_stress(composite: Moment, inertia: Inertia, axis: Length, modular_ratio: Real) -> Stress:
    """Stress at the top of the slab (Malite et al. 2000, Eq. 5)."""
    return composite * axis / (inertia * modular_ratio)


class Fibre(NamedTuple):
    """An extreme fibre's stress is moment over modulus, with one modulus before breakdown and one after."""

    connected: Modulus
    unconnected: Modulus


@formula
def extreme_fibre(beam: Layers, response: Response, area: Area, modulus: Stress, distance: Length) -> Fibre:
    """Section moduli to the outer face of the steel or of the slab, `distance` from its own centroid (Lane 1964)."""
    unconnected: Modulus = beam.apart / (modulus * distance)
    stress: Stress = response.slab_force / area + (response.moment - response.slab_force * beam.lever) / unconnected
    connected: Modulus = response.moment / stress
    return Fibre(connected, unconnected)


@formula
def breakdown_moment(response: Response, breakdown: Force, spacing: Length) -> Moment:
    """Moment on the composite section at which the end connection reaches its breakdown load (Lane 1964, 4.4)."""
    return response.moment * breakdown / greatest(response.end_flow * spacing, TINY)


@formula
def two_stage_strength(
    fibre: Fibre, limit: Stress, breakdown: Moment, bare_share: Real, bare_modulus: Modulus
) -> Moment:
    """Total moment at which a fibre reaches its limit, with no interaction after breakdown (Lane 1964, 4.4).

    The bare steel carries `bare_share` of the moment, and all loads rise together.
    """
    before: Modulus = 1 / (bare_share / bare_modulus + (1 - bare_share) / fibre.connected)
    after: Modulus = 1 / (bare_share / bare_modulus + (1 - bare_share) / fibre.unconnected)
    saved: Stress = breakdown * greatest(1 / fibre.unconnected - 1 / fibre.connected, 0.0)
    return least(limit * before, (limit + saved) * after)
