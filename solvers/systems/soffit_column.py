"""A concrete column with a lipped channel on each of two faces, and no ties (Abdel-Sayed 1982)."""

from typing import NamedTuple

from solvers import extrapolation
from solvers.composite.strain_compatibility import Bending, Strip, eccentric_strength
from solvers.connectors.soffit_bond import SHORTEST_EMBOSSED_LEG, TESTED_LIP
from solvers.declaration import Aliases, Analysis, Check, Design, Input, Output, Role, Since, System, rule
from solvers.dimensions import (
    FORCE,
    GRAVITY,
    INCH,
    KSI,
    LENGTH,
    LINE_COST,
    LINE_MASS,
    MOMENT_PER_WIDTH,
    NUMBER,
    Density,
    Force,
    Length,
    MomentPerWidth,
    Real,
    Stress,
)
from solvers.formula import TINY, Ratio, clamp, formula, given_or, greatest, least, where
from solvers.sections import channel
from solvers.standards import aci318, asce7
from solvers.symbols import Symbol, detail, step
from solvers.systems.drawings import soffit_column_drawing
from solvers.systems.parts import cold_formed, concrete_sizes, loading, materials, prices
from solvers.systems.parts.floor import design_strength
from solvers.systems.parts.materials import USABLE_DEPTHS

_LEG_STRIPS = 4
_WEB_STRIPS = 6  # in each half

INPUTS = (
    Input(
        "height",
        "height",
        LENGTH,
        "Height between pins",
        (100, 30_000),
        symbol="H",
        role=Role.HEIGHT,
        aliases=Aliases(
            "length, storey height, unbraced length, unsupported length, lu",
            weak="l",
            not_quite=dict.fromkeys(("kl", "k"), "the column is taken as pinned at both ends"),
        ),
    ).tested_over(54 * INCH, 90 * INCH),
    Input(
        "axial_dead",
        "axial dead load",
        FORCE,
        "Dead load on the column; its own weight is added",
        (0, 100_000),
        symbol="P_SD",
        role=Role.LOAD,
        aliases=Aliases(f"{loading.DEAD_PHRASES}, axial dl, axial dead load, dead axial load", weak="permanent, pd"),
    ),
    Input(
        "axial_live",
        "axial live load",
        FORCE,
        "Live load on the column",
        (0, 100_000),
        symbol="P_L",
        role=Role.LOAD,
        aliases=Aliases(
            f"{loading.LIVE_PHRASES}, axial ll, axial live load, live axial load",
            weak="variable, pl",
            hints="axial pu ned p n",
        ),
    ),
    *loading.FACTOR_INPUTS,
    Input(
        "eccentricity",
        "eccentricity",
        LENGTH,
        "Of the load, toward a channel",
        (0, 5000),
        0,
        symbol="e_x",
        role=Role.LOAD_PLACE,
        aliases=Aliases("ecc, ex, ey", weak="e"),
    ).tested_over(0, 4 * INCH),
    Input(
        "open_face_eccentricity",
        "open-face eccentricity",
        LENGTH,
        "Of the load, toward bare concrete",
        (0, 5000),
        0,
        symbol="e_y",
        role=Role.LOAD_PLACE,
        aliases=Aliases("ex, ey"),
    ).tested_over(0, 2 * INCH),
    materials.FY.tested_over(59 * KSI, 74.4 * KSI),
    materials.FC.tested_over(6.26 * KSI, 6.96 * KSI),
    Input(
        "width",
        "width",
        LENGTH,
        "Width of the faces that the channels cover",
        (25, 1500),
        symbol="b",
        role=Role.OVERALL_SIZE,
        aliases=concrete_sizes.WIDTH,
    ).tested_over(4 * INCH, 6 * INCH),
    Input(
        "column_depth",
        "column depth",
        LENGTH,
        "From the back of one channel to the other",
        (50, 2500),
        symbol="h",
        role=Role.OVERALL_SIZE,
        aliases=concrete_sizes.DEPTH,
    ).tested_over(8 * INCH, 10 * INCH),
    cold_formed.LEG.tested_over(2 * INCH),
    cold_formed.LIP.tested_over(0.5 * INCH),
    cold_formed.THICKNESS.tested_over(0.06 * INCH, 0.074 * INCH),
    cold_formed.RADIUS,
    Input(
        "pour_height",
        "pour height",
        LENGTH,
        "Head of wet concrete on the channels; 0 if forms back them",
        (0, 30_000),
        if_blank="height",
        symbol="H_p",
        since=Since.TABLES,
    ),
    materials.STEEL_MODULUS,
    materials.STEEL_CARBON,
    *materials.CONCRETE_INPUTS,
    materials.resistance_factor("phi_compression", "compression", "φ_c", "axial load with bending", 0.65),
    prices.STEEL,
    prices.CONCRETE,
)

