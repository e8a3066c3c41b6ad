"""The width and depth of a concrete section that is cast in a channel, which has its own."""

from dataclasses import replace

from solvers.declaration import Aliases, Input, Role
from solvers.dimensions import LENGTH

BEAM_WIDTH = Input(
    "width",
    "width",
    LENGTH,
    "Width of the beam and of its channel",
    (25, 1500),
    symbol="b",
    role=Role.OVERALL_SIZE,
    aliases=Aliases("bw, flange width, bf", sizes="width", ambiguous="b"),
)
BEAM_DEPTH = Input(
    "beam_depth",
    "beam depth",
    LENGTH,
    "Depth of the beam, channel included",
    (50, 2500),
    symbol="h",
    role=Role.OVERALL_SIZE,
    aliases=Aliases("depth, web depth, web height", weak="web", sizes="height", ambiguous="h, d"),
)
COLUMN_WIDTH = BEAM_WIDTH.meaning_is("Width of the faces that the channels cover")
COLUMN_DEPTH = replace(
    BEAM_DEPTH, name="column_depth", label="column depth", meaning="From the back of one channel to the other"
)
