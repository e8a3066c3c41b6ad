"""An embedded joist loaded to failure: steel in fibres, a slab that cracks, and connectors that peak and soften.

It shares no formula with the product. Slip and slab force are marched from midspan to the support, for a whole curve of
states at midspan. A load is carried if one of those reaches the end with no force left and no section overloaded.
Neighbouring states part exponentially, so the curve is given fresh points at every step.
"""

import numpy as np
from scipy.ndimage import map_coordinates

from tests.peers.fibres import channel_slices

#: Shi et al. (2009) print no falling branch. Ours loses everything, over this much further slip in mm.
FALL = 4.0
_PEAK_STRAIN, _CRUSHING_STRAIN, _BREAKING_STRAIN = 0.002, 0.0035, 0.05
_LEAST_MESH = 0.123  # mm² in each mm of width
_STEPS, _FORCES, _MOMENTS, _STATES = 60, 41, 400, 300


def shear_flow(slip, peak_flow, peak_slip, holds_to, fall):
    """A parabola to the peak, level as far as `holds_to`, and then a straight fall."""
    rising = 1 - (1 - np.clip(slip / peak_slip, 0, 1)) ** 2
    return peak_flow * (rising - np.clip((slip - holds_to) / fall, 0, 1))


def _steel_fibres(row, opening):
    """Depths below the top of the slab, and areas. The flange lacks its opening all along the joist."""
    y, areas = channel_slices(row, 100)
    in_flange = y < row.thickness_mm
    areas = np.where(in_flange, areas * (1 - row.channels * opening * row.thickness_mm / areas[in_flange].sum()), areas)
    fibre = np.minimum((y / row.depth_mm * 40).astype(int), 39)
    lumped = np.bincount(fibre, areas)
    return np.bincount(fibre, areas * y) / lumped + row.slab_thickness_mm - row.embedment_mm, lumped


def _strain_and_moment(response, forces, curvatures):
    """For each force and curvature: the strain at the top of the slab's level, and the moment about that level."""
    reach = 0.01 + 1200 * curvatures + 0 * forces
    low, high = -reach, reach
    for _ in range(26):
        middle = (low + high) / 2
        is_short = response(middle, curvatures)[0] < forces
        low, high = np.where(is_short, middle, low), np.where(is_short, high, middle)
    return middle, response(middle, curvatures)[1]


