"""The webs of cold-formed channels where they bear: at the ends, and over props."""

from typing import NamedTuple

from solvers.declaration import Aliases, Analysis, Check, Design, Input, Output, Role, Since, When, flag, rule
from solvers.dimensions import FORCE, LENGTH, NUMBER, Force, Length, LineMass, Moment, Real
from solvers.formula import NOTHING, TINY, Ratio, formula, greatest, lazily, where
from solvers.sections.channel import Channel
from solvers.standards import aisi_s100
from solvers.symbols import Symbol, step
from solvers.systems.parts.cold_formed import by_lip, for_all_channels, lip_length_share, lip_share
from solvers.systems.parts.floor import design_strength
from solvers.systems.parts.wet_stage import Actions

#: AISI's end crippling of plain channels is above every one of Young and Hancock's (2001) tests. With this factor no
#: design strength is. Their interior tests bear it out too (ours).
PLAIN_CHANNEL_FACTOR = 0.68

END_INPUTS = (
    flag("end_stiffeners", "end stiffeners", "Whether a piece of each channel, `depth` long, stiffens each end", True),
    Input(
        "bearing_length",
        "bearing length",
        LENGTH,
        "Length of each bearing",
        (19, 1000),
        38,
        applies=When("end_stiffeners", ("false",)),
        symbol="N",
        aliases=Aliases(weak="bearing"),
    ),
)
END_OUTPUT = Output(
    "crippling_capacity",
    "crippling capacity",
    FORCE,
    "Nominal reaction that cripples unstiffened ends; 0 with stiffeners",
    since=Since.TABLES,
)
END_CHECKS = (
    Check(
        "shear",
        "shear",
        FORCE,
        "Shear in the flat web at the support",
        "AISI S100-16 G2.1",
        role=Role.STRENGTH,
        aliases=Aliases("web shear"),
        demand=Symbol("V_max", "greater shear, finished or wet"),
    ),
    Check(
        "web_crippling",
        "web crippling",
        FORCE,
        "Crippling at an unstiffened, unfastened bearing",
        "AISI S100-16 G5",
        role=Role.STRENGTH,
        aliases=Aliases("crippling, bearing"),
    ),
)
END_RULE = rule(
    "crippling_radius",
    "bend radius at a bearing",
    NUMBER,
    "Unstiffened ends: radius at most 5 thicknesses, or 2 without a lip",
    "AISI S100-16 G5",
)
PROP_CHECKS = (
    Check(
        "prop_crippling",
        "crippling over a prop",
        FORCE,
        "Crippling over a prop",
        "AISI S100-16 G5",
        role=Role.WHILE_WET,
    ),
    Check(
        "prop_bending_crippling",
        "bending with crippling over a prop",
        NUMBER,
        "Bending with crippling over a prop",
        "AISI S100-16 H3",
        role=Role.WHILE_WET,
    ),
)
PROP_RULE = rule(
    "prop_radius",
    "bend radius over a prop",
    NUMBER,
    "With props: radius at most 5 thicknesses, or 1 without a lip",
    "AISI S100-16 G5",
)


@formula("P_n0", "crippling load with no lip", clause="ours")
def plain_crippling(by_clause: Force) -> Force:
    """Crippling load of a plain channel's web, reduced to meet Young and Hancock's (2001) tests."""
    return PLAIN_CHANNEL_FACTOR * by_clause


class _Bearing(NamedTuple):
    nominal: Force
    design: Force
    radius: Ratio


_END = (aisi_s100.LIPPED_END, aisi_s100.PLAIN_END)
_INTERIOR = (aisi_s100.LIPPED_INTERIOR, aisi_s100.PLAIN_INTERIOR)


def _bearing(
    x: Design, c: Channel, rows: tuple[aisi_s100.Crippling, ...], flat: Length, length: Length, webs: Real
) -> _Bearing:
    (lipped, plain), share = rows, lip_share(c)
    with_lip, without = (aisi_s100.crippling_strength(row, flat, c.thickness, c.radius, length, x.fy) for row in rows)
    nominal = step(
        "ΣP_n",
        "crippling load counted, for all webs",
        for_all_channels(webs, by_lip(share, with_lip, plain_crippling(without))),
        renames=True,
    )
    largest_radius = by_lip(lip_length_share(c), lipped.largest_radius, plain.largest_radius)
    design = design_strength(by_lip(share, lipped.phi, plain.phi), nominal)
    return _Bearing(nominal, design, Ratio(c.radius / c.thickness, largest_radius))


def check_ends(x: Design, c: Channel, count: Real, reaction: Force) -> Analysis:
    shear = for_all_channels(count, aisi_s100.shear_strength(c.web_flat, c.thickness, x.fy, x.steel_modulus))
    bearing = _bearing(x, c, _END, c.web_flat, x.bearing_length, count)
    unstiffened = x.end_stiffeners == 0
    return Analysis(
        outputs={"shear_capacity": shear, "crippling_capacity": where(unstiffened, bearing.nominal, 0.0)},
        checks={
            "shear": Ratio(reaction, design_strength(x.phi_shear, shear)),
            "web_crippling": Ratio(reaction, bearing.design).only_if(unstiffened),
            "crippling_radius": bearing.radius.only_if(unstiffened),
        },
    )


def check_over_props(x: Design, c: Channel, flat: Length, wet: Actions, hogging_strength: Moment) -> Analysis:
    """Two webs of height `flat` stand on each prop."""
    bearing = _bearing(x, c, _INTERIOR, flat, x.prop_bearing, 2.0)

    def combined() -> Ratio:
        shares = wet.prop_reaction / greatest(bearing.nominal, TINY), wet.hogging / greatest(hogging_strength, TINY)
        return Ratio(aisi_s100.bending_with_crippling(*shares), 1.0)

    return Analysis(
        checks={
            "prop_crippling": Ratio(wet.prop_reaction, bearing.design).only_if(x.props > 0),
            "prop_bending_crippling": lazily(x.props > 0, combined, NOTHING),
            "prop_radius": bearing.radius.only_if(x.props > 0),
        }
    )


def with_stiffeners(x: Design, member: LineMass) -> LineMass:
    return member * (1 + x.end_stiffeners * 2 * x.depth / x.span)
