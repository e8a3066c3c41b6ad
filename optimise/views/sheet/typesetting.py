"""Sets the sheet's mathematics, in which `_{…}` is a subscript and `^{…}` a power, as HTML or as plain text."""

import re
from html import escape

_SUBSCRIPT, _POWER = re.compile(r"_\{([^{}]*)\}"), re.compile(r"\^\{([^{}]*)\}")
#: A run of letters that is neither a subscript nor the name of a function.
_VARIABLE = re.compile(r"(_\{[^{}]*\}|&\w+;|\b(?:min|max|exp|ln|sin|tanh|sech|floor|ceil|abs)\()|([A-Za-z]+)")
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def _raised_and_lowered(escaped: str) -> str:
    return _POWER.sub(r"<sup>\1</sup>", _SUBSCRIPT.sub(r"<sub>\1</sub>", escaped))


def numbers_as_html(text: str) -> str:
    return _raised_and_lowered(escape(text, quote=False))


def symbols_as_html(text: str) -> str:
    """With variables in italics."""
    return _raised_and_lowered(_VARIABLE.sub(lambda found: found[1] or f"<i>{found[2]}</i>", escape(text, quote=False)))


def as_plain(text: str) -> str:
    def power(found: re.Match[str]) -> str:
        if re.fullmatch("−?[0-9]+", found[1]):
            return found[1].translate(_RAISED)
        return f"^{found[1]}" if re.fullmatch("[0-9.]+", found[1]) else f"^({found[1]})"

    return _POWER.sub(power, _SUBSCRIPT.sub(r"_\1", text))
