"""What tables call the width and depth of a concrete section that is cast in a channel, which has its own."""

from solvers.declaration import Aliases

WIDTH = Aliases("bw, flange width, bf", sizes="width", ambiguous="b")
DEPTH = Aliases("depth, web depth, web height", weak="web", sizes="height", ambiguous="h, d")
