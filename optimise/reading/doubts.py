"""Why a column cannot be passed over as the user's own. Ignoring an input could turn a fail into a pass."""

import re
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from optimise.errors import misspelt, nearest
from optimise.naming.newer_names import newer_names
from optimise.naming.systems import input_names, not_an_input
from optimise.reading import vocabulary
from optimise.reading.column import Column
from optimise.reading.headers import Phrase, starting_name, words
from optimise.reading.subjects import Subject
from optimise.units import designations, grades, spellings
from optimise.units.quantities import span_divisor
from solvers.declaration import Input, Role, System
from solvers.dimensions import FORCE, LINE_LOAD, MOMENT, NUMBER
from solvers.systems import SYSTEMS

_NEAR_MISS = 0.8
_SLIP = 0.9
_TWO_SIZES = re.compile(r"[0-9]+ ?[x×] ?[0-9]+ ?(?:mm)?", re.IGNORECASE)

_FLOOR_LOAD_UNITS = (
    "kpa",
    "kn_m2",
    "pa",
    "n_m2",
    "psf",
    "lb_ft2",
    "lbs_ft2",
    "lbf_ft2",
    "ksf",
    "kgf_m2",
    "dan_m2",
    "tf_m2",
)
_LOAD_WORDS = {"load", "ll", "dl", "sdl", "sidl", "tl", "live", "dead", "imposed", "superimposed", "qk", "gk", "udl"}
_LOAD_WORDS |= {"snow", "finishes"}
#: With the unit of a load, these name one too.
_LOADING_THINGS = {"wall", "partition", "cladding", "facade", "finishes", "screed", "ceiling", "services", "equipment"}
_LOADING_THINGS |= {"plant", "snow", "wind", "storage", "point", "wheel", "concentrated", "p", "q", "pu", "f"}
_STRENGTH_WORDS = {"capacity", "resistance", "strength", "allowable", "permissible"}
_RESULT_WORDS = {"shear", "steel", "carbon", "uplift", "tension", "bearing", "crippling"}
_RESULT_WORDS |= {"v", "vu", "va", "vn", "ved", "vrd", "r", "ru", "ra", "rn", "qn", "bolt", "screw", "weld"}
#: Sizes of these are the user's own, however like an input's their names are.
_OTHER_THINGS = {"screw", "bolt", "weld", "fastener", "bridging", "blocking", "cut", "stock"}
_LABEL_WORDS = {"case", "combination", "combo", "id", "no", "number", "ref", "type", "category", "class", "note"}
_LABEL_WORDS |= {"notes", "deflection", "ratio", "date", "path", "sheet", "zone", "pattern"}


def names_a_load(said: Phrase, cells: Sequence[str], system: System) -> bool:
    """`said` has the unit of the header, or else of the cells."""
    spelt, unit, subject = set(vocabulary.spelt_out(said.words)), said.unit, Subject(said.words)
    # A reaction comes out of a floor, but goes into a column.
    is_floor = system.span is not None
    if not cells or spelt & _STRENGTH_WORDS or (is_floor and subject.is_reaction):
        return False
    if not unit:
        return bool(spelt & _LOAD_WORDS) and not spelt & _LABEL_WORDS and any(text[:1].isdecimal() for text in cells)
    is_spread = unit in _FLOOR_LOAD_UNITS or spellings.is_unit_of(unit, LINE_LOAD)
    is_force, is_moment = spellings.is_unit_of(unit, FORCE), spellings.is_unit_of(unit, MOMENT)
    is_weight = any(unit in table for table in spellings.WEIGHTS.values())
    if spelt & (_LOAD_WORDS | _LOADING_THINGS):
        return is_spread or is_force or is_weight or (is_moment and not is_floor)
    is_shapes_weight = spelt == {"w"} and unit == "lb_ft"  # in AISC's tables
    if spelt & _RESULT_WORDS or subject.is_own_weight or is_shapes_weight:
        return False
    return is_spread or is_force or (is_moment and not is_floor)


def holds_an_input(
    said: Phrase, cells: Sequence[str], system: System, known: Collection[str]
) -> tuple[str, str] | None:
    """What the cells hold, whatever their header, and the input that it is, if no other column gives that."""
    tests: dict[Role, tuple[str, Callable[[str], object]]] = {
        Role.STEEL_GRADE: ("steel grades", lambda cell: len(cell) > 3 and grades.steel_strength(cell)),
        Role.CONCRETE_GRADE: (
            "concrete classes",
            lambda cell: "/" in cell and cell[0].isalpha() and grades.names_concrete(cell),
        ),
        Role.SPAN_RATIO: ("deflection limits", lambda cell: (span_divisor(cell) or "").isdecimal()),
    }
    if not {"existing", "hole", "opening", "plate"}.intersection(said.words):
        tests[Role.OVERALL_SIZE] = ("a width and a depth, which need a column each", _TWO_SIZES.fullmatch)
    for role, (what, test) in tests.items():
        item = system.main_input(role)
        if item and item.name not in known and sum(map(bool, map(test, cells))) > len(cells) / 2:
            return f"holds {what}", item.name if item.has(Role.STEEL_GRADE | Role.CONCRETE_GRADE) else "INPUT"
    return None


