"""What systems made of cold-formed channels share: sizes, and rules on shape."""

from solvers.declaration import Aliases, Analysis, Condition, Design, Input, Output, Role, rule
from solvers.dimensions import (
    KSI,
    LENGTH,
    MOMENT,
    NUMBER,
    SHEET,
    STRESS,
    Alike,
    Length,
    Moment,
    Real,
)
from solvers.formula import Ratio, clamp, formula, given_or, greatest, least, where
from solvers.sections import channel_buckling
from solvers.sections.channel import Channel, blank_width, channel
from solvers.sections.ssma import standard_radius
from solvers.symbols import detail, step

DEPTH = Input(
    "depth",
    "channel depth",
    LENGTH,
    "Depth of the channel, out to out",
    (25, 1000),
    symbol="h",
    aliases=Aliases("web depth, web height", weak="web", sizes="h, d, height"),
)
FLANGE = Input(
    "flange",
    "flange width",
    LENGTH,
    "Width of the flange, out to out",
    (5, 400),
    symbol="b_f",
    role=Role.CHANNEL_SIZE,
    aliases=Aliases("flange width, bf", sizes="b, width"),
)
LEG = Input(
    "leg",
    "leg height",
    LENGTH,
    "Height of the channel's legs, out to out",
    (5, 400),
    symbol="h_leg",
    aliases=Aliases("leg length, leg height"),
)
LIP = Input(
    "lip",
    "lip length",
    LENGTH,
    "Length of the lip, out to out; 0 for none",
    (0, 150),
    symbol="d_l",
    aliases=Aliases("lip length, lip depth, return lip", weak="return", sizes="c"),
)
THICKNESS = Input(
    "thickness",
    "sheet thickness",
    SHEET,
    "Design thickness of the sheet",
    (0.2, 15),
    symbol="t",
    aliases=Aliases(
        "t, steel thickness, design thickness, sheet thickness, wall thickness, material thickness, "
        "base metal thickness, bmt, gauge, mil",
        hints="thickness gauge calibre epaisseur blechdicke espesor spessore",
    ),
)
RADIUS = Input(
    "radius",
    "bend radius",
    LENGTH,
    "Inside radius of the bends",
    (0, 60),
    if_blank="the SSMA rule",
    symbol="r",
    aliases=Aliases(
        "ri, bend radius, inside radius, inner radius, internal radius, inside bend radius, corner radius", sizes="r"
    ),
)
SECTION = ("depth", "flange", "lip", "thickness", "radius")

CHANNEL_OUTPUTS = (
    Output(
        "radius_used",
        "bend radius used",
        LENGTH,
        "Inside radius of the bends, given or by default",
        stands_for="radius",
    ),
    Output(
        "blank_width",
        "strip width",
        LENGTH,
        "Width of the flat strip for one channel, along its centre line",
        aliases=Aliases("coil width, flat width"),
    ),
)
BUCKLING_OUTPUTS = (
    Output("local_buckling_moment", "local buckling moment", MOMENT, "Elastic local buckling moment of the bare steel"),
    Output(
        "distortional_buckling_moment",
        "distortional buckling moment",
        MOMENT,
        "Elastic distortional buckling moment of the bare steel",
    ),
)

DUCTILITY = Condition(
    "The sheet must stretch at least 10 % before it breaks (AISI S100-16 A3.1.1). G550 and structural Grade 80 do not, "
    "and may not be counted at their full yield stress.",
    # Every common grade up to 70 ksi is ductile enough.
    lambda design: design["fy"] > 70 * KSI,
)

