"""Looks up systems, inputs and outputs by the names that users write."""

from functools import cache

from optimise.errors import InputError, quoted, suggestion
from solvers.declaration import Input, Output, System
from solvers.dimensions import NUMBER
from solvers.systems import SYSTEMS

#: Columns that every table has, beside the system's own.
VERDICT_COLUMNS = ("utilisation", "governing", "feasible", "meets_requirements", "extrapolated")


def find_system(name: str) -> System:
    key = str(name).strip().casefold()
    if key not in SYSTEMS:
        raise InputError(f"{quoted(name)} is not a system. {suggestion(key, SYSTEMS)}")
    return SYSTEMS[key]


def input_names(system: System) -> list[str]:
    return [*([system.catalogue.key] if system.catalogue else []), *system.input]


@cache
def numeric(system: System) -> dict[str, Input | Output]:
    """Everything that a study may minimise, maximise or require."""
    return {
        **{item.name: item for item in system.inputs if not item.choices},
        **system.output,
        **{check.column: Output(check.column, NUMBER, check.meaning) for check in system.checks},
        "utilisation": Output("utilisation", NUMBER, "The largest utilisation"),
    }


def owners(name: str) -> list[str]:
    """The systems that have an input of this name."""
    return [system.name for system in SYSTEMS.values() if name in input_names(system)]


def not_an_input(name: str, system: System) -> str:
    listing = f"`optimise systems {system.name}` lists its inputs."
    if others := owners(name):
        return f"{name} is an input of {' and '.join(others)}, not of {system.name}. {listing}"
    if name in numeric(system):
        return f"{name} is an output of {system.name}, so it cannot be set. To limit it, put it under require."
    return f"{quoted(name)} is not an input of {system.name}. {suggestion(name, input_names(system), listing)}"
