"""Stock cold-formed sizes of the Steel Stud Manufacturers Association (SSMA) and SFIA."""

import re

import numpy as np

from solvers.declaration import SECTION_ALIASES, Catalogue
from solvers.dimensions import INCH, Length
from solvers.formula import formula, greatest
from solvers.symbols import Topic, detail

#: Design thickness in inches, by designation in mils.
DESIGN_THICKNESS = {
    18: 0.0188,
    27: 0.0283,
    30: 0.0312,
    33: 0.0346,
    43: 0.0451,
    54: 0.0566,
    68: 0.0713,
    97: 0.1017,
    118: 0.1242,
}
MILS_OF_GAUGE = {25: 18, 22: 27, 20: 33, 18: 43, 16: 54, 14: 68, 12: 97, 10: 118}

_SIZES = ("depth", "flange", "lip", "thickness")
_DEPTHS = {162: 1.625, 362: 3.625} | {code: code / 100 for code in (250, 350, 400, 550, *range(600, 1601, 200))}
_FLANGE_AND_LIP = {
    125: (1.25, 0.188),
    137: (1.375, 0.375),
    162: (1.625, 0.5),
    200: (2.0, 0.625),
    250: (2.5, 0.625),
    300: (3.0, 0.625),
    350: (3.5, 1.0),
}
_THINNEST_BY_DEPTH = {600: 33, 800: 33, 1000: 43, 1200: 54, 1400: 54, 1600: 68}
_THINNEST_BY_FLANGE = {162: 33, 200: 33, 250: 43, 300: 54, 350: 54}


@formula("r", "inside radius", is_detail=True, topic=Topic.SECTION)
def standard_radius(thickness: Length) -> Length:
    """Inside bend radius by the SSMA rule, cut to 0.0001 in."""
    uncut: Length = detail(
        "r_0", "inside radius before rounding", greatest(3 / 32 * INCH - thickness / 2, 1.5 * thickness)
    )
    return np.floor(uncut / 0.00254 + 1e-6) * 0.00254


def joist_names() -> list[str]:
    return [
        f"{depth}S{flange}-{mils}"
        for depth, thinnest_deep in _THINNEST_BY_DEPTH.items()
        for flange, thinnest_wide in _THINNEST_BY_FLANGE.items()
        for mils in DESIGN_THICKNESS
        if mils >= max(thinnest_deep, thinnest_wide)
    ]


def find(name: str) -> tuple[str, dict[str, float]] | None:
    """Sizes in mm for a designation such as 800S162-54."""
    parts = re.fullmatch(r"([0-9]{3,4}) ?S ?([0-9]{3}) ?[-–−] ?([0-9]{2,3})", name.strip().upper())
    if not parts:
        return None
    depth, flange, mils = map(int, parts.groups())
    if depth not in _DEPTHS or flange not in _FLANGE_AND_LIP or mils not in DESIGN_THICKNESS:
        return None
    inches = (_DEPTHS[depth], *_FLANGE_AND_LIP[flange], DESIGN_THICKNESS[mils])
    sizes = zip(_SIZES, inches, strict=True)
    return f"{depth}S{flange}-{mils}", {size: round(value * INCH, 9) for size, value in sizes}


CATALOGUE = Catalogue(
    key="section",
    meaning="A stock size such as 800S162-54, which sets depth, flange, lip and thickness",
    sets={"ssma": joist_names},
    find=find,
    sizes=_SIZES,
    aliases=SECTION_ALIASES,
    for_a_pair="give channels as 2 where the system has that input",
)
