"""Errors that a user can mend. The command line prints them without a traceback."""

import difflib
from collections.abc import Iterable

MOST_FAULTS_SHOWN = 50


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


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    names = list(known)
    match = nearest(word, names)
    return f"Did you mean {match}?" if match else otherwise or f"Use one of: {', '.join(names)}."
