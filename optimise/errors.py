"""Errors that a user can mend. The command line prints them without a traceback."""

import difflib
import re
from collections.abc import Iterable

MOST_FAULTS_SHOWN = 50
_SAME_WORD = 0.75


class OptimiseError(Exception):
    """Something outside the program went wrong: a full disk, a cluster out of reach. The message says what to do."""

    exit_code = 2


class InfeasibleError(OptimiseError):
    """What was asked for needs a passing design, and there is none."""

    exit_code = 1


class InputError(OptimiseError, ValueError):
    """A study, a table or an argument is at fault. `faults` holds one message for each fault."""

    def __init__(self, *faults: str) -> None:
        self.faults = faults
        hidden = len(faults) - MOST_FAULTS_SHOWN
        more = [f"... and {hidden:,} more."] if hidden > 0 else []
        super().__init__("\n".join([*faults[:MOST_FAULTS_SHOWN], *more]))


def quoted(text: object) -> str:
    """A user's text, cut short and made safe to print."""
    shown = "".join(character if character.isprintable() else " " for character in str(text)[:61])
    return f'"{shown}"' if len(shown) <= 60 else f'"{shown[:57]}..."'


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    spelling = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word[:80].casefold(), spelling, n=1, cutoff=cutoff)
    return spelling[matches[0]] if matches else None


def misspelt(word: str, known: Iterable[str]) -> str | None:
    """The one name that `word` is a slip of the pen for. With a word added, dropped or changed it is another thing."""
    written = _words(word)
    found = [name for name in known if _is_slip(written, _words(name))]
    exact = [name for name in found if "".join(_words(name)) == "".join(written)]
    return (exact or found)[0] if len(exact or found) == 1 else None


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text[:80].casefold())


def _is_slip(written: list[str], meant: list[str]) -> bool:
    if "".join(written) == "".join(meant) or sorted(written) == sorted(meant):
        return bool(written)
    return len(written) == len(meant) and all(map(_is_same_word, written, meant))


def _is_same_word(written: str, meant: str) -> bool:
    """In a short word, a first letter or a figure, one change makes another word: fu, weight, 54."""
    if written.removesuffix("s") == meant.removesuffix("s"):
        return True
    if len(meant) < 4 or written[0] != meant[0] or not (written + meant).isalpha():
        return False
    is_cut_short = len(written) >= 3 and meant.startswith(written)
    return is_cut_short or difflib.SequenceMatcher(None, written, meant).ratio() >= _SAME_WORD


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    names = list(known)
    match = misspelt(word, names)
    return f"Did you mean {match}?" if match else otherwise or f"Use one of: {', '.join(names)}."
