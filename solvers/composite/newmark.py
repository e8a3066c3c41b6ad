"""Elastic composite beams whose connection slips (Newmark, Siess and Viest, 1951), on a simple span."""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import Area, Force, Inertia, Length, LineLoad, Moment, Real, Rigidity, Stress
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


def tanh(x: Real) -> Real:
    decay = np.exp(-x) ** 2
    return (1 - decay) / (1 + decay)


@formula
def beam_deflection(load: LineLoad, span: Length, rigidity: Rigidity) -> Length:
    """Midspan deflection of a simple span under uniform load."""
    return 5 / 384 * load * span**4 / rigidity


def small_beta_series(beta: Real) -> Real:
    """The share of deflection that slips, where its closed form would lose its digits."""
    return 1 - beta**2 * (61 / 150 - beta**2 * (277 / 1680 - beta**2 * (50521 / 756000)))


@formula
def slip_rigidity(beam: Layers, slip_modulus: Stress, span: Length) -> Rigidity:
    """The EI that gives the midspan deflection under uniform load, slip included (Newmark et al. 1951)."""
    beta = connection_number(beam, slip_modulus, span)
    closed_form = 24 / 5 * (beta**2 / 2 - 1 + sech(beta)) / beta**4
    slipping = where(beta < 0.1, small_beta_series(beta), closed_form)
    return beam.together / (1 + slipping * (beam.together / beam.apart - 1))


@formula
def shrinkage_deflection(beam: Layers, span: Length) -> Length:
    """Midspan deflection from a free shrinkage of 0.0002 (AISC 360-22 Commentary I3.2)."""
    return SHRINKAGE_STRAIN * beam.axial * beam.lever / beam.together * span**2 / 8


class Response(NamedTuple):
    """What a load does while the connection is elastic."""

    moment: Moment  # at the worst section
    slab_force: Force  # at that section
    end_flow: LineLoad
    deflection: Length  # at midspan


@formula
def uniform_response(beam: Layers, slip_modulus: Stress, span: Length, load: LineLoad) -> Response:
    """Slab force, end shear flow and deflection under a uniform load (Newmark et al. 1951)."""
    beta = connection_number(beam, slip_modulus, span)
    full = 1 - beam.apart / beam.together
    moment: Moment = load * span**2 / 8
    at_middle = where(beta < 0.01, 5 / 12 * beta**2, 1 - 2 * (1 - sech(beta)) / beta**2)
    at_end = where(beta < 0.01, beta**2 / 3, 1 - tanh(beta) / beta)
    slab_force: Force = at_middle * full * moment / beam.lever
    end_flow: LineLoad = at_end * full * load * span / (2 * beam.lever)
    rigidity: Rigidity = slip_rigidity(beam, slip_modulus, span)
    deflection: Length = beam_deflection(load, span, rigidity)
    return Response(moment, slab_force, end_flow, deflection)


@formula
def two_point_response(beam: Layers, slip_modulus: Stress, span: Length, shear_span: Length, load: Force) -> Response:
    """The same under two loads, each `shear_span` from a support. The worst section is under a load (Lane 1964)."""
    beta = connection_number(beam, slip_modulus, span)
    full = 1 - beam.apart / beam.together
    decay_length: Length = span / (2 * beta)
    outside = shear_span / decay_length
    inside = sech(beta) / sech(beta - outside)
    moment: Moment = load * shear_span
    slab_force: Force = full * load * (shear_span - decay_length * inside * tanh(outside) / sech(outside)) / beam.lever
    end_flow: LineLoad = full * load * (1 - inside) / beam.lever
    rigid: Length = moment * (3 * span**2 - 4 * shear_span**2) / (24 * beam.together)
    lag: Length = shear_span - decay_length * sech(beta) * tanh(outside) / sech(outside)
    deflection: Length = rigid + load * lag * decay_length**2 * full / beam.apart
    return Response(moment, slab_force, end_flow, deflection)
