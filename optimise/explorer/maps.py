"""The best design at each pair of values of two inputs, whether the study fixes them, varies them or omits them."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from optimise.errors import InputError, quoted
from optimise.evaluation.positions import nearest_indices
from optimise.evaluation.row_values import rows_of
from optimise.evaluation.solving import designs_table
from optimise.explorer.fields import FieldError, at_field
from optimise.explorer.question import Question
from optimise.explorer.subject import document_of
from optimise.explorer.work import Work
from optimise.naming.quantities import numeric
from optimise.naming.systems import not_an_input
from optimise.search.resolving import solve_from
from optimise.study.model import Axis, Study
from optimise.study.writer import written_value
from optimise.tabulating.run_tables import confirmed
from optimise.units.as_written import tidied
from optimise.units.display import number, shown_in
from optimise.units.quantities import is_valid, parse_input
from optimise.views.charts.sampled import evenly
from optimise.views.pages.design_card import governing_limits
from optimise.views.words import of_verdicts, own_words

MOST_A_SIDE = 15
_BY_DEFAULT = 8
_SHARES = (0.5, 0.75, 1.0, 1.25, 1.5, 2.0)  # of a fixed input's value
_SIDES = ("up", "across")  # the last axis of a study's cases changes fastest


def best_over(question: Question, known: pd.DataFrame, work: Work) -> dict[str, Any]:
    study = _as_cases(question)
    campaign = solve_from(study, nearest_indices(study, known), work, work.should_stop)
    cases = range(study.case_count)
    table = designs_table(study, cases, np.concatenate([campaign.findings[case].best.indices for case in cases]))
    passes = np.array([len(campaign.findings[case].front) > 0 for case in cases])
    confirmed(table[passes])
    item = numeric(study.system)[study.objectives[0].name]
    unit, cells = shown_in(item, question.units), []
    for case, (row, limit) in enumerate(zip(rows_of(table), governing_limits(study, table), strict=True)):
        best = campaign.findings[case].best.indices[0]
        cells.append(
            {
                "best": float(row[item.column]) if passes[case] else None,
                "governing": limit,
                "proved": campaign.is_proved(case),
                "design": {
                    axis.name: written_value(study, axis, at) for axis, at in zip(study.vary, best, strict=True)
                },
                "text": number(row[item.column] / unit.size) if passes[case] else "",
                "note": ", ".join(of_verdicts.failures(study, row, question.units)),
            }
        )
    sides = {
        side: {"input": axis.name, "values": [written_value(study, axis, at) for at in range(len(axis))]}
        for side, axis in zip(_SIDES, study.cases[-2:], strict=True)
    }
    width = len(study.cases[-1])
    rows = [cells[start : start + width] for start in range(0, len(cells), width)]
    return {**sides, "column": item.column, "title": unit.label(item.name), "proved": campaign.proved, "cells": rows}


def _as_cases(question: Question) -> Study:
    """The study whose cases are the map's cells."""
    one = question.study.only_case(question.case)
    first, second = sides = [_side(question, side) for side in _SIDES]
    if first.name == second.name:
        raise FieldError(("up", f"{first.name} is on both sides of the map. Choose two inputs."))

    def others(axes: tuple[Axis, ...]) -> tuple[Axis, ...]:
        return tuple(axis for axis in axes if axis.name not in (first.name, second.name))

    cases = (*others(one.cases), *sides)
    study = replace(one, given=others(one.given), cases=cases, vary=others(one.vary), baseline=())
    # Read as a study is, so that an input which needs another, or applies to no design, is refused in the same words.
    try:
        question.read(document_of(study), study.name)
    except FieldError as error:
        places = ("up" if field == f"cases.{first.name}" else "across" for field in error.fields)
        raise FieldError(*zip(places, error.faults, strict=True)) from None
    return replace(study, objectives=study.objectives[:1])


def _side(question: Question, side: str) -> Axis:
    asked, study = question.body.get(side), question.study
    asked = {"input": asked} if isinstance(asked, str) else asked
    with at_field(side):
        if not (
            isinstance(asked, dict) and isinstance(asked.get("input"), str) and asked.keys() <= {"input", "values"}
        ):
            raise InputError(f'{side} names an input, as in "span" or {{"input": "span", "values": ["4 m", "5 m"]}}.')
        name, texts = asked["input"], asked.get("values")
        own = next((axis for axis in study.axes if name == axis.name or name in axis.values), None)
        if own and own.name != name:
            raise InputError(f"{name} is set by {own.name}, so it cannot change alone. Choose {own.name}.")
        if name in study.system.ties:
            raise InputError(f"{name} is tied to other inputs. Choose one of those.")
        if own is None and name not in study.system.input:
            raise InputError(not_an_input(name, study.system))
        if texts is None:
            if own and (own.labels or len(own) > 1):
                return _thinned(study, own)
            texts = _around(question, name, own)
        if not (isinstance(texts, list) and 1 <= len(texts) <= MOST_A_SIDE):
            raise InputError(f"the values of {name} are a list of 1 to {MOST_A_SIDE}.")
        return _listed(study, name, own, list(dict.fromkeys(map(str, texts))))


def _thinned(study: Study, axis: Axis) -> Axis:
    count = len(axis) if len(axis) <= _BY_DEFAULT + 2 else _BY_DEFAULT
    positions = evenly(len(axis), count).tolist()
    return replace(axis.taking(positions), written=tuple(written_value(study, axis, at) for at in positions))


def _around(question: Question, name: str, own: Axis | None) -> list[str]:
    item = question.study.system.input[name]
    if item.choices:
        return list(item.choices)
    value = float(own.values[name][0]) if own else item.default
    if item.kind == "integer":
        return [str(int(item.valid[0]) + step) for step in range(4) if is_valid(item, item.valid[0] + step)]
    if not value:
        raise InputError(f"{name} has no value to start from. List the values to try.")
    unit = own_words.unit_of(own, item, question.units) if own else shown_in(item, question.units)
    return [unit.format(share * value, 6 if share == 1 else 3) for share in _SHARES if is_valid(item, share * value)]


def _listed(study: Study, name: str, own: Axis | None, texts: list[str]) -> Axis:
    if own and own.labels:
        if absent := [text for text in texts if text not in own.labels]:
            raise InputError(f"{name} has no row {quoted(absent[0])}. Use the names that the study lists.")
        return own.taking([own.labels.index(text) for text in texts])
    item = study.system.input[name]
    values = np.array([parse_input(text, item) for text in texts], dtype=float)
    return Axis(name, {name: values}, written=() if item.choices else tuple(map(tidied, texts)))
