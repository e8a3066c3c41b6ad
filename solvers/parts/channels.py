"""What systems made of cold-formed channels share: their sizes, and what is reported of them."""

from collections.abc import Mapping

from solvers.declaration import Aliases, Design, Input, Listed, Output, Role
from solvers.dimensions import AREA, INERTIA, LENGTH, MOMENT, SHEET, Alike, Length, Real
from solvers.formula import formula, given_or, least
from solvers.sections import ssma
from solvers.sections.channel import Channel, channel, strong_inertia
from solvers.sections.ssma import standard_radius
from solvers.sections.thin_walled import Buckling, Walls, blank_width
from solvers.symbols import step

_GENEROUS_RADIUS = 3  # thicknesses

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
OUTPUTS = (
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


def channel_of(x: Design, depth: Length, flange: Length) -> Channel:
    return channel(depth, flange, x.lip, x.thickness, given_or(x.radius, standard_radius(x.thickness)))


@formula()
def for_all_channels(channels: Real, each: Alike) -> Alike:
    """The same for every channel of the member."""
    return step("Σ", "for all channels or webs together", channels * each, of=each)


def unbraced_length(x: Design) -> Length:
    return least(given_or(x.brace_spacing, x.span / 3), x.span)


def outputs(walls: Walls) -> dict[str, Real]:
    return {"radius_used": walls.radius, "blank_width": blank_width(walls)}


def buckling_outputs(buckling: Buckling, count: Real) -> dict[str, Real]:
    return {
        "local_buckling_moment": count * buckling.local,
        "distortional_buckling_moment": count * buckling.distortional,
    }


def listed(usual_count: float, sizes: Mapping[str, float]) -> Listed | None:
    """From generous corners to sharp ones. A pair's properties may be listed beside the sizes of one."""
    if not sizes.keys() >= set(ssma.CATALOGUE.sizes):
        return None
    depth, flange, lip, thickness = (sizes[name] for name in ssma.CATALOGUE.sizes)
    generous = max(sizes.get("radius", 0), _GENEROUS_RADIUS * thickness)
    rounded, sharp = (channel(depth, flange, lip, thickness, radius) for radius in (generous, 0))
    ranges = {
        AREA: (float(rounded.area), float(sharp.area)),
        INERTIA: (float(strong_inertia(rounded)), float(strong_inertia(sharp))),
    }
    return Listed(ranges, sizes.get("channels", usual_count))
