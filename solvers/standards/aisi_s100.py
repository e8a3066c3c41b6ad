"""AISI S100-16: strength of cold-formed steel members. Elastic buckling stresses are in `aisi_s100_buckling`."""

from typing import NamedTuple

import numpy as np

from solvers.dimensions import Force, Length, Modulus, Moment, Real, Stress
from solvers.formula import TINY, formula, greatest, least, where
from solvers.standards.aisi_s100_buckling import plate_buckling_stress
from solvers.symbols import detail, known_as, step


@formula("M_ne", "lateral-torsional strength", clause="AISI S100-16 F2.1")
def global_strength(modulus: Modulus, fy: Stress, buckling_stress: Stress) -> Moment:
    """Nominal moment for lateral-torsional buckling, Mne."""
    inelastic: Stress = step("F_in", "inelastic buckling stress", 10 / 9 * fy * (1 - 10 * fy / (36 * buckling_stress)))
    stress: Stress = where(buckling_stress > 0.56 * fy, least(inelastic, fy), buckling_stress)
    return modulus * where(buckling_stress >= 2.78 * fy, fy, stress)


@formula("M_nl", "local buckling strength", clause="AISI S100-16 F3.2.1")
def local_strength(global_moment: Moment, buckling_moment: Moment) -> Moment:
    """Nominal moment for local buckling, Mnl."""
    known_as("M_y", "moment at first yield of the steel", global_moment)
    slenderness = step("λ_l", "local slenderness", np.sqrt(global_moment / buckling_moment))
    ratio = (buckling_moment / global_moment) ** 0.4
    return where(slenderness <= 0.776, global_moment, (1 - 0.15 * ratio) * ratio * global_moment)


@formula("M_nd", "distortional buckling strength", clause="AISI S100-16 F4.1")
def distortional_strength(yield_moment: Moment, buckling_moment: Moment) -> Moment:
    """Nominal moment for distortional buckling, Mnd."""
    ratio = np.sqrt(buckling_moment / yield_moment)
    slenderness = step("λ_d", "distortional slenderness", 1 / ratio)
    return where(slenderness <= 0.673, yield_moment, (1 - 0.22 * ratio) * ratio * yield_moment)


@formula("V_n", "nominal shear of one web", clause="AISI S100-16 G2.1 and G2.3")
def shear_strength(web_flat: Length, thickness: Length, fy: Stress, steel_modulus: Stress) -> Force:
    """Nominal shear of one unstiffened web, Vn."""
    yielding: Force = step("V_y", "shear at yield", 0.6 * fy * web_flat * thickness)
    stress: Stress = step(
        "F_cr,v", "shear buckling stress", plate_buckling_stress(5.34, web_flat, thickness, steel_modulus), renames=True
    )
    buckling: Force = step("V_cr", "shear at buckling", web_flat * thickness * stress)
    slenderness = step("λ_v", "shear slenderness", np.sqrt(yielding / buckling))
    inelastic: Force = 0.815 * np.sqrt(buckling * yielding)
    return where(slenderness <= 0.815, yielding, where(slenderness <= 1.227, inelastic, buckling))


@formula("U_MV", "bending with shear", clause="AISI S100-16 H2")
def bending_with_shear(bending: Real, shear: Real) -> Real:
    """Utilisations in bending and in shear at one section, combined."""
    return np.sqrt(bending**2 + shear**2)


@formula("U_MP", "bending with crippling", clause="AISI S100-16 H3")
def bending_with_crippling(crippling: Real, bending: Real) -> Real:
    """Demands over nominal strengths in crippling and in bending of one web, combined."""
    return (0.91 * crippling + bending) / (1.33 * 0.90)


class Crippling(NamedTuple):
    """One row of the tables of G5."""

    overall: Real
    radius: Real
    bearing: Real
    web: Real
    phi: Real
    largest_radius: Real  # over thickness


#: Table G5-2: one-flange loading of a single channel that is not fastened to its support.
LIPPED_END = Crippling(4, 0.14, 0.35, 0.02, 0.80, 5)
LIPPED_INTERIOR = Crippling(13, 0.23, 0.14, 0.01, 0.90, 5)
PLAIN_END = Crippling(4, 0.40, 0.60, 0.03, 0.85, 2)
PLAIN_INTERIOR = Crippling(13, 0.32, 0.10, 0.01, 0.85, 1)
#: Table G5-5: one-flange loading of a deck that is fastened to its supports.
DECK_END = Crippling(4, 0.04, 0.25, 0.025, 0.90, 20)
DECK_INTERIOR = Crippling(8, 0.10, 0.17, 0.004, 0.85, 10)


@formula("P_n", "crippling load of one web", clause="AISI S100-16 G5")
def crippling_strength(
    row: Crippling, web_flat: Length, thickness: Length, radius: Length, bearing_length: Length, fy: Stress
) -> Force:
    """Nominal crippling load of one web, Pn. Bearing beyond the clause's limits earns nothing."""
    known_as("C_0", "crippling coefficient", row.overall, is_detail=True)
    known_as("C_R", "bend coefficient", row.radius, is_detail=True)
    known_as("C_N", "bearing coefficient", row.bearing, is_detail=True)
    known_as("C_h", "web coefficient", row.web, is_detail=True)
    bearing: Length = detail("N_e", "bearing length counted", least(bearing_length, 210 * thickness, 2 * web_flat))
    bend_factor = greatest(1 - row.radius * np.sqrt(radius / thickness), TINY)
    bearing_factor = 1 + row.bearing * np.sqrt(bearing / thickness)
    web_factor = greatest(1 - row.web * np.sqrt(web_flat / thickness), TINY)
    return row.overall * thickness**2 * fy * bend_factor * bearing_factor * web_factor


@formula("ρ_e", "effective share", is_detail=True, clause="AISI S100-16 Appendix 1, 1.1")
def effective_share(buckling_stress: Stress, stress: Stress) -> Real:
    """Effective share of a flat element's width, by Winter's equation."""
    slenderness = detail("λ_e", "slenderness of the element", np.sqrt(stress / buckling_stress))
    return where(slenderness <= 0.673, 1.0, least((1 - 0.22 / slenderness) / slenderness, 1.0))
