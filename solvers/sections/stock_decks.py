"""Stock composite floor decks, with the properties that Vulcraft (2020) publishes for them."""

import re

from solvers.declaration import Aliases, Catalogue, Since
from solvers.dimensions import FOOT, GRAVITY, INCH, KSI, POUND, PSF

_THICKNESS = {22: 0.0295, 20: 0.0358, 18: 0.0474, 16: 0.0598}  # inches, by gauge
#: By depth in inches: pitch and mean rib width in inches, and the webs' slope in degrees. The slope of the 2 in deck
#: gives its published crippling loads; the others are from the usual profiles.
_PROFILES = {1.5: (6, 2.125, 76.0), 2: (12, 6, 63.4), 3: (12, 6, 71.6)}
#: For a foot of width: weight in psf, sagging and hogging moduli in in³, sagging inertia in in⁴, allowable shear in lb.
_PUBLISHED = {
    (1.5, 22): (1.6, 0.169, 0.179, 0.155, 2654),
    (2, 22): (1.6, 0.244, 0.255, 0.324, 1641),
    (3, 22): (1.7, 0.387, 0.410, 0.732, 1407),
    (2, 20): (1.9, 0.326, 0.337, 0.409, 2419),
    (1.5, 20): (2.0, 0.224, 0.229, 0.197, 3207),
    (3, 20): (2.1, 0.512, 0.539, 0.919, 2485),
    (2, 18): (2.5, 0.485, 0.500, 0.557, 3240),
    (1.5, 18): (2.6, 0.306, 0.318, 0.277, 4209),
    (3, 18): (2.7, 0.761, 0.794, 1.253, 4361),
    (2, 16): (3.2, 0.643, 0.652, 0.703, 4069),
    (1.5, 16): (3.3, 0.393, 0.402, 0.364, 5261),
    (3, 16): (3.5, 1.013, 1.013, 1.580, 6126),
}
_SHEAR_SAFETY_FACTOR = 1.6


def _name(depth: float, gauge: int) -> str:
    return f"{depth:g}in-{gauge}ga"


def find(name: str) -> tuple[str, dict[str, float]] | None:
    """Inputs, in the units of tables, for a name such as 2in-20ga."""
    parts = re.fullmatch(r'(1\.5|[23](?:\.0)?)(?:in|")[-_x]?([0-9]{2})ga', re.sub(r"\s", "", name).casefold())
    key = (float(parts[1]), int(parts[2])) if parts else (0.0, 0)
    if key not in _PUBLISHED:
        return None
    (pitch, rib, angle), (weight, sagging, hogging, inertia, shear) = _PROFILES[key[0]], _PUBLISHED[key]
    feet_a_metre = 1000 / FOOT
    values = {
        "rib_width": rib * INCH,
        "rib_height": key[0] * INCH,
        "rib_pitch": pitch * INCH,
        "deck_thickness": _THICKNESS[key[1]] * INCH,
        "deck_fy": 50 * KSI,
        "deck_web_angle": angle,
        "deck_mass": weight * PSF / GRAVITY * 1e6,
        "deck_sagging_modulus": sagging * INCH**3 * feet_a_metre,
        "deck_hogging_modulus": hogging * INCH**3 * feet_a_metre,
        "deck_inertia": inertia * INCH**4 * feet_a_metre,
        "deck_shear_strength": _SHEAR_SAFETY_FACTOR * shear * POUND / FOOT,
    }
    return _name(*key), {size: round(value, 6) for size, value in values.items()}


CATALOGUE = Catalogue(
    key="deck_profile",
    meaning="A stock deck such as 2in-20ga, which sets the ribs and the deck's thickness, yield stress and properties",
    sets={"stock": lambda: [_name(*key) for key in _PUBLISHED]},
    find=find,
    sizes=("rib_width", "rib_height", "rib_pitch", "deck_thickness"),
    published=("deck_mass", "deck_sagging_modulus", "deck_hogging_modulus", "deck_inertia", "deck_shear_strength"),
    aliases=Aliases(weak="deck, deck type"),
    since=Since.TABLES,
)