class Joist:
    """`row` is a design's inputs. Tension is positive, and depths run down from the top of the slab."""

    def __init__(self, row, peak_flow, peak_slip=0.9, holds_to=None, opening=0.0, width=None, overhang=0.0, fall=FALL):
        self._span, self._overhang = row.span_mm, overhang
        self._peak_slip = peak_slip
        self._flow = lambda slip: shear_flow(slip, peak_flow, peak_slip, holds_to or peak_slip, fall)
        width = width or min(row.spacing_mm, row.span_mm / 4)
        steel_y, steel_areas = _steel_fibres(row, opening)
        edges = row.slab_thickness_mm * np.linspace(0, 1, 31) ** 2
        slab_y, slab_areas = (edges[1:] + edges[:-1]) / 2, np.diff(edges) * width
        mesh_y = min(row.slab_thickness_mm / 2, row.slab_thickness_mm - row.embedment_mm - 5)

        def steel(top, curvature):
            strains = top[..., None] + curvature[..., None] * steel_y
            forces = np.clip(row.steel_modulus_mpa * strains, -row.fy_mpa, row.fy_mpa) * steel_areas
            return forces.sum(-1), forces @ steel_y

        def slab(top, curvature):
            strains = top[..., None] + curvature[..., None] * slab_y
            forces = -row.fc_mpa * (1 - (1 - np.clip(-strains / _PEAK_STRAIN, 0, 1)) ** 2) * slab_areas
            in_mesh = np.clip(2e5 * (top + curvature * mesh_y), -450, 450) * _LEAST_MESH * width
            return forces.sum(-1) + in_mesh, forces @ slab_y + in_mesh * mesh_y

        self._most_force = min(
            0.995 * row.fy_mpa * steel_areas.sum(),
            0.95 * row.fc_mpa * slab_areas.sum(),
            peak_flow * (row.span_mm / 2 + overhang),
        )
        forces = np.linspace(0, self._most_force, _FORCES)[:, None]
        curvatures = np.append(0, np.geomspace(1e-7, _BREAKING_STRAIN / row.depth_mm, 50))[None, :]
        steel_top, steel_moment = _strain_and_moment(steel, forces, curvatures)
        slab_top, slab_moment = _strain_and_moment(slab, -forces, curvatures)
        moments = np.where(slab_top > -_CRUSHING_STRAIN, steel_moment + slab_moment, -np.inf)
        self._forces, self._strengths = forces[:, 0], moments.max(axis=1)
        # By force, and by the share of the strength at that force.
        shares = np.linspace(0, 1, _MOMENTS)
        rising = np.maximum.accumulate(moments, axis=1) / self._strengths[:, None]
        self._slip_strains = np.array(
            [np.interp(shares, *each) for each in zip(rising, steel_top - slab_top, strict=True)]
        )
        self._curvatures = np.array([np.interp(shares, each, curvatures[0]) for each in rising])

    def _evenly(self, states, margin):
        """Fresh points on the first stretch of the curve that has a margin. None if there is no such stretch."""
        first = (margin >= 0).argmax()
        if margin[first] < 0:
            return None
        states, margin = states[:, first:], margin[first:]
        if (margin < 0).any():
            past = (margin < 0).argmax()
            share = margin[past - 1] / (margin[past - 1] - margin[past])
            edge = states[:, past - 1] + share * (states[:, past] - states[:, past - 1])
            states = np.column_stack([states[:, :past], edge])
        across = np.diff(np.arcsinh(10 * states[1] / self._peak_slip)) / 10
        along = np.append(0, np.hypot(np.diff(states[0]) / self._most_force, across).cumsum())
        return np.array([np.interp(np.linspace(0, along[-1], _STATES), along, each) for each in states])

    def sag(self, moments):
        """At midspan, with the least slip that carries the moments at `stations`. NaN if none does."""
        step = self._span / 2 / _STEPS
        # Force, slip and sag. Steel that has yielded right through is free to stretch, which shows as a negative slip.
        stretched = -np.geomspace(100, 1e-4, _STATES)
        force = np.append(np.full(_STATES, self._most_force), np.linspace(self._most_force, 0, _STATES))
        states = np.array([force, np.append(stretched, np.zeros(_STATES)), np.zeros_like(force)])
        for distance, moment in zip(self.stations[::-1], moments[::-1], strict=True):
            states[0] -= self._flow(states[1]) * step / 2
            spare = 1 - moment / np.interp(states[0], self._forces, self._strengths)
            states = self._evenly(states, np.minimum(spare, states[0] / self._most_force + 0.01))
            if states is None:
                return np.nan
            share = moment / np.interp(states[0], self._forces, self._strengths)
            where = [states[0] / self._most_force * (_FORCES - 1), share * (_MOMENTS - 1)]
            states[1] -= map_coordinates(self._slip_strains, where, order=1, mode="nearest") * step
            states[2] += map_coordinates(self._curvatures, where, order=1, mode="nearest") * distance * step
            states[0] -= self._flow(states[1]) * step / 2
        left = states[0] - self._flow(states[1]) * self._overhang
        return self._evenly(states, left)[2, -1] if left.min() < 0 <= left.max() else np.nan

    @property
    def stations(self):
        return (np.arange(_STEPS) + 0.5) * self._span / 2 / _STEPS

    def load_factor(self, moments, enough=None):
        """The most by which the moments at `stations` can be multiplied. At worst, the connection is lost.

        If `enough` is carried, that is the answer, which spares the search.
        """
        if enough and np.isfinite(self.sag(enough * moments)):
            return enough
        low, high = self._strengths[0] / moments.max(), self._strengths.max() / moments.max()
        while high > 1.004 * low:
            middle = (low + high) / 2
            low, high = (middle, high) if np.isfinite(self.sag(middle * moments)) else (low, middle)
        return low

    def uniform_moments(self, load):
        return load * self.stations * (self._span - self.stations) / 2
