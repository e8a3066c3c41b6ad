"""A design's drawing, and the extent of a view, which the SVG and the DXF both start from."""

from typing import NamedTuple

from optimise.evaluation.row_values import Row, row_values
from solvers.declaration import System
from solvers.drawing import Drawing, View


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


def drawing_of(system: System, row: Row) -> Drawing:
    return system.draw(system.design(row_values(system, row)))


def extent_of(view: View) -> Extent:
    xs, ys = zip(*((vertex.x, vertex.y) for outline in view.outlines for vertex in outline.vertices), strict=True)
    return Extent(min(xs), min(ys), max(xs), max(ys))