def loads_measured_in(unit: str, system: System) -> list[str]:
    in_service = system.inputs_of(Role.LOAD)
    return [item.name for item in in_service if spellings.can_give(unit, item.dimension)]


class Likeness(NamedTuple):
    fault: str
    question: str = ""  # which input may have been meant
    has_wrong_unit: bool = False


def like_an_input(column: Column, system: System, read: Collection[str]) -> Likeness | None:
    """What the header is too much like. `read` holds the inputs that have a column."""
    spelt, cells = words(column.header), column.cells
    stem, unit = _without_unit(spelt)
    if _OTHER_THINGS.intersection(stem.split("_")) and not (unit and stem in system.input):
        return None
    for other in SYSTEMS.values():
        foreign = other.input.get(stem)
        if (
            foreign
            and stem not in system.input
            and not foreign.has(Role.PRICE)
            and spellings.is_unit_of(unit, foreign.dimension)
        ):
            return Likeness(f"is not read: {not_an_input(stem, system)}")
    name, rest = starting_name(spelt, system.input)
    is_choice = bool(name and system.input[name].choices)
    may_be_values = is_choice or not cells or any(map(str.isdecimal, "".join(cells)))
    if name and (spellings.dimension_of(rest) or (name not in read and name not in newer_names() and may_be_values)):
        fault = f'names {name}, but "{rest[:40]}" is not its unit. {_how_to_give(system.input[name])}'
        return Likeness(fault, has_wrong_unit=True)
    meant = None if name else _near_miss(stem, unit or column.said.unit, system, read)
    if meant is None or (meant in read and not unit) or not _could_give(column, meant, system):
        return None
    if misspelt(stem, input_names(system)) != meant:
        return Likeness("is not an input, but is named much like one.")
    return Likeness("is not an input.", f"Did you mean {'_'.join(filter(None, [meant, unit]))}?")


def _how_to_give(item: Input) -> str:
    """Never by a new header alone, which would keep the numbers and swap their unit."""
    if item.dimension is NUMBER:
        return f"If it is that input, name it {item.name}."
    return f"If it is that input, give it in {item.dimension.symbol}, under {item.column}."


def _could_give(column: Column, name: str, system: System) -> bool:
    """`Selection`, holding yes and no, is no misspelt section."""
    cells, item = column.cells, system.input.get(name)
    if item and item.choices:
        return item.kind == "flag" or not column.is_yes_or_no
    if item is None:
        stock = (designations.stock_within(cell, system.catalogues[name]) for cell in cells)
        return not cells or any(stock) or designations.look_like_sections(cells)
    return not cells or any(map(str.isdecimal, "".join(cells))) or (item.has(Role.PROPS) and column.is_yes_or_no)


def _near_miss(stem: str, unit: str, system: System, read: Collection[str]) -> str | None:
    """A force cannot be a section, however it is spelt."""
    possible = [
        name
        for name in input_names(system)
        if not unit or (name in system.input and spellings.can_give(unit, system.input[name].dimension))
        if not (name in system.input and system.input[name].has(Role.PRICE))
    ]
    # A table's own columns may be like the newer names, so those need the unit too, or a mere slip of the pen.
    meant = nearest(stem, [name for name in possible if name in newer_names()], _NEAR_MISS if unit else _SLIP)
    meant = meant or nearest(stem, [name for name in possible if name not in newer_names()], _NEAR_MISS)
    # `total_length` is not a misspelt `tab_length`, though most of their letters agree.
    first_words = (text.partition("_")[0] for text in (stem, meant or ""))
    if meant and "_" in stem and "_" in meant and not nearest(next(first_words), first_words):
        meant = None
    absent = (item for item in system.inputs if item.name not in read)
    likely = (item for item in absent if item.name not in newer_names() or item.has(Role.LOAD | Role.OTHER_LOAD))
    return meant or next((item.name for item in likely if _overlaps(stem, unit, item)), None)


def _without_unit(spelt: str) -> tuple[str, str]:
    parts = spelt.split("_")
    for cut in range(1, len(parts)):
        if spellings.dimension_of(unit := "_".join(parts[cut:])):
            return "_".join(parts[:cut]), unit
    return spelt, ""


def _overlaps(stem: str, unit: str, item: Input) -> bool:
    """`design_live_load_kpa`, for `live_load_kpa`."""
    measures_it = item.dimension is not NUMBER and spellings.is_unit_of(unit, item.dimension)
    return measures_it and (item.name.startswith(f"{stem}_") or f"_{item.name}_" in f"_{stem}_")