OUTPUTS = (
    *materials.MEMBER_OUTPUTS,
    Output(
        "total_depth",
        "total depth",
        LENGTH,
        "Depth of the column",
        usable=USABLE_DEPTHS,
        aliases=Aliases("floor depth, overall depth, structural depth"),
    ),
    Output(
        "concrete",
        "concrete",
        LINE_MASS,
        "Mass of concrete",
        role=Role.CONCRETE,
        aliases=Aliases("concrete mass, concrete weight"),
        symbol=Symbol("m_c", "mass of concrete"),
    ),
    Output(
        "carbon",
        "carbon",
        LINE_MASS,
        "Embodied carbon, A1 to A3, as CO₂e",
        role=Role.CARBON,
        aliases=Aliases("co2, co2e, embodied carbon, gwp"),
        symbol=Symbol("CO₂e", "embodied carbon, A1 to A3"),
    ),
    *cold_formed.CHANNEL_OUTPUTS,
    Output(
        "axial_capacity",
        "axial capacity",
        FORCE,
        "Nominal load at the eccentricities given, with slenderness and the cap",
    ),
    Output("squash_load", "squash load", FORCE, "Nominal concentric strength of a short column, Po"),
    Output(
        "channel_face_capacity",
        "capacity toward a channel",
        FORCE,
        "Nominal load in bending toward a channel, before the cap",
    ),
    Output(
        "open_face_capacity",
        "capacity toward bare concrete",
        FORCE,
        "Nominal load in bending toward bare concrete, before the cap",
    ),
    Output(
        "pour_height_used",
        "pour height used",
        LENGTH,
        "Head of wet concrete, given or by default",
        stands_for="pour_height",
    ),
    extrapolation.OUTPUT,
    prices.cost_output(LINE_COST),
)

CHECKS = (
    Check(
        "axial",
        "axial load with bending",
        FORCE,
        "Axial load with magnified bending about each axis, and both",
        "ACI 318-19 22.2 and 6.6.4",
    ),
    Check(
        "bulging",
        "bulging of the channels",
        FORCE,
        "Axial load within 0.67 Po, where the channels bulged",
        "Abdel-Sayed (1982), Table 3",
    ),
    Check(
        "stability",
        "stability",
        FORCE,
        "The column is stable, and sway magnifies moments at most 1.4 times",
        "ACI 318-19 6.2.5.3",
    ),
    Check(
        "wet_pressure",
        "pressure of wet concrete",
        MOMENT_PER_WIDTH,
        "A channel's back spans its width under a full liquid head",
        "ACI 347; ours",
    ),
    rule("minimum_steel", "least steel", NUMBER, "Steel is at least 1 % of the section", "ACI 318-19 10.6.1.1"),
    rule("maximum_steel", "most steel", NUMBER, "Steel is at most 8 % of the section", "ACI 318-19 10.6.1.1"),
    rule(
        "face_slenderness",
        "channel slenderness",
        NUMBER,
        "The width and the legs are each at most 82 thicknesses",
        "ours, from the tests",
    ),
    rule("lips", "lips", LENGTH, "Lips are at least 12.7 mm and a twelfth of the width", "ours, from the tests"),
    rule(
        "legs",
        "least leg height",
        LENGTH,
        "Legs are at least 38 mm, the shortest with a tested embossed bond",
        "ours, from the tests",
    ),
    rule(
        "proportion",
        "depth over width",
        LENGTH,
        "The column is at most three widths deep; those tested were at most two",
        "ours",
    ),
    rule(
        "channels_fit",
        "gap between the channels",
        LENGTH,
        "The two channels are at least 25 mm apart",
        "ACI 318-19 25.2",
    ),
    materials.CONCRETE_RULE,
    *cold_formed.CHANNEL_RULES,
)


class _Strengths(NamedTuple):
    overall: Force
    toward_channel: Force
    toward_open_face: Force
    buckling: Force


def _toward_channel(x: Design, c: channel.Channel) -> Bending:
    face, t = x.column_depth / 2, c.thickness
    slice_of_leg, lip_bend = c.flange_flat / _LEG_STRIPS, face - c.bend - c.flange_flat
    strips = [
        Strip(c.web_flat * t, face - t / 2, t),
        Strip(2 * c.bend_area, face - c.bend + c.bend_offset, c.bend),
        *(
            Strip(2 * slice_of_leg * t, face - c.bend - (n + 0.5) * slice_of_leg, slice_of_leg)
            for n in range(_LEG_STRIPS)
        ),
        Strip(2 * c.lipped * c.bend_area, lip_bend - c.bend_offset, c.bend),
        Strip(2 * c.lip_flat * t, lip_bend - c.bend + t / 2, t),
    ]
    inside = [strip._replace(offset=greatest(strip.offset, 0.0)) for strip in strips]  # channels that overlap
    return Bending(x.width, x.column_depth, x.fc, x.fy, x.steel_modulus, inside)


