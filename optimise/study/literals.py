"""Finds the quantities in an expression that are written in several parts, and reads them as a cell or a study does."""

import re
from typing import NamedTuple

from optimise.errors import InputError, quoted
from optimise.units.quantities import FEET, INCHES, parse_quantity
from solvers.dimensions import LENGTH

_FRACTION = r"(?:[0-9]+(?: ?- ?| ))?[0-9]+/[0-9]+"
_ENDS = r"(?![\w.(])"
_FEET_AND_INCHES = re.compile(
    rf"[0-9]+ ?(?P<feet>{FEET}) ?(?P<dash>-?) ?(?P<inches>{_FRACTION}|[0-9]+\.?[0-9]*|\.[0-9]+)"
    rf"(?: ?(?P<mark>{INCHES}){_ENDS}|(?= ?(?:$|[-+),])))",
    re.IGNORECASE,
)
_FRACTION_OF_A_UNIT = re.compile(rf"{_FRACTION} ?(?:{INCHES}|{FEET}){_ENDS}", re.IGNORECASE)


class TwoWaysError(InputError):
    """A hyphen or a stroke could join the parts of one length, or be arithmetic."""


class Length(NamedTuple):
    text: str
    millimetres: float


def length_at(text: str, start: int, is_stored: bool) -> Length | None:
    """Feet and inches, or a fraction of either, that starts here.

    A stored study must open, so what is refused in a new one is there the subtraction that its run made.
    """
    both = _FEET_AND_INCHES.match(text, start)
    found = both or _FRACTION_OF_A_UNIT.match(text, start)
    if not found:
        return None
    written = found[0]
    is_drafted = bool(both and both["feet"] == "'" and both["mark"] in ('"', "''", None))
    is_tight = is_drafted and " -" not in written and "- " not in written
    if both and both["dash"] and not is_tight and "/" not in both["inches"] and float(both["inches"]) > 12:
        return None  # nobody writes a length as 20 ft - 18 in, and a cell refuses it
    # Beside * or /, a subtraction or a division would bind otherwise than one length does.
    is_second = text[:start].rstrip().endswith(("*", "/", "^"))
    is_factor = is_second or text[found.end() :].lstrip().startswith(("*", "/"))
    try:
        if "-" in written and ((both and not is_drafted) or (is_factor and not is_tight)):
            raise _two_ways(written, bool(both))
        if is_second and not both and " " not in written.partition("/")[0]:
            raise TwoWaysError(f"{quoted(written)} could be a size or a division. Put brackets round what you mean.")
        return Length(written, parse_quantity(written, "a length", LENGTH))
    except InputError:
        if is_stored:
            return None
        raise


def _two_ways(written: str, has_feet: bool) -> TwoWaysError:
    before, _, after = (part.strip() for part in written.partition("-"))
    one = f"({before} + {after})" if has_feet else f"{before} {after}"
    return TwoWaysError(
        f"{quoted(written)} could be one length or a subtraction. Write {one} for the length, "
        f"or {before} - ({after}) to subtract."
    )
