"""What `why` prints."""

from optimise.views.listing import Table
from optimise.views.plain_text import paragraph, table
from optimise.views.tables.why_tables import Why

_MOST_CASES_IN_FULL = 3
_MOST_CASES_LISTED = 100


def printed(cases: list[Why]) -> str:
    if len(cases) <= _MOST_CASES_IN_FULL:
        return "\n\n\n".join("\n\n".join([_heading(why), *map(_with_long_ends, why.tables)]) for why in cases)
    more = len(cases) - _MOST_CASES_LISTED
    ending = (f"... and {more:,} more. " if more > 0 else "") + "For a case's tables, see the report or give --case."
    return "\n\n".join([*map(_heading, cases[:_MOST_CASES_LISTED]), ending])


def _heading(why: Why) -> str:
    return f"{paragraph(why.title)}\n{paragraph(' '.join(why.findings), '  ')}"


def _with_long_ends(part: Table) -> str:
    """The last column is too long for a terminal, so it goes under its row."""
    header, rule, *rows = table(part.headers[:-1], [row[:-1] for row in part.rows], "    ").splitlines()
    lines = [f"{line}\n{paragraph(row[-1], '        with ')}" for line, row in zip(rows, part.rows, strict=True)]
    return "\n".join(filter(None, [f"  {part.title}", paragraph(part.note, "    "), header, rule, *lines]))
