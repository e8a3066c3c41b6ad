"""The uniform live load that one member carries."""

from solvers.declaration import Aliases, Design, Part, Role, Since, flag
from solvers.dimensions import Pressure
from solvers.formula import lazily
from solvers.standards import asce7


def reduced_live_load(x: Design) -> Pressure:
    return lazily(
        x.live_load_reduction > 0, lambda: asce7.reduced_live_load(x.live_load, x.span, x.spacing), x.live_load
    )


PART = Part(
    reduced_live_load,
    inputs=(
        flag(
            "live_load_reduction",
            "live load reduction",
            "Whether ASCE 7 reduces `live_load` by area. Not for assembly floors or garages",
            False,
            role=Role.TERM,
            since=Since.TABLES,
            aliases=Aliases("ll reduction, ll reducible, reducible"),
        ),
    ),
)
