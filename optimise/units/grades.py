"""The strengths behind the names of steel grades and concrete classes."""

import re

from solvers.dimensions import KSI

_KSI_GRADES = (33, 36, 37, 40, 42, 45, 50, 55, 60, 65, 70, 75, 80)
_MPA_GRADES = (220, 235, 250, 275, 280, 300, 320, 345, 350, 355, 390, 400, 420, 450, 460, 500, 550)
#: G235 and below are weights of zinc, not strengths.
_SHEET_GRADES = (250, 300, 350, 450, 500, 550)
_ASTM_WITH_ONE_GRADE = {"a992": 50, "a36": 36}
#: What libraries of materials write beside a grade: `Metal - Steel - ASTM A992`, `S355 EN 10025-2`, `A992/A992M`.
_ROUND_A_GRADE = re.compile(
    r"(?<![a-z])(?:structural|steel|metal|concrete|astm)"
    r"|(?:bs )?en ?10[0-9]{3}(?:-[0-9])?(?![0-9])|/ ?a[0-9]+m\b|[():]",
    re.IGNORECASE,
)
#: Cylinder and cube strengths of EN 206's classes.
_CLASSES = "12/15 16/20 20/25 25/30 28/35 30/37 32/40 35/45 40/50 45/55 50/60 55/67 60/75 70/85 80/95 90/105".split()  # noqa: SIM905


def _compact(text: str) -> str:
    return re.sub(r"[\s.,_-]", "", _ROUND_A_GRADE.sub("", text[:80]).casefold())


def steel_strength(text: str) -> float | None:
    """Specified yield stress in MPa, for S355, S350GD+Z, G550, 350W, Q355, B500B, Grade 50, A992 or A572-50."""
    name = _compact(text)
    if name in _ASTM_WITH_ONE_GRADE:
        return round(_ASTM_WITH_ONE_GRADE[name] * KSI, 9)
    in_ksi = re.fullmatch(
        r"(?:a(?:36|529|572|615|653|709|913|992|1003|1011)(?:ss)?(?:grade|gr|st|fy=?)?|grade|gr|st)([0-9]{2})(?:h|ksi)?",
        name,
    )
    # St 37 is an old German steel of 235 MPa, where ST33H and ST50H are ASTM A1003's.
    if in_ksi and int(in_ksi[1]) in _KSI_GRADES and not re.fullmatch("st[0-9]{2}", name):
        return round(int(in_ksi[1]) * KSI, 9)
    in_mpa = re.fullmatch(
        r"(?:[sqb]|grade|gr)([0-9]{3})(?:[a-z][a-z0-9]?(?:\+[a-z]+[0-9]*)?)?|([0-9]{3})(?:w|plus)", name
    )
    if in_mpa and int(in_mpa[1] or in_mpa[2]) in _MPA_GRADES:
        return float(in_mpa[1] or in_mpa[2])
    return next((float(grade) for grade in _SHEET_GRADES if name == f"g{grade}"), None)


def concrete_strength(text: str) -> float | None:
    """Cylinder strength in MPa, for C30/37, RC32/40 or the Australian N32."""
    name = _compact(text)
    if (pair := re.fullmatch(r"(?:r?c)?(([0-9]{2})/[0-9]{2,3})", name)) and pair[1] in _CLASSES:
        return float(pair[2])
    return next((float(grade) for grade in (20, 25, 32, 40, 50) if name == f"n{grade}"), None)


def is_lightweight_class(text: str) -> bool:
    return re.fullmatch(r"lc[0-9]{2}(?:/[0-9]{2})?", _compact(text)) is not None


def names_concrete(text: str) -> bool:
    return bool(concrete_strength(text)) or is_lightweight_class(text) or may_be_cube_strength(text)


def may_be_cube_strength(text: str) -> bool:
    """C30 and M30 name the cube strength in some countries, and the cylinder strength in others."""
    return re.fullmatch(r"(?:c|m|b|grade)[0-9]{2}", _compact(text)) is not None
