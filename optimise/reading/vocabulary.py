"""The trade's words for inputs: LL, SDL, imposed, Qk, centres, size, h, b, c, t."""

from collections.abc import Iterator

from optimise.reading.headers import phrase
from solvers.declaration import System

_DEPTHS, _CATALOGUES = "depth beam_depth column_depth", "section shape"
#: The inputs that each phrase may mean. The system and the column's unit then narrow them.
_PHRASES = {
    "live_load axial_live": "ll, live, live load, imposed, imposed load, variable, variable load, variable action, "
    "occupancy load, imposed live load",
    "live_load axial_live concentrated_load": "qk",
    "dead_load axial_dead": "dl, dead, dead load, gk, permanent, permanent load, permanent action",
    "dead_load": "sdl, sidl, sd, superimposed dead, superimposed dead load, superimposed dl, super dead, "
    "super dead load, additional dead load, imposed dead load",
    "axial_live concentrated_load": "pl",
    "axial_live": "axial ll, axial live load, live axial load",
    "axial_dead": "pd, axial dl, axial dead load, dead axial load",
    "partition_load": "partition, partition allowance, partition ll, partition live load",
    "concentrated_load": "point load, point ll, point live load, concentrated, concentrated ll, concentrated live load",
    "construction_load": "construction ll, construction live load",
    "live_deflection_limit": "ll deflection, δ ll limit, ll limit, ll deflection limit, live load deflection limit",
    "total_deflection_limit": "tl deflection limit, total load deflection limit",
    "live_deflection_limit total_deflection_limit": "deflection limit",
    "span height": "l",
    "span": "span length, effective span, leff",
    "height": "length, storey height, unbraced length, unsupported length, lu",
    "spacing": "centres, s, spacing centres, tributary width, tributary, tw, flw, load width, pitch",
    "fy": "yield, yield stress, yield strength, fyk, fyb, py, steel grade, steel fy, steel yield, steel strength, "
    "steel yield strength, steel yield stress, steel",
    "fc": "fck, fpc, concrete strength, concrete grade, concrete class, concrete fc, concrete fck, strength class, "
    "cylinder strength, compressive strength, concrete compressive strength, concrete",
    "fy fc": "grade, material",
    "steel_modulus": "es",
    "steel_modulus concrete_modulus eccentricity": "e",
    "eccentricity open_face_eccentricity": "ex, ey",
    "channels": "ply, plies, number of plies",
    "live_load_reduction": "ll reduction, ll reducible, reducible",
    "concrete_modulus": "ec, ecm",
    "concrete_density": "wc, concrete unit weight, concrete wt, concrete weight",
    _DEPTHS: "depth, web, web depth, web height, h, d, height",
    "flange width": "flange width, b, bf, width",
    "width": "bw",
    "lip": "lip length, lip depth, return, return lip, c",
    "leg": "leg length, leg height",
    "thickness": "t, steel thickness, design thickness, sheet thickness, wall thickness, material thickness, "
    "base metal thickness, bmt, gauge, mil",
    "radius": "r, ri, bend radius, inside radius, inner radius, internal radius, inside bend radius, corner radius",
    "embedment": "embed, embedment depth, embed depth",
    "slab_thickness": "slab, slab depth, concrete thickness, topping, topping thickness, ts, tc, hc, ds",
    "hole_diameter": "hole, hole size",
    "hole_spacing": "hole centres, hole pitch",
    "tab_spacing": "tab centres, tab pitch",
    "connector_spacing": "connector centres, connector pitch",
    "stud_diameter": "stud, stud size",
    "stud_spacing": "stud centres, stud pitch",
    "studs_per_rib": "stud rib, stud per rib",
    "rib_height": "rib depth, deck depth, deck height",
    "connector": "connector type",
    "props": "prop, number of prop, no of prop, shore",
    "bearing_length": "bearing",
    "camber": "precamber, pre camber",
    "eccentricity": "ecc",
    "deck_profile": "deck, deck type",
    _CATALOGUES: "size, designation, profile, section, shape, section size, section name, section designation",
}
_MEANINGS = {text: tuple(names.split()) for names, listed in _PHRASES.items() for text in listed.split(", ")}
_SPELT_OUT = {
    **dict.fromkeys(("thk", "thick"), "thickness"),
    **dict.fromkeys(("dia", "diam", "ø"), "diameter"),
    **dict.fromkeys(("ga", "gage"), "gauge"),
    **{f"{word}s": word for word in ("load", "mil", "partition", "hole", "stud", "prop", "shore", "tab")},
    **dict.fromkeys(("spa", "spc", "spcg"), "spacing"),
    **dict.fromkeys(("const", "constr"), "construction"),
    **dict.fromkeys(("eff", "effect"), "effective"),
} | {
    "loading": "load",
    "defl": "deflection",
    "trib": "tributary",
    "story": "storey",
    "ht": "height",
    "conc": "concrete",
}
#: Words that add nothing. `design` is not one: a design load may be a factored one.
_FILLER = {"floor", "joist", "beam", "member", "column", "section", "channel", "uniform", "udl", "area", "applied"}
_FILLER |= {"specified", "service", "characteristic", "unfactored", "nominal", "typical", "typ", "at"}

