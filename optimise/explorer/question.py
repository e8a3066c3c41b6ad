"""A request, checked: the study with its changes, a case of it, and perhaps one design."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from optimise.errors import quoted, suggestion
from optimise.evaluation.solving import designs_table
from optimise.explorer.fields import FieldError, patched, reading
from optimise.explorer.subject import Subject
from optimise.study.baseline import baseline_study, read_baseline
from optimise.study.model import Search, Study
from optimise.study.reader import read_sent_study
from optimise.units.display import Units

MOST_VALUES = 100_000  # on all of a study's axes together
_KEYS = ("changes", "case", "units")
_MOST_PROJECT_LETTERS = 200


class Question:
    def __init__(self, subject: Subject, body: Any, also: tuple[str, ...] = ()) -> None:
        """`also` are the further keys that this kind of request may have."""
        if not isinstance(body, dict):
            raise FieldError(("", 'Send a JSON object, such as {"changes": {"given": {"INPUT": "3 kPa"}}}.'))
        if unknown := [key for key in body if key not in (*_KEYS, *also)][:5]:
            hints = (suggestion(key, (*_KEYS, *also)) for key in unknown)
            raise FieldError(*(("", f"{quoted(key)} is not a key of this request. {next(hints)}") for key in unknown))
        self.body = body
        self.units: Units = body.get("units", subject.units)
        if self.units not in ("si", "us"):
            raise FieldError(("units", f"units is {quoted(self.units)}. Use si or us."))
        changes = body.get("changes", {})
        if not isinstance(changes, dict):
            raise FieldError(("changes", 'changes holds parts of a study, such as {"given": {"INPUT": "3 kPa"}}.'))
        with reading(changes):  # which refuses one nested too deep to merge
            self.document = patched(subject.document, changes)
        #: With the study's own search, for the user to take away.
        self.whole = self.read(self.document, subject.study.name) if changes else subject.study
        self.study = replace(self.whole, search=Search(seed=self.whole.search.seed))
        self.case = body.get("case", 0)
        if type(self.case) is not int or not 0 <= self.case < self.study.case_count:
            last = self.study.case_count - 1
            raise FieldError(("case", f"There is no case {quoted(self.case)}. The cases run from 0 to {last}."))

    @staticmethod
    def read(document: dict[str, Any], name: str) -> Study:
        with reading(document) as (entry, faults):
            study = read_sent_study(entry, name, faults)
        if (count := sum(map(len, study.axes))) > MOST_VALUES:
            longest = max(study.axes, key=len)
            field = f"{'vary' if longest in study.vary else 'cases'}.{longest.name}"
            message = f"the study's axes hold {count:,} values, and the explorer takes {MOST_VALUES:,}."
            raise FieldError((field, f"{message} Use a larger step, or `optimise run`."))
        return study

    @cached_property
    def design_study(self) -> Study:
        """The study whose only design is the one in the request."""
        with reading(self.body.get("design", {}), "design") as (entry, faults):
            axes = read_baseline(entry.line, entry, self.study, None, faults, "design")
        return replace(baseline_study(self.study, axes), baseline=())

    @cached_property
    def with_own_words(self) -> Study:
        """The study, which also knows how the design's values were written."""
        return replace(self.study, baseline=self.design_study.given)

    @cached_property
    def design(self) -> pd.DataFrame:
        return designs_table(self.design_study, self.case, np.empty((1, 0), np.int32))

    @property
    def project(self) -> str:
        text = self.body.get("project", "")
        if not isinstance(text, str) or len(text) > _MOST_PROJECT_LETTERS:
            raise FieldError(("project", f"project is a name, of at most {_MOST_PROJECT_LETTERS} letters."))
        return text
