"""Channels to scale, with their inputs marked, and their flat strips."""

from solvers.declaration import Design
from solvers.drawing import Drawing, Outline, Size, View, channel_outline, rectangle
from solvers.parts.channels import channel_of
from solvers.sections.channel import Channel
from solvers.sections.thin_walled import blank_width


def _outline(c: Channel) -> Outline:
    return channel_outline(c.depth, c.flange, c.lip, c.thickness, c.radius)


def bend_length(c: Channel) -> float:
    return c.bend_area / c.thickness


def flat_strip(c: Channel, length: float, punches: list[Outline], sizes: list[Size]) -> View:
    """A length of the strip, with the centre line of each bend. The top flange lies along its upper edge."""
    width, bend = blank_width(c), bend_length(c)
    to_web = c.web_flat / 2 + bend / 2
    offsets = [to_web, to_web + bend + c.flange_flat] if c.lip > 0 else [to_web]
    levels = [width / 2 + sign * offset for offset in offsets for sign in (-1, 1)]
    return View(
        "Flat strip",
        [rectangle("blank", (0, 0), length, width), *punches],
        [Size("blank_width", (0, 0), (0, width), "left", caption="blank width"), *sizes],
        [((0, level), (length, level)) for level in levels],
    )


def plain_strip(c: Channel) -> View:
    return flat_strip(c, blank_width(c), [], [])


def upright_channels(x: Design, c: Channel, count: float, underside: float) -> tuple[list[Outline], list[Size]]:
    """Channels under a slab that is cut short on either side."""
    half_width = 2 * x.flange + 20
    steel = [_outline(c), _outline(c).mirrored()][: int(count)]
    top = underside + x.slab_thickness
    sizes = [
        Size("depth", (0, 0), (0, x.depth), "left"),
        Size("flange", (0, 0), (x.flange, 0), "below"),
        Size("slab_thickness", (half_width, underside), (half_width, top), "right"),
        *([Size("lip", (x.flange, 0), (x.flange, x.lip), "right")] if x.lip > 0 else []),
        Size("thickness", (0, c.bend), (x.thickness, c.bend), "below", 2),
    ]
    return [rectangle("concrete", (-half_width, underside), 2 * half_width, x.slab_thickness), *steel], sizes


def cast_in_channels(x: Design, depth_name: str, both_faces: bool) -> Drawing:
    c, depth = channel_of(x, x.width, x.leg), getattr(x, depth_name)
    on_its_back = _outline(c).transposed()
    steel = [on_its_back, on_its_back.turned_over().moved(0, depth)] if both_faces else [on_its_back]
    sizes = [
        Size("width", (0, 0), (x.width, 0), "below"),
        Size(depth_name, (0, 0), (0, depth), "left"),
        Size("leg", (x.width, 0), (x.width, x.leg), "right"),
        *([Size("lip", (x.width - x.lip, x.leg), (x.width, x.leg), "below", 2)] if x.lip > 0 else []),
        Size("thickness", (0, x.leg / 2), (x.thickness, x.leg / 2), "below", 3),
    ]
    return Drawing(
        View("Section", [rectangle("concrete", (0, 0), x.width, depth), *steel], sizes), (plain_strip(c),), c.radius
    )
