"""Plain-text layout for the terminal. Nothing here interprets markup, so a user's text is printed as it is."""

import shutil
import textwrap
from collections.abc import Iterable, Sequence


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(letter if letter.isprintable() else " " for letter in text)


def paragraph(text: str, first: str = "", rest: str | None = None) -> str:
    width = max(60, min(shutil.get_terminal_size((120, 24)).columns, 120))
    hanging = " " * len(first) if rest is None else rest
    return textwrap.fill(
        printable(text),
        width,
        initial_indent=first,
        subsequent_indent=hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table(headers: Sequence[str], rows: Iterable[Sequence[str]], indent: str = "") -> str:
    lines = [[printable(str(cell)) for cell in row] for row in ([headers, *rows] if headers else rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    if headers:
        lines.insert(
            1, ["-" * (width if place < len(widths) - 1 else len(headers[-1])) for place, width in enumerate(widths)]
        )
    return "\n".join((indent + "  ".join(map(str.ljust, line, widths))).rstrip() for line in lines)
