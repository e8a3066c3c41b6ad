"""Makes each symbol of a sheet stand for one value: by load, duration and so on, and failing that by number."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count

from solvers.symbols import Tag
from solvers.working.expressions import Quantity, Tags

_FAMILIES = tuple(dict.fromkeys(tag.family for tag in Tag))


def inherited_tags(sources: Iterable[Quantity]) -> Tags:
    """A tag is passed on only if no source contradicts it."""
    tags: Tags = {}
    for source in sources:
        for family, tag in source.tags.items():
            tags[family] = tag if tags.get(family, tag) is tag else None
    return tags


def _extend(quantity: Quantity, subscript: str) -> None:
    head, slash, tail = quantity.symbol.partition("/")
    quantity.symbol = f"{head}{',' if '_' in head else '_'}{subscript}{slash}{tail}"


def _show(quantity: Quantity, family: str) -> None:
    tag = quantity.tags.get(family)
    if tag and not quantity.is_input and tag.subscript not in quantity.symbol.partition("_")[2].split(","):
        _extend(quantity, tag.subscript)
        quantity.situation += f", {tag.words}"


def _clashes(quantities: list[Quantity]) -> list[list[Quantity]]:
    groups = defaultdict(list)
    for quantity in quantities:
        groups[quantity.symbol].append(quantity)
    return [group for group in groups.values() if len(group) > 1]


def make_distinct(quantities: list[Quantity]) -> None:
    """Numbers are given in the order of the list. An input always keeps its symbol."""
    for quantity in quantities:
        if quantity.shows_load:
            _show(quantity, "load")
        _show(quantity, "cracking")  # since a result such as `frequency` may be of the uncracked floor
    for family in reversed(_FAMILIES):
        for group in _clashes(quantities):
            if len({quantity.tags.get(family) for quantity in group}) > 1:
                for quantity in group:
                    _show(quantity, family)
    taken = {quantity.symbol for quantity in quantities}
    for group in _clashes(quantities):
        numbers = count(1)
        for quantity in (quantity for quantity in group if not quantity.is_input):
            plain = quantity.symbol
            while quantity.symbol in taken:
                quantity.symbol = plain
                _extend(quantity, str(next(numbers)))
            taken.add(quantity.symbol)
