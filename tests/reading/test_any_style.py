"""A random table of designs, written in a random ordinary style, reads back the same or is refused."""

import csv
import io
import random
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from optimise import InputError
from optimise.evaluation import checking
from optimise.evaluation.own_designs import study_for
from tests.support import checked, study_of

STUDY = study_for("embedded_joist", study_of("embedded_joist"))
_MILLIMETRES = {"mm": 1, "cm": 10, "in": 25.4}
_LOADS = {"kPa": 1, "kN/m²": 1, "N/m2": 1e-3, "psf": 0.04788025898, "kg/m2": 9.80665e-3}
_STRESSES = {"MPa": 1, "N/mm²": 1, "ksi": 6.894757293, "psi": 0.006894757293}
#: By column: its range, its names, and the sizes of its units.
COLUMNS = {
    "span_mm": ((2000, 7000), ["Span", "L", "Joist span"], {"mm": 1, "m": 1000, "ft": 304.8}),
    "spacing_mm": ((300, 1200), ["Spacing", "Centres", "Joist spacing"], _MILLIMETRES | {"m": 1000}),
    "live_load_kpa": ((1, 9), ["Live load", "LL", "Imposed", "Qk", "Floor LL"], _LOADS),
    "dead_load_kpa": ((0.3, 3), ["Dead load", "SDL", "gk"], _LOADS),
    "depth_mm": ((120, 300), ["Depth", "Joist depth", "h"], _MILLIMETRES),
    "thickness_mm": ((1, 3), ["Thickness", "t", "Thk"], {"mm": 1, "in": 25.4}),
    "fy_mpa": ((230, 550), ["Fy", "Yield strength"], _STRESSES),
    "fc_mpa": ((20, 50), ["f'c", "fck", "Concrete strength"], _STRESSES),
}


def written(luck):
    """The path of a file, and the values that it means."""
    count, decimal = luck.randint(1, 5), luck.choice(".,")
    thousands = luck.choice(["", "", " ", "," if decimal == "." else "."])
    place = luck.choice(["{} ({})", "{} [{}]", "{}, {}", "{} {}", "{}\n({})", "row", "cell"])
    is_workbook = luck.random() < 0.2
    is_typed = is_workbook and place != "cell" and luck.random() < 0.7
    table, meant = [["Mark", *([""] if place == "row" else []), *(f"É{row}" for row in range(count))]], {}
    for column in luck.sample(list(COLUMNS), luck.randint(2, len(COLUMNS))):
        (low, high), names, units = COLUMNS[column]
        name, (unit, size) = luck.choice([str, str.upper])(luck.choice(names)), luck.choice(list(units.items()))
        digits = max(luck.randint(0, 4), 2 if low / size < 3 else 0)
        numbers = [round(luck.uniform(low, high) / size, digits) for _ in range(count)]
        marks = str.maketrans({",": thousands, ".": decimal})
        cells = [f"{n:,.{digits}f}".translate(marks) + (f" {unit}" if place == "cell" else "") for n in numbers]
        head = {"row": [name, unit], "cell": [name]}.get(place, [place.format(name, unit)])
        table.append([*head, *(numbers if is_typed else cells)])
        meant[column] = np.array(numbers) * size
    rows = [list(row) for row in zip(*luck.sample(table, len(table)), strict=True)]
    rows = [*luck.choice([[], [["Level 2 joists"], []]]), *rows, *luck.choice([[], [[""] * len(table)]])]
    if is_workbook:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save("designs.xlsx")
        return "designs.xlsx", meant
    text, delimiter = io.StringIO(), luck.choice(",;\t" if decimal == "." else ";\t")
    style = {"lineterminator": luck.choice(["\n", "\r\n"]), "quoting": luck.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])}
    csv.writer(text, delimiter=delimiter, **style).writerows(rows)
    Path("designs.csv").write_bytes(text.getvalue().encode(luck.choice(["utf-8", "utf-8-sig", "cp1252", "utf-16"])))
    return "designs.csv", meant


@pytest.mark.parametrize("first_seed", [0, 1000])
def test_it_never_differs_silently(first_seed, monkeypatch):
    monkeypatch.setattr(checking, "_ROWS_AT_ONCE", 3)
    refusals = []
    for seed in range(first_seed, first_seed + 100):
        path, meant = written(random.Random(seed))
        try:
            table = checked(path, STUDY)
        except InputError as error:
            refusals.append(str(error))
            continue
        for column, values in meant.items():
            np.testing.assert_allclose(table[column], values, rtol=1e-8, err_msg=f"seed {seed}, {column}")
    assert len(refusals) < 20
    assert [text for text in refusals if "ambiguous" not in text and "another size" not in text] == []
