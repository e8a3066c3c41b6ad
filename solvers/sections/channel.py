"""A cold-formed channel with rounded bends, lipped or plain. Sizes are out to out."""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import Area, Inertia, Length, Modulus, Real
from solvers.formula import TINY, clamp, formula, greatest, where
from solvers.sections.bands import Band, Banded


class Channel(NamedTuple):
    depth: Length
    flange: Length
    lip: Length
    thickness: Length
    radius: Length
    lipped: Real  # 1 or 0
    bend: Length
    web_flat: Length
    flange_flat: Length
    lip_flat: Length
    bend_area: Area
    bend_offset: Length  # from a bend's centre to its centroid, along either axis
    area: Area


@formula
def channel(depth: Length, flange: Length, lip: Length, thickness: Length, radius: Length) -> Channel:
    """Flats and area of one channel."""
    lipped = where(lip > 0, 1.0, 0.0)
    bend: Length = radius + thickness
    web_flat: Length = greatest(depth - 2 * bend, TINY)
    flange_flat: Length = greatest(flange - (1 + lipped) * bend, TINY)
    lip_flat: Length = greatest(lip - bend, 0.0)
    bend_area: Area = np.pi / 4 * (bend**2 - radius**2)
    bend_offset: Length = (bend**3 - radius**3) / (3 * bend_area)
    area: Area = thickness * (web_flat + 2 * flange_flat + 2 * lip_flat) + 2 * (1 + lipped) * bend_area
    return Channel(
        depth,
        flange,
        lip,
        thickness,
        radius,
        lipped,
        bend,
        web_flat,
        flange_flat,
        lip_flat,
        bend_area,
        bend_offset,
        area,
    )


@formula
def bend_inertia(c: Channel, centre: Length) -> Inertia:
    """Second moment of a bend about an axis `centre` behind the centre of its arc."""
    return np.pi / 16 * (c.bend**4 - c.radius**4) + c.bend_area * centre * (centre + 2 * c.bend_offset)


@formula
def strong_inertia(c: Channel) -> Inertia:
    """Second moment of one channel about its axis of symmetry."""
    web: Inertia = c.thickness * c.web_flat**3 / 12
    flange: Inertia = c.flange_flat * c.thickness * (c.thickness**2 / 12 + (c.depth - c.thickness) ** 2 / 4)
    lip: Inertia = c.lip_flat * c.thickness * (c.lip_flat**2 / 12 + (c.web_flat - c.lip_flat) ** 2 / 4)
    bend: Inertia = bend_inertia(c, c.web_flat / 2)
    return web + 2 * flange + 2 * lip + 2 * (1 + c.lipped) * bend


@formula
def strong_modulus(c: Channel) -> Modulus:
    """Elastic section modulus of one channel, Sf."""
    inertia: Inertia = strong_inertia(c)
    return inertia / (c.depth / 2)


@formula
def centroid(c: Channel) -> Length:
    """Distance from the back of the web to the centroid."""
    far_centre: Length = c.bend + c.flange_flat
    web: Modulus = c.web_flat * c.thickness**2 / 2
    flange: Modulus = c.flange_flat * c.thickness * (c.bend + c.flange_flat / 2)
    lip: Modulus = c.lip_flat * c.thickness * (far_centre + c.bend - c.thickness / 2)
    bends: Modulus = c.bend_area * (c.bend - c.bend_offset + c.lipped * (far_centre + c.bend_offset))
    return (web + 2 * (flange + lip + bends)) / c.area


@formula
def weak_inertia(c: Channel) -> Inertia:
    """Second moment of one channel about its centroidal axis parallel to the web."""
    x: Length = centroid(c)
    far: Length = c.bend + c.flange_flat - x
    web: Inertia = c.web_flat * c.thickness * (c.thickness**2 / 12 + (x - c.thickness / 2) ** 2)
    flange: Inertia = c.flange_flat * c.thickness * (c.flange_flat**2 / 12 + (far - c.flange_flat / 2) ** 2)
    lip: Inertia = c.lip_flat * c.thickness * (c.thickness**2 / 12 + (far + c.bend - c.thickness / 2) ** 2)
    web_bend: Inertia = bend_inertia(c, x - c.bend)
    lip_bend: Inertia = bend_inertia(c, far)
    return web + 2 * (flange + lip + web_bend + c.lipped * lip_bend)


@formula
def blank_width(c: Channel) -> Length:
    """Width of the flat strip: the length of the centre line."""
    return c.area / c.thickness


@formula
def torsion_constant(c: Channel) -> Inertia:
    """St Venant constant of a thin strip, less its two ends."""
    return c.thickness**2 * (c.area - 0.63 * c.thickness**2) / 3


@formula
def bend_share_in_flange(c: Channel) -> Real:
    """Share of the bends' area that is counted in the flange's band, so that their centroid is exact."""
    return clamp((c.thickness + c.radius / 2 - (c.bend - c.bend_offset)) / (c.bend / 2), 0.0, 1.0)


def bands(c: Channel) -> Banded:
    """Flange, bends, lip and web."""
    t = c.thickness
    bends = (1 + c.lipped) * c.bend_area
    in_flange = bend_share_in_flange(c)
    below_lip = greatest(c.web_flat / 2 - c.lip_flat, 0.0)
    layers = (
        Band(0.0, t, c.flange_flat * t + in_flange * bends),
        Band(t, c.radius, (1 - in_flange) * bends),
        Band(c.bend, c.lip_flat, 2 * t * c.lip_flat),
        Band(c.bend + c.lip_flat, below_lip, t * below_lip),
    )
    return Banded(c.depth, c.area, layers)