LOADS = {"dead_load", "live_load", "partition_load", "concentrated_load", "line_dead_load", "line_live_load"}
LOADS |= {"axial_dead", "axial_live"}
#: These are read only beside other sizes of a section, since a slab has an h and a floor a width too.
SIZE_SYMBOLS = ("h", "d", "b", "c", "r", "width", "height")
#: These could be anything, so the column must hold what the input does.
WEAK = {*SIZE_SYMBOLS, "l", "s", "e", "sd", "pl", "pd", "es", "ec", "ts", "tc", "hc", "wc", "ds", "tw"}
WEAK |= {"steel", "concrete", "material", "pitch", "ll deflection", "return", "web", "deck", "deck type"}
WEAK |= {"hole", "stud", "bearing", "variable", "permanent"}
#: With one of these, a column is about another member, or an earlier design of this one.
NOT_THIS_MEMBER = {"old", "existing", "previous", "former", "was", "original", "alternative", "alt"}
NOT_THIS_MEMBER |= {"supported", "supporting"}
#: A unit that goes without saying.
IMPLIED_UNITS = {"gauge": "ga", "mil": "mil"}
#: Near an input, but not the same thing. By phrase: the input, and why.
NOT_QUITE = {
    **dict.fromkeys(("fcu", "cube strength"), ("fc", "a cube strength is about a quarter more than the cylinder's")),
    **dict.fromkeys(("length", "clear span"), ("span", "a span is between the centres of the bearings")),
    **dict.fromkeys(("kl", "k"), ("height", "the column is taken as pinned at both ends")),
    **dict.fromkeys(("propped", "unpropped", "shored", "unshored"), ("props", "that is a number of props")),
}
#: The same for a slab on a deck.
NOT_QUITE_ON_DECK = {
    **dict.fromkeys(
        ("slab", "slab depth", "concrete thickness", "total slab", "total slab depth", "total slab thickness"),
        ("slab_thickness", "that leaves out the ribs"),
    ),
    **dict.fromkeys(("gauge", "deck gauge"), ("deck_thickness", "deck gauges differ from those of joists")),
}


def spelt_out(words: tuple[str, ...]) -> list[str]:
    return [_SPELT_OUT.get(word, word) for word in words]


def readings(words: tuple[str, ...]) -> Iterator[str]:
    """The phrase as written, and then without its filler."""
    whole = spelt_out(words)
    yield " ".join(whole)
    yield " ".join(word for word in whole if word not in _FILLER)


def _look_up(text: str, system: System) -> tuple[str, ...]:
    if (name := text.replace(" ", "_")) in system.input or name in system.catalogues:
        listed: tuple[str, ...] = (name, *(_MEANINGS.get(text, ()) if name.endswith("_load") else ()))
    else:
        listed = _MEANINGS.get(text, ())
    return tuple(name for name in dict.fromkeys(listed) if name in system.input or name in system.catalogues)


def meanings(words: tuple[str, ...], system: System) -> tuple[str, tuple[str, ...]]:
    """The phrase that was recognised, and the inputs of the system that it may mean."""
    for text in readings(words):
        if found := _look_up(text, system):
            return text, found
    # A name and its symbol, as in `Live load Qk` or `t, thickness`.
    parts = text.split()[:8]
    for cut in range(1, len(parts)):
        first, second = (_look_up(" ".join(half), system) for half in (parts[:cut], parts[cut:]))
        if both := tuple(name for name in first if name in second):
            return text, both
    return text, ()


def is_known(header: str, system: System) -> bool:
    said = phrase(header).words
    near = (NOT_QUITE[text][0] for text in readings(said) if text in NOT_QUITE)
    return bool(meanings(said, system)[1]) or any(name in system.input for name in near)
