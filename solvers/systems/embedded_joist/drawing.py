"""The joist in its slab, and its flat strip with the punches."""

from solvers.connectors.bent_tab import tab_rise
from solvers.connectors.embedded_flange import CROSSCUT_SIZE
from solvers.declaration import Design
from solvers.drawing import Drawing, Size, View, hole, polygon
from solvers.parts.channel_drawing import bend_length, flat_strip, plain_strip, upright_channels
from solvers.parts.channels import channel_of
from solvers.sections.channel import Channel
from solvers.sections.thin_walled import blank_width
from solvers.systems.embedded_joist.connectors import uses

_PUNCHES_SHOWN = 3


def _punched_strip(x: Design, c: Channel) -> View:
    if uses(x, "bond") or uses(x, "tested"):
        return plain_strip(c)
    width = blank_width(c)
    line = width / 2 + c.web_flat / 2 + bend_length(c) + c.flange_flat / 2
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
    return flat_strip(c, length, [shape.moved(centre, line) for centre in centres for shape in shapes], sizes)


def draw(x: Design) -> Drawing:
    c = channel_of(x, x.depth, x.flange)
    underside = x.depth - x.embedment
    outlines, sizes = upright_channels(x, c, x.channels, underside)
    if uses(x, "bent_tabs"):
        middle, half = c.bend + c.flange_flat / 2, x.tab_collar / 2
        tip = (middle, x.depth + tab_rise(x.tab_length, x.tab_angle))
        tab = polygon("connector", [(middle - half, x.depth), (middle + half, x.depth), tip])
        outlines += [tab, tab.mirrored()][: int(x.channels)]
    sizes.append(Size("embedment", (x.flange, underside), (x.flange, x.depth), "right", 2))
    return Drawing(View("Section", outlines, sizes), (_punched_strip(x, c),), c.radius)
