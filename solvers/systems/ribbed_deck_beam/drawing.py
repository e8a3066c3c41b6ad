"""The beam under its slab, and a view along it."""

from solvers.bases.basis import Basis
from solvers.declaration import Design
from solvers.dimensions import Length
from solvers.drawing import Drawing, Outline, Size, View, polygon, rectangle
from solvers.parts.ribs import has_deck
from solvers.parts.stud_layout import stud_centres
from solvers.sections import rolled


def _stud(x: Design, length: Length, middle: float, foot: float) -> Outline:
    shank, head = x.stud_diameter / 2, 0.8 * x.stud_diameter
    top = foot + length
    right = [(shank, foot), (shank, top - shank), (head, top - shank), (head, top)]
    return polygon("connector", [(middle + across, up) for across, up in right + [(-a, up) for a, up in right[::-1]]])


def _along_ribs(x: Design, stud_length: Length) -> View:
    centres = stud_centres(x.stud_spacing, x.rib_pitch)
    ribs = min(round(centres / x.rib_pitch), 8) + 1
    half, length, top = x.rib_width / 2, ribs * x.rib_pitch, x.rib_height + x.slab_thickness
    middles = [(rib + 0.5) * x.rib_pitch for rib in range(ribs)]
    corners = [(-half, x.rib_height), (-half, 0.0), (half, 0.0), (half, x.rib_height)]
    profile = [
        (0.0, x.rib_height),
        *((middle + dx, y) for middle in middles for dx, y in corners),
        (length, x.rib_height),
    ]
    studded = [middle for middle in (middles[0], middles[0] + centres) if middle < length]
    outlines = [
        polygon("concrete", [*profile, (length, top), (0, top)]),
        polygon("deck", [*profile, *((along, y - x.deck_thickness) for along, y in profile[::-1])]),
        *(_stud(x, stud_length, middle, 0) for middle in studded),
    ]
    sizes = [
        Size("rib_width", (middles[0] - half, 0), (middles[0] + half, 0), "below"),
        Size("rib_pitch", (middles[0], 0), (middles[1], 0), "below", 2),
        Size("rib_height", (middles[0] - half, 0), (middles[0] - half, x.rib_height), "left"),
        *([Size("stud_spacing_used", (studded[0], top), (studded[1], top), "above")] if len(studded) > 1 else []),
    ]
    return View("Along the beam", outlines, sizes)


def _along_solid_slab(x: Design, stud_length: Length) -> View:
    first, second, top = x.stud_spacing / 2, 1.5 * x.stud_spacing, x.slab_thickness
    outlines = [
        rectangle("concrete", (0, 0), 2 * x.stud_spacing, top),
        _stud(x, stud_length, first, 0),
        _stud(x, stud_length, second, 0),
    ]
    return View("Along the beam", outlines, [Size("stud_spacing_used", (first, top), (second, top), "above")])


def draw(basis: Basis, x: Design) -> Drawing:
    shape, stud_length = rolled.shape_of(x), basis.rules_for_rolled().stud_length(x)
    half, ribs_top = shape.flange + 40, shape.depth + x.rib_height
    across = [0.0] if x.studs_per_rib == 1 else [-2 * x.stud_diameter, 2 * x.stud_diameter]
    outlines = [
        *([rectangle("concrete", (-half, shape.depth), 2 * half, x.rib_height)] if has_deck(x) else []),
        rectangle("concrete", (-half, ribs_top), 2 * half, x.slab_thickness),
        rolled.outline(shape),
        *(_stud(x, stud_length, middle, shape.depth) for middle in across),
    ]
    left, shank = -shape.flange / 2, x.stud_diameter / 2
    sizes = [
        Size("steel_depth", (left, 0), (left, shape.depth), "left"),
        Size("flange", (left, 0), (-left, 0), "below"),
        *([Size("rib_height", (half, shape.depth), (half, ribs_top), "right")] if has_deck(x) else []),
        Size("slab_thickness", (half, ribs_top), (half, ribs_top + x.slab_thickness), "right"),
        Size("stud_diameter", (across[0] - shank, ribs_top), (across[0] + shank, ribs_top), "above"),
    ]
    return Drawing(
        View("Section", outlines, sizes),
        (_along_ribs(x, stud_length) if has_deck(x) else _along_solid_slab(x, stud_length),),
    )
