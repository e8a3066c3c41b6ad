"""What the page needs to lay out a study's fields."""

import re
from typing import Any

from optimise.explorer.subject import Subject
from optimise.units.display import shown_in
from optimise.units.names import numeric
from optimise.units.quantities import write_input

_LOADS = ("live_load", "axial_live")
_MAP_NOTES = {"span": "Each design is for its own span, and can fail at a shorter one."}


def form_of(subject: Subject) -> dict[str, Any]:
    system = subject.study.system
    inputs = {
        item.name: {
            "meaning": item.meaning.replace("`", ""),
            "unit": shown_in(item, subject.units).symbol,
            "per": "".join(re.findall(r", a (?:kg|m³)$", item.meaning)),  # a price has no unit of its own to show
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
        "map_sides": {"across": system.inputs[0].name, "up": next((name for name in _LOADS if name in inputs), None)},
        "map_notes": {name: note for name, note in _MAP_NOTES.items() if name in inputs},
        "examples": {"minimise": "steel, cost, carbon"},
    }
