"""The stress at which steel is counted, where its connection to the slab is light.

A light connection slips far before the steel yields, so each method asks for a least degree of interaction. A member
that lacks it is taken to be of a weaker steel, for which it has enough. Spare steel then never counts against it.
"""

from solvers.dimensions import Area, Force, Length, Modulus, Real, Rigidity, Stress
from solvers.formula import TINY, Ratio, clamp, formula, greatest, least, where
from solvers.symbols import Topic, detail, known_as

#: The codes' formulas for stiffness are worked at this yield stress, in MPa.
USUAL_STEEL = 345.0
_STRONGEST_STEEL = 655.0


@formula("F_dev", "stress that the connection develops", clause="ours", topic=Topic.CONNECTION)
def stress_developed(force: Force, area: Area, interaction: Real) -> Stress:
    """Stress at which the midspan slab force gives a degree of interaction."""
    return greatest(force * (1 / (interaction * area)), 1.0)


@formula("F_yc", "stress at which the steel is counted", clause="ours", topic=Topic.CONNECTION)
def counted_stress(fy: Stress, developed: Stress) -> Stress:
    """Stress at which the steel is counted."""
    return least(fy, developed)


def interaction_rule(fy: Stress, developed: Stress) -> Ratio:
    """1 where the connection limits the stress, and never more."""
    return Ratio(counted_stress(fy, developed), developed)


@formula(
    "F_δ", "stress at which the slip capacity is used up", clause="after Oehlers and Sved 1995", topic=Topic.CONNECTION
)
def stress_within_slip(
    slip: Length, force: Force, span: Length, lever: Length, axial: Force, rigidity: Rigidity, plastic_modulus: Modulus
) -> Stress:
    """Stress at which ductile connectors use up their slip capacity.

    Their theory is elastic, and reads low once the steel yields. So the steel takes its whole plastic moment, and
    the stiffnesses are its own alone (ours).
    """
    closed: Length = detail(
        "δ_C", "slip that the slab force takes back", force * span / 4 * (1 / axial - lever**2 / (3 * rigidity))
    )
    return 3 * rigidity * greatest(slip + closed, 0.0) / (span * greatest(lever, TINY) * plastic_modulus)


@formula("F_yI", "yield stress in the formulas for stiffness", clause="ours")
def stress_for_stiffness(fy: Stress, usual_utilisation: Real) -> Stress:
    """Yield stress in the formulas for stiffness: 345 MPa, or as much as the beam's strength needs.

    Those formulas would have a stronger steel sag more. Strength rises at least as the root of the yield stress.
    """
    known_as("U_345", "flexure, were the steel of 345 MPa", usual_utilisation, is_detail=True)
    needed: Stress = detail(
        "F_req",
        "yield stress that the strength needs",
        clamp(USUAL_STEEL * usual_utilisation**2, USUAL_STEEL, _STRONGEST_STEEL),
    )
    return where(fy > USUAL_STEEL, needed, USUAL_STEEL)


@formula("η_I", "degree of interaction for stiffness", clause="ours")
def interaction_for_stiffness(connection: Force, area: Area, stress: Stress, lowest: Real) -> Real:
    """Degree of interaction for stiffness. The formulas end at the `lowest`; from there we fall straight to none."""
    share = detail("η_0", "degree of interaction at that stress", least(connection / (area * stress), 1.0))
    return least(share, share**2 / lowest)
