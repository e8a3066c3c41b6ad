"""Finds the rows that give the sizes of a Z, a sigma or the like, which would be analysed as a channel."""

import re

from optimise.errors import quoted
from optimise.reading import cells
from optimise.reading.column import Column
from optimise.reading.columns import Columns
from optimise.reading.grid import Sheet
from optimise.units import designations
from solvers.declaration import System

_NAMES = {"name", "designation", "section", "size", "type", "profile"}
_SHAPES = {"shape", "form", "forme", "forma"}
#: A Z under these is a coating or a direction.
_NOT_SHAPES = {"coating", "finish", "zinc", "galv", "galvanising", "zone", "axis", "grid", "mark", "id"}
_CHANNELS = re.compile(r"\b(?:c|cs|cu|u|s|t|cee|channel|lipped|plain|stud|joist|track)\b|^c ?[0-9]", re.IGNORECASE)


def other_shapes(sheet: Sheet, columns: Columns, system: System) -> dict[int, str]:
    """For each such row, its name and why it cannot be analysed."""
    if not (system.catalogue and columns.inputs.keys() & set(system.catalogue.sizes)):
        return {}
    found: dict[int, str] = {}
    for position in [*columns.own, *columns.labels.values()]:
        column = Column(sheet, position)
        said = set(column.in_header.words)
        is_name, is_shape = position in columns.labels.values() or bool(said & _NAMES), bool(said & _SHAPES)
        if position in columns.ignored or said & _NOT_SHAPES or not (is_name or is_shape or _names_shapes(column)):
            continue
        labels = cells.read_labels(sheet.columns[position])
        shapes = {label: shape for label in {*labels} if label and (shape := _shape(label, is_shape))}
        for row, label in enumerate(labels if shapes else ()):
            if label in shapes:
                found[row] = f"({quoted(label)}) {designations.not_a_channel(shapes[label])}"
    return dict(sorted(found.items()))


def _names_shapes(column: Column) -> bool:
    """Whatever its header, a column of C, Z and Sigma does, as does one of C200-20 and Z180-15."""
    named = [cell for cell in column.cells if len(cell) < 30 and (_CHANNELS.search(cell) or _shape(cell, False))]
    return len(named) > len(column.cells) / 2


def _shape(label: str, is_shape: bool) -> str | None:
    """In a column of shapes, a word that we do not know is not taken for a channel."""
    shape = designations.shape_in_words(label) or designations.shape_in_name(label)
    is_unknown = is_shape and label.isalpha() and not _CHANNELS.search(label)
    return shape or ("shape that we do not know" if is_unknown else None)
