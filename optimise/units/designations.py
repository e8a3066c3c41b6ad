"""Reads the names of sections as schedules and makers write them."""

import re
from collections.abc import Iterable

from solvers.declaration import Catalogue

#: A modelling program puts the family before the size. Any other word there may change the section: `Castellated`.
_PLAIN_FAMILY = set(
    """
    w s c m wide flange shape shapes american standard aisc ssma sfia steel structural framing beam beams column
    columns section sections joist joists stud studs channel light gauge gage cold formed metal floor hot rolled
    composite wf i family type
    """.split()  # noqa: SIM905
)
_SERIES = r"ipe|ipn|he ?[abm]?|hp|hss|u[bc]|uk[bc]|up[ne]|pfc|[rsc]hs|is[mlwhj][bc]"
_SURELY_A_SECTION = re.compile(
    "|".join(
        (
            rf"\b(?:{_SERIES}) ?-?[0-9]{{2}}",  # IPE 160
            rf"[0-9] ?(?:{_SERIES})(?![a-z])",  # 310UB40
            r"(?<![\w$])[^\W\d_]{1,6} ?-?[0-9][0-9.,-]* ?[x×х*] ?[0-9]",  # W12X27
            r"[0-9] ?[x×] ?[0-9.]+ ?[x×] ?[0-9]",  # 178x102x19
            r"\b[0-9]{3,4} ?[stufz] ?[0-9]{3}\b",  # 600T125-54
            r"\b[0-9]{2} ?(?:k|lh|dlh|kcs|[бшк])[0-9]{1,2}\b",  # 18K5
        )
    ),
    re.IGNORECASE,
)
#: Letters and a round depth, which a mark may be too: C200-20, C20015, SB 240. B100 is only a mark.
_MAYBE_A_SECTION = re.compile(
    r"[0-9]{3}[CZ][0-9]{2}|[0-9]{1,2}[A-Z]{3}[0-9]{2}|(?!R?EI|AIS[CI]|ASTM|ACI|EN|BS|DIN|ISO|CSA)"
    r"(?![^\W\d_]-?[0-9]{3}$)[^\W\d_]{1,8} ?-?[0-9]{2}[05](?:[0-9]{2}| ?[-/] ?[0-9][0-9.,/-]*| ?[^\W\d_]{1,2})?"
)
_OTHER_SHAPES = {
    "Z": "z zs zb zed zee zeta",
    "sigma": "sigma sig σ",
    "hat": "hat tophat omega ω",
    "box": "box tube hss rhs shs",
    "angle": "angle",
}
_SHAPE_OF = {word: shape for shape, words in _OTHER_SHAPES.items() for word in words.split()}
#: How far the next size may lie from what was written, and still be worth naming.
_NEAR = 0.25


def without_family(text: str, catalogue: Catalogue) -> str:
    """W10X12 for `W-Wide Flange: W10X12`. Any other text is as it was."""
    family, colon, size = text.rpartition(":")
    is_plain = colon and _PLAIN_FAMILY.issuperset(re.findall(r"[^\W_]+", family.casefold()))
    return size.strip() if is_plain and catalogue.find(size) else text


def stock_name(text: str, catalogue: Catalogue) -> str | None:
    found = catalogue.find(without_family(text, catalogue))
    return found[0] if found else None


def stock_within(text: str, catalogue: Catalogue) -> str | None:
    """A stock name that stands among other words."""
    parts = re.split(r"""[\s:;,()\[\]_]+""", text[:200])
    near = (*parts, *(piece for part in parts for piece in re.split("[-/]", part)))
    return next((found[0] for found in map(catalogue.find, near) if found), None)


def stock_but_for_marks(text: str, catalogue: Catalogue) -> bool:
    """W10-12, for W10X12."""
    return catalogue.find(re.sub(r"(?<=[0-9])[ *_/-](?=[0-9])", "X", text[:80], count=1)) is not None


def look_like_sections(cells: Iterable[str]) -> bool:
    texts = [cell[:200] for cell in cells]
    return any(map(_SURELY_A_SECTION.search, texts)) or (bool(texts) and all(map(_MAYBE_A_SECTION.fullmatch, texts)))


def are_only_sections(cells: Iterable[str]) -> bool:
    """Whether each starts with one, as a remark that mentions one does not."""
    found = [_SURELY_A_SECTION.search(cell[:200]) for cell in cells]
    return bool(found) and all(match and match.start() <= 2 for match in found)


def shape_in_words(text: str) -> str | None:
    """The shape that words such as `Z purlin` or `Sigma` name, if it is not a channel."""
    words = [] if re.search("[0-9]", text) else re.findall(r"[^\W_]+", text[:80].casefold())
    return next((_SHAPE_OF[word] for word in words[:3] if word in _SHAPE_OF), None)


def shape_in_name(name: str) -> str | None:
    """The shape that a name such as Z180-15 or 800Z250-68 gives, if it is not a channel. `Z1` is only a mark."""
    words = re.findall(r"[^\W\d_]+", name[:80].casefold())
    has_sizes = re.search(r"[0-9]{3}|[0-9] ?[x×] ?[0-9]|^[0-9]", name, re.IGNORECASE)
    # In a name that starts as a channel's, a Z is the coating: C200 Z275, C200 AZ150.
    is_coated = re.match(r"(?:c|[0-9]+ ?[cs])[^a-z]", name, re.IGNORECASE)
    words = ["z" if len(word) == 2 and "z" in word else word for word in words]  # a maker's initial beside it
    named = (word for word in words if word in _SHAPE_OF and (len(word) > 2 or (has_sizes and not is_coated)))
    return next((_SHAPE_OF[word] for word in named), None)


def not_a_channel(shape: str) -> str:
    return f"is {'an' if shape[0] in 'aeiou' else 'a'} {shape}, and these sizes are analysed only as a channel"


def nearest_in_size(name: str, known: Iterable[str]) -> str | None:
    """The name that is this one but for its punctuation, or else for one figure that is near."""
    letters, figures = _taken_apart(name)
    misses: dict[str, float] = {}
    known, compact = list(known), name[:80].upper().replace(" ", "")
    if not set(known).isdisjoint(
        compact[:at] + compact[at + 1 :] for at in range(len(compact)) if compact[at].isdigit()
    ):
        return None  # W14X222 may be a slip for W14X22, which is far from the nearest
    for other in known:
        its_letters, its_figures = _taken_apart(other)
        if letters.replace("x", "") != its_letters.replace("x", ""):
            continue
        if "".join(figures) == "".join(its_figures) and (len(figures) < len(its_figures) or figures == its_figures):
            return other
        if len(figures) == len(its_figures):
            unlike = [abs(float(a) / float(b) - 1) for a, b in zip(figures, its_figures, strict=True) if a != b]
            misses |= {other: unlike[0]} if len(unlike) == 1 and unlike[0] <= _NEAR else {}
    # Of two that are near, the one of the same depth is the more alike.
    return min(misses, key=lambda other: (_taken_apart(other)[1][0] != figures[0], misses[other]), default=None)


def _taken_apart(name: str) -> tuple[str, list[str]]:
    text = name[:80].casefold().replace("×", "x")
    return re.sub(r"[\W\d_]", "", text), re.findall(r"[0-9]+(?:\.[0-9]+)?", text)
