"""The column in its channels, and the flat strip of one."""

from solvers.declaration import Design
from solvers.drawing import Drawing
from solvers.parts.channel_drawing import cast_in_channels


def draw(x: Design) -> Drawing:
    return cast_in_channels(x, "column_depth", both_faces=True)
