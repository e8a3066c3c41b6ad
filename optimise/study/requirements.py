"""Reads what stands under `require`, and refuses a limit that could never bind."""

from collections.abc import Collection, Sequence
from typing import Any

from optimise.errors import InputError, quoted
from optimise.naming.quantities import numeric
from optimise.study.document import Entry, Faults, scalar
from optimise.study.goals import quantity_name
from optimise.study.model import Axis, Requirement
from optimise.units import spellings
from optimise.units.as_written import tidied
from optimise.units.display import shown_in
from optimise.units.quantities import parse_quantity, span_divisor
from solvers.declaration import Input, Role, System
from solvers.dimensions import LENGTH, NUMBER


def read_requirements(
    entry: Entry, system: System, axes: Sequence[Axis], defined: Collection[str], faults: Faults
) -> list[tuple[int, Requirement]]:
    found: list[tuple[int, Requirement]] = []
    for key, (line, limits) in faults.mapping(entry, "require").items():
        if key in defined and key not in numeric(system):
            continue  # its definition is at fault
        with faults.at(line):
            name = quantity_name(key, system)
            if not limits.pairs:
                raise InputError(f"{name} needs a limit. Write {{max: ...}} or {{min: ...}}.")
            written = faults.mapping(limits, f"the limits on {name}", ("min", "max"))
            ends: dict[str, Requirement] = {}
            for end, (end_line, limit) in written.items():
                with faults.at(end_line):
                    text = scalar(limit, end)
                    ends[end] = _requirement(name, end, text, system)
                    if faults.refuses_slips and (
                        why := _never_binds(ends[end], system, axes, defined, len(written) == 1)
                    ):
                        raise InputError(f"the {end} of {name} is {quoted(text)}, which can never bind: {why}")
            if len(ends) == 2 and _cross(ends["min"], ends["max"]):
                raise InputError(f"the min of {name} is above its max, so nothing could meet it. Swap them.")
            found += [(line, ends[end]) for end in sorted(ends)]
    return found


def _cross(low: Requirement, high: Requirement) -> bool:
    if low.divides_span != high.divides_span:
        return False
    return low.limit < high.limit if low.divides_span else low.limit > high.limit


def _requirement(name: str, end: Any, text: str, system: System) -> Requirement:
    item, divisor = numeric(system)[name], span_divisor(text)
    dimension = item.dimension
    if divisor is None or item.has(Role.SPAN_RATIO):
        unit = dimension.suffix if spellings.is_cost(dimension) else None  # like a price, it may be a plain number
        limit = parse_quantity(divisor or text, name, dimension, unit)
        return Requirement(name, end, limit, written="" if unit else tidied(text))
    if dimension is not LENGTH or not system.span:
        own = next((check.limit for check in system.checks if check.column == name), "")
        mend = f"Set {own} under given instead." if own else "Give its own value instead."
        raise InputError(f"{name} is not a floor's length, so {quoted(text)} cannot limit it. {mend}")
    number = parse_quantity(divisor, f"the divisor of {name}'s limit", NUMBER, mark=".")
    if number < 1:
        raise InputError(f"the limit on {name} is {quoted(text)}. Divide the span by 1 or more, as in L/480.")
    return Requirement(name, end, number, divides_span=True)


def _never_binds(
    need: Requirement, system: System, axes: Sequence[Axis], defined: Collection[str], is_alone: bool
) -> str:
    """Why, with a mend. Empty if it can."""
    item, name, limit = numeric(system)[need.name], need.name, need.limit
    if name in defined:  # nothing is known of its range, or even of its sign
        return ""
    if need.divides_span:
        own = next((each for each in system.inputs if each.limits == name and need.end == "max"), None)
        set_to = [axis.values[own.name].min() for axis in axes if own and own.name in axis.values]
        if own and limit < (loosest := set_to[0] if set_to else own.default or 0):
            return f"{own.name} already holds it to L/{loosest:g}. To ease that, set it under given."
        return ""
    lowest, highest = item.valid if isinstance(item, Input) else item.usable
    if need.end == "min":
        always_over = 0 if isinstance(item, Input) else lowest
        # `min: 0` beside a max is a habit, not a slip.
        is_slip = (limit < lowest or limit <= always_over) and (is_alone or limit != 0)
        return f"it is never under {shown_in(item).format(lowest)}. Check the number and its unit." if is_slip else ""
    if limit > 1 and item.has(Role.SHARE):
        meant = f'Write {limit / 100:g}, or "{limit:g} %".' if 5 <= limit <= 100 else "Give a share of 1 or less."
        return f"no passing design is over 1. {meant}"
    if limit > highest:
        return f"no usable design is over {shown_in(item).format(highest)}. Check the number and its unit."
    return ""
