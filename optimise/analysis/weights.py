"""Reads a table of sales volumes into a weight for each case."""

import logging
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from optimise.errors import InputError
from optimise.naming.systems import input_names
from optimise.reading import cells, headers
from optimise.reading.columns import classify
from optimise.reading.frames import as_frame, from_frame
from optimise.reading.grid import Sheet
from optimise.reading.spreadsheet import read_sheet
from optimise.study.model import Study
from solvers.compiler.kernel import Floats
from solvers.declaration import Input
from solvers.dimensions import NUMBER

log = logging.getLogger(__name__)

Weights: TypeAlias = str | os.PathLike[str] | pd.DataFrame | Mapping[str, Any]

_WEIGHT_WORDS = {"weight", "weights", "volume", "volumes", "sales", "share", "quantity"}
_WEIGHT = Input("weight", "weight", NUMBER, "", (0, 1e15))
_CASE = Input("case", "case", NUMBER, "", (0, 1e9), kind="integer")
_MATCH = 1e-3  # a span typed as 19.69 ft is the case of 6 m


def _is_weight(name: str) -> bool:
    return not _WEIGHT_WORDS.isdisjoint(name.split("_"))


def read_weights(source: Weights | None, study: Study) -> Floats:
    """Rows name cases by number or by their inputs. One that leaves an input out weighs every case that it fits."""
    if source is None:
        return np.ones(study.case_count)
    if isinstance(source, str | os.PathLike):
        sheet = read_sheet(Path(source), study.system, _is_weight)
    else:
        sheet = from_frame(as_frame(source), "weights")
    if sheet.hidden:
        log.warning(f"{sheet.source}: {sheet.hidden}")
    volumes, keys = _read_columns(sheet, study)
    numbers = np.arange(study.case_count)
    of_cases = {
        name: np.broadcast_to(value, len(numbers))
        for name, value in (study.values(numbers) | study.labels(numbers) | {"case": numbers}).items()
    }
    if foreign := [name for name in keys if name not in of_cases]:
        raise InputError(
            f"{sheet.source}: the cases do not fix {foreign[0]}, so it cannot name one. Remove that column."
        )

    weights, listed, faults = np.zeros(len(numbers)), np.zeros(len(numbers), bool), []
    for row, volume in enumerate(volumes):
        fits = np.ones(len(numbers), bool)
        for name, column in keys.items():
            fits &= _matching(of_cases[name], column[row], exact=name == "case")
        if np.isnan(volume):
            faults.append(f"{sheet.place(row)}: the weight is blank. Fill it in, with 0 if nothing is sold.")
        elif not fits.any():
            faults.append(f"{sheet.place(row)} matches no case of the study. best.parquet lists the cases.")
        weights[fits] += volume
        listed |= fits
    if faults or not weights.any():
        raise InputError(*faults or [f"{sheet.source}: every weight is 0. Give at least one case some."])
    if not listed.all():
        log.warning(f"{sheet.source} leaves out {(~listed).sum()} of the cases. Those weigh nothing, but are covered.")
    return weights


def _matching(of_cases: Any, value: Any, exact: bool) -> Any:
    if exact or of_cases.dtype == object:
        return of_cases == value
    distance = np.abs(of_cases - value)
    return (distance == distance.min()) & (distance <= _MATCH * abs(value))


def _read_columns(sheet: Sheet, study: Study) -> tuple[Floats, dict[str, Any]]:
    weighing = [place for place, header in enumerate(sheet.headers) if _is_weight(headers.words(str(header)))]
    if len(weighing) != 1:
        raise InputError(f'{sheet.source}: it needs exactly one column of weights. Name it "weight" or "volume".')
    labels = ["case", *(axis.name for axis in study.cases if axis.labels)]
    not_of_cases = set(input_names(study.system)) - {name for axis in study.cases for name in (axis.name, *axis.values)}
    columns = classify(sheet, study.system, labels, {str(sheet.headers[weighing[0]]): None}, set_elsewhere=not_of_cases)
    if columns.taken:
        log.warning(f"{sheet.source}: read {', '.join(columns.taken)}.")
    columns.inputs["weight"] = (weighing[0], "")
    if "case" in columns.labels:
        columns.inputs["case"] = (columns.labels.pop("case"), "")
    declared = study.system.input | {"weight": _WEIGHT, "case": _CASE}
    keys: dict[str, Any] = cells.read_inputs(sheet, columns, declared, cells.decimal_mark(sheet, columns))
    volumes = keys.pop("weight")
    keys |= {name: cells.read_labels(sheet.columns[place]) for name, place in columns.labels.items()}
    if not keys:
        listed = " and ".join(axis.name for axis in study.cases)
        raise InputError(
            f"{sheet.source}: nothing names a case. Add a column case{f', or columns for {listed}' if listed else ''}."
        )
    return volumes, keys
