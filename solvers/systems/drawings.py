"""Each system's cross-section to scale, with its inputs marked, and its flat strip."""

from solvers.connectors.bent_tab import tab_rise
from solvers.connectors.embedded_flange import CROSSCUT_SIZE
from solvers.declaration import Design
from solvers.sections.channel import Channel, blank_width
from solvers.sections.outline import Drawing, Outline, Size, View, channel_outline, hole, polygon, rectangle
from solvers.systems.parts.cold_formed import channel_of
from solvers.systems.parts.embedded_connection import uses

_PUNCHES_SHOWN = 3


def _outline(c: Channel) -> Outline:
    return channel_outline(c.depth, c.flange, c.lip, c.thickness, c.radius)


def _bend_length(c: Channel) -> float:
    return c.bend_area / c.thickness


def _flat_strip(c: Channel, length: float, punches: list[Outline], sizes: list[Size]) -> View:
    """A length of the strip, with the centre line of each bend. The top flange lies along its upper edge."""
    width, bend = blank_width(c), _bend_length(c)
    to_web = c.web_flat / 2 + bend / 2
    offsets = [to_web, to_web + bend + c.flange_flat] if c.lip > 0 else [to_web]
    levels = [width / 2 + sign * offset for offset in offsets for sign in (-1, 1)]
    return View(
        "Flat strip",
        [rectangle("blank", (0, 0), length, width), *punches],
        [Size("blank_width", (0, 0), (0, width), "left"), *sizes],
        [((0, level), (length, level)) for level in levels],
    )


def _plain_strip(c: Channel) -> View:
    return _flat_strip(c, blank_width(c), [], [])


def _punched_strip(x: Design, c: Channel) -> View:
    if uses(x, "bond"):
        return _plain_strip(c)
    width = blank_width(c)
    line = width / 2 + c.web_flat / 2 + _bend_length(c) + c.flange_flat / 2
    if uses(x, "holes"):
        pitch_name, size_name, size = "hole_spacing", "hole_diameter", x.hole_diameter
        shapes = [hole((0, 0), size)]
    elif uses(x, "bent_tabs"):
        pitch_name, size_name, size = "tab_spacing", "tab_length", x.tab_length
        shapes = [polygon("punch", [(-size / 2, -x.tab_collar / 2), (size / 2, 0), (-size / 2, x.tab_collar / 2)])]
    else:
        pitch_name, size_name, size = "tab_spacing", "cut", CROSSCUT_SIZE
        shapes = [polygon("punch", [(-size / 2, -tip), (size / 2, tip)]) for tip in (size / 2, -size / 2)]
    pitch = getattr(x, pitch_name)
    centres = [(step + 0.5) * pitch for step in range(_PUNCHES_SHOWN)]
    length = _PUNCHES_SHOWN * pitch
    sizes = [
        Size(pitch_name, (centres[0], line), (centres[1], line), "above"),
        Size(size_name, (centres[2] - size / 2, line), (centres[2] + size / 2, line), "above", 2),
        Size("edge", (centres[2], line), (centres[2], width), "right"),
    ]
    return _flat_strip(c, length, [shape.moved(centre, line) for centre in centres for shape in shapes], sizes)


def _upright_channels(x: Design, c: Channel, count: float, underside: float) -> tuple[list[Outline], list[Size]]:
    """Channels under a slab that is cut short on either side."""
    half_width = 2 * x.flange + 20
    steel = [_outline(c), _outline(c).mirrored()][: int(count)]
    top = underside + x.slab_thickness
    sizes = [
        Size("depth", (0, 0), (0, x.depth), "left"),
        Size("flange", (0, 0), (x.flange, 0), "below"),
        Size("slab_thickness", (half_width, underside), (half_width, top), "right"),
        *([Size("lip", (x.flange, 0), (x.flange, x.lip), "right")] if x.lip > 0 else []),
        Size("thickness", (0, x.depth / 2), (x.thickness, x.depth / 2), "above"),
    ]
    return [rectangle("concrete", (-half_width, underside), 2 * half_width, x.slab_thickness), *steel], sizes


def embedded_joist_drawing(x: Design) -> Drawing:
    c = channel_of(x, x.depth, x.flange)
    underside = x.depth - x.embedment
    outlines, sizes = _upright_channels(x, c, x.channels, underside)
    if uses(x, "bent_tabs"):
        middle, half = c.bend + c.flange_flat / 2, x.tab_collar / 2
        tip = (middle, x.depth + tab_rise(x.tab_length, x.tab_angle))
        tab = polygon("connector", [(middle - half, x.depth), (middle + half, x.depth), tip])
        outlines += [tab, tab.mirrored()][: int(x.channels)]
    sizes.append(Size("embedment", (x.flange, underside), (x.flange, x.depth), "right", 2))
    return Drawing(View("Section", outlines, sizes), (_punched_strip(x, c),))