def _toward_open_face(x: Design, c: channel.Channel) -> Bending:
    t, slice_of_web = c.thickness, c.web_flat / 2 / _WEB_STRIPS
    strips = [
        Strip(2 * c.flange_flat * t, (x.width - t) / 2, t),
        Strip(2 * (1 + c.lipped) * c.bend_area, c.web_flat / 2 + c.bend_offset, c.bend),
        Strip(2 * c.lip_flat * t, greatest(c.web_flat - c.lip_flat, 0.0) / 2, c.lip_flat),
        *(Strip(2 * slice_of_web * t, (n + 0.5) * slice_of_web, slice_of_web) for n in range(_WEB_STRIPS)),
    ]
    return Bending(x.column_depth, x.width, x.fc, x.fy, x.steel_modulus, strips)


@formula("β_dns", "sustained share of the load")
def sustained_share(dead: Force, live: Force, factored: Force, f: asce7.Factors) -> Real:
    """Sustained share of the factored load, β, raised where needed so that one value covers both combinations."""
    with_creep: Force = detail(
        "P_cs",
        "factored load with its sustained part counted twice",
        greatest(2 * f.dead_only_factor * dead, 2 * f.dead_load_factor * dead + f.live_load_factor * live),
    )
    return greatest(with_creep / greatest(factored, TINY) - 1, 0.0)


@formula("k_o", "reduction toward bare concrete", clause="ours")
def open_face_factor(eccentricity: Length, width: Length) -> Real:
    """Reduction toward bare concrete. Two tests, from a quarter of the width, reached 0.41 of the theory."""
    return 1 - 0.6 * least(eccentricity / (width / 4), 1.0)


@formula("P_nyc", "strength toward bare concrete, to combine", clause="ours")
def open_face_in_combination(theory: Force, factor: Real, squash: Force, given_over_minimum: Real) -> Force:
    """Strength toward bare concrete, to combine with that toward a channel.

    ACI's minimum acts about one axis at a time, so only the eccentricity given is combined. Up to the minimum it
    takes its share of the theory's loss. The reduction then comes in over a quarter of the minimum more.
    """
    reduced: Force = detail(
        "P_red",
        "reduced strength toward bare concrete",
        theory * (1 - (1 - factor) * clamp(4 * (given_over_minimum - 1), 0.0, 1.0)),
    )
    return 1 / (1 / squash + least(given_over_minimum, 1.0) * (1 / reduced - 1 / squash))


@formula("P_b", "load at which the channels bulge", clause="Abdel-Sayed 1982, Table 3")
def bulging_load(squash: Force) -> Force:
    """The load at which the channels of the concentric tests bulged."""
    return 0.67 * squash


@formula("m_u", "moment in the channel's back", clause="ACI 347 and ASCE 37")
def wet_face_moment(density: Density, head: Length, width: Length) -> MomentPerWidth:
    """Factored moment in a channel's back, whose legs are free to turn."""
    return 1.4 * GRAVITY * density * head * width**2 / 8


@formula("φm_p", "design moment of the sheet")
def face_strength(thickness: Length, fy: Stress) -> MomentPerWidth:
    """Design plastic moment of the sheet."""
    return 0.9 * fy * thickness**2 / 4


