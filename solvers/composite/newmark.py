"""Elastic composite beams whose connection slips (Newmark, Siess and Viest, 1951), on a simple span."""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import Area, Force, Inertia, Length, LineLoad, Real, Rigidity, Stress
from solvers.formula import TINY, formula, greatest, where

CREEP = 3.0  # sustained loads see the modulus of concrete divided by this
SHRINKAGE_STRAIN = 0.0002


class Layers(NamedTuple):
    """Steel and an uncracked rectangle of concrete."""

    axial: Force  # EA of the two in series
    apart: Rigidity  # EI with no interaction
    together: Rigidity  # EI with full interaction
    lever: Length  # between their centroids


@formula
def layers(
    area: Area,
    inertia: Inertia,
    steel_modulus: Stress,
    width: Length,
    thickness: Length,
    concrete_modulus: Stress,
    lever: Length,
) -> Layers:
    """Stiffness of the steel and the uncracked concrete, apart and together."""
    steel: Force = steel_modulus * area
    concrete: Force = concrete_modulus * width * thickness
    axial: Force = steel * concrete / (steel + concrete)
    apart: Rigidity = steel_modulus * inertia + concrete * thickness**2 / 12
    together: Rigidity = apart + axial * lever**2
    return Layers(axial, apart, together, lever)


@formula
def connection_number(beam: Layers, slip_modulus: Stress, span: Length) -> Real:
    """Stiffness of the connection, β = α L / 2: 0 for none, and large when it is rigid (Newmark et al. 1951)."""
    return span / 2 * np.sqrt(greatest(slip_modulus, TINY) * (beam.together / (beam.axial * beam.apart)))


def sech(x: Real) -> Real:
    decay = np.exp(-x)
    return 2 * decay / (1 + decay**2)


@formula
def beam_deflection(load: LineLoad, span: Length, rigidity: Rigidity) -> Length:
    """Midspan deflection of a simple span under uniform load."""
    return 5 / 384 * load * span**4 / rigidity


@formula
def slip_rigidity(beam: Layers, slip_modulus: Stress, span: Length) -> Rigidity:
    """The EI that gives the midspan deflection under uniform load, slip included (Newmark et al. 1951)."""
    beta = connection_number(beam, slip_modulus, span)
    closed_form = 24 / 5 * (beta**2 / 2 - 1 + sech(beta)) / beta**4
    # The closed form loses its digits as β falls.
    series = 1 - beta**2 * (61 / 150 - beta**2 * (277 / 1680 - beta**2 * (50521 / 756000)))
    slipping = where(beta < 0.1, series, closed_form)
    return beam.together / (1 + slipping * (beam.together / beam.apart - 1))


@formula
def shrinkage_deflection(beam: Layers, span: Length) -> Length:
    """Midspan deflection from a free shrinkage of 0.0002 (AISC 360-22 Commentary I3.2)."""
    return SHRINKAGE_STRAIN * beam.axial * beam.lever / beam.together * span**2 / 8
