"""The beam in its channel, and the flat strip."""

from solvers.declaration import Design
from solvers.drawing import Drawing
from solvers.parts.channel_drawing import cast_in_channels


def draw(x: Design) -> Drawing:
    return cast_in_channels(x, "beam_depth", both_faces=False)
