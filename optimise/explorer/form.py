"""What the page needs to lay out a study's fields."""

from typing import Any

from optimise.explorer.subject import Subject
from optimise.naming.quantities import numeric
from optimise.units.display import shown_in
from optimise.units.quantities import write_input
from solvers.declaration import Role, System

_OWN_SPAN = "Each design is for its own span, and can fail at a shorter one."


def _map_sides(system: System) -> dict[str, str | None]:
    sides = {"across": system.length, "up": system.main_input(Role.LIVE_LOAD)}
    return {side: item.name if item else None for side, item in sides.items()}


def form_of(subject: Subject) -> dict[str, Any]:
    system = subject.study.system
    usual = (system.steel, system.main_output(Role.COST), system.main_output(Role.CARBON))
    inputs = {
        item.name: {
            "label": item.label,
            "meaning": item.meaning.replace("`", ""),
            "unit": shown_in(item, subject.units).symbol,
            "per": f", {item.per}" if item.per else "",  # a price has no unit of its own to show
            "choices": item.choices,
            "default": None if item.default is None else write_input(item.default, item),
        }
        for item in system.inputs
    }
    return {
        "name": subject.study.name,
        "units": subject.units,
        "study": subject.document,
        "inputs": inputs,
        "catalogues": {key: found.meaning for key, found in system.catalogues.items()},
        "quantities": {name: item.meaning.replace("`", "") for name, item in numeric(system).items()},
        "map_sides": _map_sides(system),
        "map_notes": {item.name: _OWN_SPAN for item in system.inputs_of(Role.SPAN)},
        "examples": {"minimise": ", ".join(item.name for item in usual if item)},
    }
