"""The quantities of a system that a study may name."""

from functools import lru_cache

from solvers.declaration import Input, Output, Role, System, phrases_in
from solvers.dimensions import NUMBER

#: Columns that every table has, beside the system's own.
VERDICT_COLUMNS = ("utilisation", "governing", "feasible", "meets_requirements", "extrapolated")


@lru_cache(maxsize=256)
def numeric(system: System) -> dict[str, Input | Output]:
    """Everything that a study may minimise, maximise or require."""
    return {
        **{item.name: item for item in system.inputs if not item.choices},
        **{item.name: item for item in system.outputs if not item.choices},
        **{
            check.column: Output(
                check.column, check.label, NUMBER, check.meaning, role=Role.SHARE, aliases=check.aliases
            )
            for check in system.checks
        },
        "utilisation": Output("utilisation", "utilisation", NUMBER, "The largest utilisation", role=Role.SHARE),
    }


def quantity_called(text: str, system: System) -> str | None:
    """The one quantity whose label or alias this is. An output comes before the check of the same name."""
    phrase = " ".join(text.casefold().replace("_", " ").split())
    for group in (system.output, numeric(system)):
        found = [
            name
            for name, item in group.items()
            if name in numeric(system) and phrase in (item.label.casefold(), *phrases_in(item.aliases.sure))
        ]
        if found:
            return found[0] if len(found) == 1 else None
    return None
