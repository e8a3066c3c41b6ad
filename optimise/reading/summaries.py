"""Finds the rows that sum up others: totals, means and the like."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from optimise.reading import cells
from optimise.reading.columns import Columns
from optimise.reading.grid import Sheet
from optimise.units.numerals import Mark
from solvers.declaration import Catalogue, Input

_TOTALS = (
    "(?:sub|grand)?[ -]?totals?|totale?|totaal|totaux|sum|somme|(?:zwischen|gesamt)?summe|gesamt|suma|soma|итого|всего"
    "|合计|总计|合計|average|avg|mean|moyenne|mittel(?:wert)?|durchschnitt|promedio|gemiddelde|среднее|平均值?"
)
_STATISTICS = (
    r"av|ave|median|std?\.? ?dev[a-z]*|std|s\.?d|standard deviation|variance|c\.?o?\.?v|coefficient of variation"
    "|min|minimum|max|maximum|range|characteristic|m[eé]dia"
)
_AFTER = r"\.?(?: *[:(].*| (?:value|values|load|general|g[eé]n[eé]ral|of .*))?"
#: A longer table's totals are outside any valid range, and it would be slow to sum.
_MOST_ROWS_SUMMED = 5000
_ROUNDING = 0.005


class Summaries(NamedTuple):
    named: list[int]  # as such
    unnamed: list[int]  # unlike the rows above them, whose sum or mean they hold
    unlike: list[int]  # named unlike the rest, though their figures tell nothing


def summary_rows(
    sheet: Sheet,
    columns: Columns,
    declared: Mapping[str, Input],
    mark: Mark,
    catalogue: Catalogue | None = None,
    are_tests: bool = False,
) -> Summaries:
    """Among tests, any statistic is one, and so is a name such as `Series A mean`."""
    if not sheet.headers:
        return Summaries([], [], [])
    words = f"{_TOTALS}|{_STATISTICS}" if are_tests else _TOTALS
    places = list(dict.fromkeys([*columns.labels.values(), 0]))
    places += columns.own[:1] if are_tests and not columns.labels else []
    whole = rf"^\s*(?:(?:series )?(?:{words}){_AFTER}|all(?: (?:beams|joists|members|columns|tests))?)\s*$"
    named = {row for place in places for row in cells.rows_matching(sheet.columns[place], whole)}
    if are_tests:  # only in their names: a remark that speaks of the mean does not make its row one
        within = rf"(?:^|[^\pL])(?:{_TOTALS}|m[eé]dia)(?:$|[^\pL])|[ ,:(-](?:{_STATISTICS})\.?\)?\s*$"
        named |= set(cells.rows_matching(sheet.columns[places[0]], within))
    if len(sheet) > _MOST_ROWS_SUMMED:
        return Summaries(sorted(named), [], [])
    rows = _Rows(sheet, columns, declared, mark, catalogue, are_tests)
    odd = rows.odd() - named
    summing = rows.that_sum_up(odd, named)
    return Summaries(sorted(named), summing, sorted(odd.difference(summing)))


def _form(label: str | None) -> str:
    """B1 and FB-12 are numbered. `Level 1: 4` is how a schedule counts a group."""
    if not label:
        return "blank"
    if re.search(r": *[0-9]+$", label):
        return "count"
    if re.fullmatch(r"([^\W\d_]+)[0-9]+ ?(?:-|–|to|\.\.+) ?\1[0-9]+", label):
        return "range"
    name = re.sub(r" *\(.*\)$", "", label)
    words = re.findall(r"[^\W\d_]{3,}", name)
    return f"numbered, in {len(words)} words" if any(map(str.isdecimal, name)) else "words"


class _Rows:
    def __init__(
        self,
        sheet: Sheet,
        columns: Columns,
        declared: Mapping[str, Input],
        mark: Mark,
        catalogue: Catalogue | None,
        has_means: bool,
    ) -> None:
        self._sheet, self._columns, self._declared, self._mark = sheet, columns, declared, mark
        self._catalogue, self._has_means = catalogue, has_means
        inputs = {position for position, _ in columns.inputs.values()}
        first = columns.labels.get("specimen", 0)
        self._labels = [None] * len(sheet) if first in inputs else cells.read_labels(sheet.columns[first])

    def that_sum_up(self, odd: set[int], named: set[int]) -> list[int]:
        if not odd:
            return []
        numbers = [
            cells.readable_numbers(self._sheet.columns[position], self._declared[name], unit, self._mark)
            for name, (position, unit) in self._columns.inputs.items()
            if not self._declared[name].choices
        ]
        found: list[int] = []
        start, counted = 0, np.ones(len(self._sheet), bool)
        for row in sorted(odd | named):
            groups = [first + np.flatnonzero(counted[first:row]) for first in (start, 0)]
            if row in named or any(self._sums_up(row, group, numbers) for group in groups):
                start, counted[row] = row + 1, False
                found += [] if row in named else [row]
        return found

    def odd(self) -> set[int]:
        """Those that are not named as most are, or that leave blank a column which the first row fills."""
        forms = list(map(_form, self._labels))
        usual = Counter(form for form in forms if form != "count").most_common(1)
        odd = {row for row, form in enumerate(forms) if usual and form != usual[0][0]}
        # A design that is named like the others is one, though its span be the sum of theirs.
        for position in self._columns.read.values() if not any(self._labels) else ():
            blank = cells.empty_rows(self._sheet, [position])
            odd |= set() if blank[:1] == [0] else set(blank)
        # Nor has a total a section of its own. A schedule's count of one size repeats it.
        key, sizes = (self._catalogue.key, self._catalogue.sizes) if self._catalogue else ("", ())
        sections = [place for name, place in self._columns.labels.items() if name in ("section", key) and place]
        if sections and self._columns.inputs.keys().isdisjoint(sizes[:1]):
            odd &= {*cells.blank_rows(self._sheet, sections), *(row for row in odd if forms[row] == "count")}
        return odd

    def _sums_up(self, row: int, group: Any, numbers: list[Any]) -> bool:
        count = re.search(r": *([0-9]{1,9})$", self._labels[row] or "")
        if count and int(count[1]) == len(group):
            return True
        filled = [(column[row], column[group]) for column in numbers if column[row] > 0]
        if len(group) < 2 or not filled:
            return False
        is_sum = [
            np.isclose(value, np.nansum(above), rtol=_ROUNDING) and np.count_nonzero(above > 0) > 1
            for value, above in filled
        ]
        is_mean = [np.isclose(value, above.mean(), rtol=_ROUNDING) for value, above in filled]
        varies = any(np.ptp(above) > 0 for _, above in filled)
        return all(map(max, is_sum, is_mean)) and (any(is_sum) or (self._has_means and varies))