_LIMITS = "AISI S100-16 Table B4.1-1"
CHANNEL_RULES = (
    rule("lip_bend", "room for the lip's bend", LENGTH, "A lip is at least as long as its bend", "geometry"),
    rule(
        "flange_bends", "room for the flange's bends", LENGTH, "The flange (or leg) has room for its bends", "geometry"
    ),
    rule(
        "web_bends",
        "room for the web's bends",
        LENGTH,
        "The web has room for its bends, and the lips do not meet",
        "geometry",
    ),
    rule("web_slenderness", "web slenderness", NUMBER, "Flat web at most 200 thicknesses", "AISI S100-16 G5"),
    rule(
        "flange_slenderness",
        "flange slenderness",
        NUMBER,
        "Flat flange (or leg) at most 160 thicknesses, or 60 without a lip",
        _LIMITS,
    ),
    rule("lip_slenderness", "lip slenderness", NUMBER, "Flat lip at most 60 thicknesses", _LIMITS),
    rule("lip_ratio", "lip over flange", NUMBER, "Lip at most 0.7 of the flange (or leg)", _LIMITS),
    rule("bend_radius", "bend radius", NUMBER, "Inside radius at most 20 thicknesses", _LIMITS),
    rule("steel_grade", "steel grade", STRESS, "Yield stress at most 655 MPa (95 ksi)", _LIMITS),
)


def channel_of(x: Design, depth: Length, flange: Length) -> Channel:
    return channel(depth, flange, x.lip, x.thickness, given_or(x.radius, standard_radius(x.thickness)))


@formula("k_l", "share of that flat which the lip has", is_detail=True, clause="ours")
def lip_length_share(c: Channel) -> Real:
    """The lip's flat over the shortest that a stock joist has, up to 1."""
    shortest: Length = detail(
        "d_l,min", "flat of the shortest lip of a stock joist", greatest(0.1 * c.flange, 1.5 * c.thickness)
    )
    return clamp(c.lip_flat / shortest, 0.0, 1.0)


@formula("R_I", "share of a full lip's stiffness", is_detail=True, clause="ours")
def lip_share(c: Channel) -> Real:
    """How far the lip stiffens the flange: Is / Ia, with Ia the second moment of that shortest lip."""
    length = lip_length_share(c)
    return length**3


@formula(clause="ours")
def by_lip(share: Real, lipped: Alike, plain: Alike) -> Alike:
    """Between the values with a full lip and with none."""
    return share * lipped + (1 - share) * plain


def check_shape(x: Design, c: Channel) -> Analysis:
    return Analysis(
        outputs={"radius_used": c.radius, "blank_width": blank_width(c)},
        checks={
            "lip_bend": Ratio(c.bend, c.lip).only_if(c.lip > 0),
            "flange_bends": Ratio((1 + c.lipped) * c.bend, c.flange),
            "web_bends": Ratio(2 * greatest(c.bend, c.lip) + c.thickness, c.depth),
            "web_slenderness": Ratio(c.web_flat / c.thickness, 200.0),
            "flange_slenderness": Ratio(c.flange_flat / c.thickness, by_lip(lip_share(c), 160.0, 60.0)),
            "lip_slenderness": Ratio(c.lip_flat / c.thickness, 60.0),
            "lip_ratio": Ratio(c.lip / c.flange, 0.7),
            "bend_radius": Ratio(c.radius / c.thickness, 20.0),
            "steel_grade": Ratio(x.fy, 95 * KSI),
        },
    )


def buckling_outputs(x: Design, c: Channel, count: Real) -> dict[str, Real]:
    return {
        "local_buckling_moment": count * channel_buckling.local_buckling_moment(c, x.steel_modulus),
        "distortional_buckling_moment": count * channel_buckling.distortional_buckling_moment(c, x.steel_modulus),
    }


@formula()
def for_all_channels(channels: Real, each: Alike) -> Alike:
    """The same for every channel of the member."""
    return step("Σ", "for all channels or webs together", channels * each, of=each)


def unbraced_length(x: Design) -> Length:
    return least(given_or(x.brace_spacing, x.span / 3), x.span)


@formula("M_ns", "nominal moment of one bare channel", clause="AISI S100-16 F1")
def bare_strength(c: Channel, local: Moment, distortional: Moment) -> Moment:
    """Nominal moment of one bare channel. Without a lip there is no distortional mode."""
    return where(c.lip > 0, least(local, distortional), local)