def analyse(x: Design) -> Analysis:
    c, concrete = cold_formed.channel_of(x, x.width, x.leg), materials.concrete_of(x)
    gross, area = x.width * x.column_depth, 2 * c.area
    inertia = 2 * (channel.weak_inertia(c) + c.area * (x.column_depth / 2 - channel.centroid(c)) ** 2)
    squash = aci318.squash_load(gross, area, x.fc, x.fy, x.steel_modulus)
    steel, concrete_mass = materials.member_mass(area), x.concrete_density * gross
    dead = step("P_D", "dead load with self weight", x.axial_dead + GRAVITY * (steel + concrete_mass) * x.height, FORCE)
    factors = loading.factors_of(x)
    load = step("P_u", "factored load", asce7.factored(dead, x.axial_live, factors), FORCE, renames=True)
    least_across = aci318.minimum_eccentricity(x.width)
    along = greatest(x.eccentricity, aci318.minimum_eccentricity(x.column_depth))
    across = greatest(x.open_face_eccentricity, least_across)

    def strengths(phi: Real, dead: Force) -> _Strengths:
        """Sway follows the factored load, which is φ times the nominal one at the limit."""
        sustained = sustained_share(dead, x.axial_live, asce7.factored(dead, x.axial_live, factors), factors)
        strong, weak = (
            aci318.buckling_load(
                concrete.modulus, gross * depth**2 / 12, x.steel_modulus, of_steel, sustained, x.height
            )
            for depth, of_steel in ((x.column_depth, inertia), (x.width, 2 * channel.strong_inertia(c)))
        )
        strong = step("P_crx", "0.75 of the critical load, toward a channel", strong, renames=True)
        weak = step("P_cry", "0.75 of the critical load, toward bare concrete", weak, renames=True)
        first = step(
            "P_nx",
            "strength toward a channel, by strain compatibility with sway",
            eccentric_strength(_toward_channel(x, c), squash, along, strong / phi).strength,
            renames=True,
        )
        theory = step(
            "P_ny0",
            "strength toward bare concrete, by strain compatibility with sway",
            eccentric_strength(_toward_open_face(x, c), squash, across, weak / phi).strength,
            renames=True,
        )
        factor = open_face_factor(across, x.width)
        second = step("P_ny", "strength toward bare concrete", factor * theory, FORCE)
        combined = open_face_in_combination(theory, factor, squash, x.open_face_eccentricity / least_across)
        biaxial = (x.eccentricity > 0) & (x.open_face_eccentricity > 0)
        both = step(
            "P_n",
            "nominal strength",
            least(where(biaxial, aci318.reciprocal_load(first, combined, squash), first), second),
            FORCE,
        )
        return _Strengths(both, first, second, least(strong, weak))

    # The reported capacities go by the applied loads alone, so that a purely live load is a short-term test.
    nominal, toward_channel, toward_open_face, _ = strengths(1.0, x.axial_dead)
    for_design = strengths(x.phi_compression, dead)
    head = given_or(x.pour_height, x.height)
    own = Analysis(
        outputs={
            **materials.member_outputs(concrete, area, inertia),
            "total_depth": x.column_depth,
            "concrete": concrete_mass,
            "carbon": steel * x.steel_carbon + concrete_mass * concrete.carbon,
            "cost": prices.cost_of(x, steel, concrete_mass),
            "axial_capacity": least(nominal, bulging_load(squash)),
            "squash_load": squash,
            "channel_face_capacity": toward_channel,
            "open_face_capacity": toward_open_face,
            "pour_height_used": head,
            **extrapolation.outputs(INPUTS, x),
        },
        checks={
            "axial": Ratio(load, design_strength(x.phi_compression, for_design.overall)),
            "bulging": Ratio(load, design_strength(x.phi_compression, bulging_load(squash))),
            "stability": Ratio(load, aci318.second_order_limit(for_design.buckling)),
            "wet_pressure": Ratio(
                wet_face_moment(x.concrete_density, head, c.web_flat), face_strength(x.thickness, x.fy)
            ),
            "minimum_steel": Ratio(0.01, area / gross),
            "maximum_steel": Ratio(area / gross, 0.08),
            "face_slenderness": Ratio(greatest(x.width, x.leg) / x.thickness, 82.0),
            "lips": Ratio(greatest(TESTED_LIP, x.width / 12), greatest(x.lip, 1.0)),
            "legs": Ratio(SHORTEST_EMBOSSED_LEG, x.leg),
            "proportion": Ratio(x.column_depth, 3 * x.width),
            "channels_fit": Ratio(2 * x.leg + 25, x.column_depth),
        },
    )
    return own | materials.check_concrete(x, concrete) | cold_formed.check_shape(x, c)


SYSTEM = System(
    name="soffit_column",
    summary="A concrete column with a cold-formed channel on each of two faces, and no ties",
    inputs=INPUTS,
    outputs=OUTPUTS,
    checks=CHECKS,
    analyse=analyse,
    draw=soffit_column_drawing,
    section=("width", "leg", "lip", "thickness", "radius"),
    objectives=("member_steel",),
    conditions=(cold_formed.DUCTILITY,),
    assumptions=(
        "A braced, pin-ended column in single curvature, to North American LRFD: by default max(1.4 D, 1.2 D + 1.6 L).",
        "The channels are embossed, and both ends are confined: 6 of the 15 test columns failed early at an end.",
        "There are no ties, which ACI 318-19 10.7.6 demands, so such a column needs approval by test.",
        "Slenderness always counts, and the resistance factor does not rise when tension controls.",
    ),
    not_checked=(
        "Fire, handling and the forms",
        "The ends, their confinement and their connections",
        "Shear, sway frames and seismic detailing",
    ),
)
