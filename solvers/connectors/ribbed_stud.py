"""Studs in the ribs of a deck that runs across the beam (Lane 1964).

Lane fitted pairs of 3/8 in studs, in kips and inches. Other sizes are scaled by similarity, which is ours.
"""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import INCH, KIP, KSI, Force, Length, Real, Spring, Stress
from solvers.formula import formula, greatest, least
from solvers.symbols import Topic, detail, step

TESTED_STUD = 0.375 * INCH
TESTED_MODULUS = 4250 * KSI  # of the concrete


class Rib(NamedTuple):
    breakdown: Force
    modulus: Spring
    maximum: Force


@formula(clause="Lane 1964, section 2.9", topic=Topic.CONNECTION)
def rib_connection(width: Length, height: Length, diameter: Length, studs: Real, fc: Stress, lightweight: Real) -> Rib:
    """Breakdown load, modulus and maximum load of one rib, held to the tested proportions."""
    scale = detail("k_sa", "stud over that tested", diameter / TESTED_STUD)
    geometry = step(
        "k_rib",
        "shape of the rib, in inches",
        least(width / scale / INCH, 3.0) ** 2 / np.sqrt(greatest(height / scale / INCH, 0.75)),
    )
    strength: Force = step(
        "Q_0",
        "one kip, scaled for the studs and concrete",
        studs / 2 * scale**2 * least(1.0, np.sqrt(fc / 33)) * lightweight * KIP,
    )
    breakdown: Force = step("Q_b", "breakdown load of one rib", (2.80 + 0.572 * geometry) * strength)
    modulus: Spring = step("K_r", "stiffness of one rib", (188 + 156 * geometry) * studs / 2 * scale * KIP / INCH)
    maximum: Force = detail("Q_max", "maximum load of one rib", (3.23 + 1.26 * geometry) * strength)
    return Rib(breakdown, modulus, maximum)


@formula("K_s", "slip modulus for deflection", clause="ours")
def slip_modulus_in_service(slip_modulus: Stress, concrete_modulus: Stress) -> Stress:
    """Slip modulus for deflection: less in concrete softer than Lane's, as for a dowel on springs."""
    return slip_modulus * least(1.0, concrete_modulus / TESTED_MODULUS) ** 0.75
