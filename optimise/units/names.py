"""Looks up systems, inputs and outputs by the names that users write."""

from dataclasses import replace
from functools import cache, lru_cache
from typing import TypeVar

from optimise.errors import InputError, quoted, suggestion
from solvers.declaration import Input, Output, Role, System
from solvers.dimensions import NUMBER
from solvers.systems import SYSTEMS

Item = TypeVar("Item", Input, Output)

#: Columns that every table has, beside the system's own.
VERDICT_COLUMNS = ("utilisation", "governing", "feasible", "meets_requirements", "extrapolated")
#: Names that came after `define` did, so that studies may define them as their own.
DEFINABLE_NAMES = frozenset(
    ("vibration_method", "connector_slip_capacity", "fy_counted", "point_deflection", "bars_across", "bars_along")
)
#: Names that the first release left free, so that studies and tables may hold them as their own.
SHARED_NAMES = DEFINABLE_NAMES | frozenset(
    """
    partition_load concentrated_load concentrated_patch line_dead_load line_live_load live_load_reduction
    dead_load_factor live_load_factor dead_only_factor construction_load form_load ponding prop_bearing
    braced_props pour_height
    vibration_dead_load deflection_basis mesh_stock mesh_cover deck_profile deck_spans composite_deck deck_web_angle
    deck_mass deck_sagging_modulus deck_hogging_modulus deck_inertia deck_shear_strength
    extrapolation mesh_sheet mesh_depth ponded_depth crippling_capacity stirrup_diameter stirrup_spacing
    steel_price mesh_price deck_price concrete_price connector_price cost cost_per_m2 cost_per_m
    steel_in_member steel_in_connectors steel_in_deck steel_in_mesh steel_in_stirrups
    connector_slip tested_fc tested_thickness
    """.split()  # noqa: SIM905
)


def is_price(item: Input) -> bool:
    return item.name.endswith("_price")


def find_system(name: str) -> System:
    key = str(name).strip().casefold()
    if key not in SYSTEMS:
        raise InputError(f"{quoted(name)} is not a system. {suggestion(key, SYSTEMS)}")
    return SYSTEMS[key]


def input_names(system: System) -> list[str]:
    return [*system.catalogues, *system.input]


@cache
def making_room(system: System, taken: frozenset[str]) -> System:
    """The system, with `_input` or `_output` after those of its columns that the user has taken."""
    if not taken:
        return system
    return replace(
        system,
        inputs=tuple(replace(i, renamed=f"{i.column}_input") if i.column in taken else i for i in system.inputs),
        outputs=tuple(replace(o, renamed=f"{o.column}_output") if o.column in taken else o for o in system.outputs),
    )


@lru_cache(maxsize=64)
def giving_way(system: System, defined: frozenset[str]) -> System:
    """The system, with `_input` or `_output` after those of its newer names that a study defines."""

    def moved(item: Item, ending: str) -> Item:
        if item.name not in DEFINABLE_NAMES or defined.isdisjoint((item.name, item.column)):
            return item
        return replace(item, name=item.name + ending, first_name=item.name, renamed=item.column + ending)

    inputs = tuple(moved(item, "_input") for item in system.inputs)
    outputs = tuple(moved(item, "_output") for item in system.outputs)
    is_same = (inputs, outputs) == (system.inputs, system.outputs)
    return system if is_same else replace(system, inputs=inputs, outputs=outputs)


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


def owners(name: str) -> list[str]:
    """The systems that have an input of this name."""
    return [system.name for system in SYSTEMS.values() if name in input_names(system)]


def not_an_input(name: str, system: System) -> str:
    listing = f"`optimise systems {system.name}` lists its inputs."
    if others := owners(name):
        return f"{name} is an input of {' and '.join(others)}, not of {system.name}. {listing}"
    if name in numeric(system) or name in system.output:
        return f"{name} is an output of {system.name}, so it cannot be set. To limit it, put it under require."
    by_column = {item.column: item.name for item in system.inputs}
    hint = suggestion(by_column.get(name, name), input_names(system), listing)
    return f"{quoted(name)} is not an input of {system.name}. {hint}"
