"""Every kind of workbook reads alike, as it shows, and at a cost that follows its filled cells."""

import datetime
import random
import tracemalloc
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import python_calamine
import xlsxwriter

from optimise import InputError
from optimise.evaluation.checking import Checking
from optimise.evaluation.own_designs import study_for
from optimise.reading.workbooks.opening import read_workbook
from tests.support import checked, study_of
from tests.workbooks import KINDS, LAST_CELL, Formatted, Page, table, write

STUDY = study_for("embedded_joist", study_of("embedded_joist"))
ROWS = (["Mark", "Span (m)", "LL (kPa)"], ["J1", 4, 2.5], ["J2", 4.5, 3], ["J3", 5, 3.5])
each_kind = pytest.mark.parametrize("kind", KINDS)


def cells_of(path):
    sheets = read_workbook(Path(path).read_bytes(), Path(path))
    return {
        (sheet.name, row.number, column): cell
        for sheet in sheets
        for row in sheet.rows
        for column, cell in zip(row.places, row.cells, strict=True)
    }


def cells_by_calamine(path):
    book = python_calamine.CalamineWorkbook.from_path(str(path))
    return {
        (name, row, column): cell
        for name in book.sheet_names
        for row, cells in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), 1)
        for column, cell in enumerate(cells)
        if str(cell).strip()
    }


@each_kind
def test_random_cells_are_those_that_calamine_reads(kind):
    luck = random.Random(0)
    values = [0, 7, -3, 1.5, 1e-7, 123456.789, "W16X26", "é ü 跨度", "a & <b>", "24' - 6\"", " ", "007"]
    pages = [
        Page({(luck.randint(1, 60), luck.randint(0, 40)): luck.choice(values) for _ in range(300)}) for _ in range(3)
    ]
    path = write(f"book.{kind}", *pages)
    assert cells_of(path) == cells_by_calamine(path)
    assert len(cells_of(path)) > 700


@pytest.mark.parametrize("kind", ["xlsx", "xlsb", "xls"])
def test_dates_and_times_are_those_that_calamine_reads(kind):
    formats = ("yyyy-mm-dd", "d/m/yy h:mm", "h:mm:ss", "[h]:mm:ss", '0.0" m"', "[Red]0.00", "0.0E+00")
    path = write(
        f"book.{kind}", table(*([Formatted(days, code) for code in formats] for days in (46000, 46000.75, 0.5)))
    )
    assert cells_of(path) == cells_by_calamine(path)
    assert cells_of(path)["Sheet1", 2, 1] == datetime.datetime(2025, 12, 9, 18)


def test_rich_text_flags_and_formulas():
    with xlsxwriter.Workbook("book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_rich_string(0, 0, "Span ", book.add_format({"italic": True}), "(m)")
        sheet.write_row(0, 1, [True, "two\rlines"])
        sheet.write_formula(0, 3, "=2*2", value=4)
        sheet.write_formula(0, 4, "=2*2")  # for which it stores 0
    assert list(cells_of("book.xlsx").values()) == ["Span (m)", True, "two\rlines", 4, "=2*2"]


def test_a_formula_that_gives_nothing_is_blank_in_opendocument_and_one_never_worked_out_is_not():
    cells = '<table:table-cell table:formula="of:=[.A9]"><text:p/></table:table-cell>'
    cells += '<table:table-cell table:formula="of:=2*2"/></table:table-row>'
    with zipfile.ZipFile(write("a.ods", table([1]))) as plain, zipfile.ZipFile("book.ods", "w") as file:
        for name in plain.namelist():
            file.writestr(name, plain.read(name).replace(b"</table:table-row>", cells.encode()))
    assert cells_of("book.ods") == {("Sheet1", 1, 0): 1, ("Sheet1", 1, 2): "=2*2"}


def peak_bytes(path):
    tracemalloc.start()
    try:
        return checked(path, STUDY), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@each_kind
@pytest.mark.parametrize("far", ["formatted", "a space", "a note on another sheet", "merged"])
def test_a_far_cell_changes_nothing(kind, far):
    page, last, more = table(*ROWS), LAST_CELL[kind], []
    expected = checked(write(f"plain.{kind}", page), STUDY)
    if far == "a note on another sheet":
        more = [Page({(1, 0): "Notes", last: "x"})]
    elif far == "merged":
        page.merges = {(4, 2): last[0]}
    else:
        page.cells[last] = Formatted(None, "0%") if far == "formatted" else " "
    found, peak = peak_bytes(write(f"far.{kind}", page, *more))
    pd.testing.assert_frame_equal(found, expected)
    assert peak < 30e6


@each_kind
def test_a_far_note_is_named_by_its_row(kind):
    page = table(*ROWS)
    page.cells[LAST_CELL[kind]] = "x"
    with pytest.raises(InputError, match=f"row {LAST_CELL[kind][0]} gives no input"):
        checked(write(f"far.{kind}", page), STUDY)


def test_cells_that_would_fill_gigabytes_are_refused():
    page = table(*ROWS)
    page.cells |= {(row, row): 1 for row in range(5, 3000)}
    with pytest.raises(InputError, match="scattered over 2,999 rows"):
        checked(write("diagonal.xlsx", page), STUDY)
    with zipfile.ZipFile(write("small.ods", table(*ROWS))) as small, zipfile.ZipFile("filled.ods", "w") as filled:
        for name in small.namelist():
            repeated = b'<table:table-row table:number-rows-repeated="900000"><table:table-cell '
            repeated += b'table:number-columns-repeated="16000" '
            filled.writestr(name, small.read(name).replace(b"<table:table-row><table:table-cell ", repeated))
    with pytest.raises(InputError, match="filled down or across"):
        checked("filled.ods", STUDY)


@each_kind
def test_merged_cells_hold_and_hidden_ones_are_named(kind):
    page = table(*ROWS[:2], ["J2", 4.5], ROWS[3], merges={(2, 2): 3}, hidden_rows=(4,), hidden_columns=(1,))
    checking = Checking(write(f"book.{kind}", page), STUDY)
    assert next(checking.tables()).live_load_kpa.tolist() == [2.5, 2.5, 3.5]
    assert checking.designs.sheet.hidden.endswith('counted: row 4 ("J3"); the column "Span (m)".')


@each_kind
@pytest.mark.parametrize(
    ("header", "cell", "column", "expected"),
    [
        ("LL", Formatted(7.5, '0.0" kPa"', "7.5 kPa"), "live_load_kpa", 7.5),
        ("LL (kN/m2)", Formatted(7.5, "0.0\\ \\k\\P\\a", "7.5 kPa"), "live_load_kpa", 7.5),
        ("LL (kPa)", Formatted(7.5, '0.0" kPa (store)"', "7.5 kPa (store)"), "live_load_kpa", 7.5),
        ("Spacing", Formatted(16, '0\\"" o.c."', '16" o.c.'), "spacing_mm", 406.4),
        ("Spacing (in)", Formatted(16.5, '# ?/16\\"', '16 8/16"'), "spacing_mm", 419.1),
        ("Span (mm)", Formatted(4500, "#,##0.0_);[Red](#,##0.0)", "4,500.0 "), "span_mm", 4500),
        ("LL deflection limit", Formatted(480, '"L/"0', "L/480"), "live_deflection_limit", 480),
        ("bond_retained (%)", Formatted(0.62, "0%", "62%"), "bond_retained", 0.62),
        ("LL (psf)", Formatted(7.5, '0.0" kPa"', "7.5 kPa"), "ambiguous", None),
        ("LL (psf)", Formatted(7.5, "0.0 [$kPa]", "7.5 kPa"), "ambiguous", None),
        ("Span (m)", Formatted(12, "0\\'", "12'"), "ambiguous", None),
        ("LL (psf)", Formatted(7.5, '0.0" kN/qm"', "7.5 kN/qm"), "ambiguous", None),
        ("Portée", Formatted(7, '0.0" m"', "7.0 m"), "could hold", None),
    ],
)
def test_a_unit_in_a_cells_format(kind, header, cell, column, expected):
    path = write(f"book.{kind}", table(["Mark", "fc_mpa", header], ["J1", 30, cell]))
    if expected is None:
        with pytest.raises(InputError, match=column):
            checked(path, STUDY)
    else:
        assert checked(path, STUDY)[column][0] == pytest.approx(expected)


def test_a_format_that_scales_or_chooses_its_unit():
    by_size = '[>=1000]0.0," m";0" mm"'
    rows = (["Span", "Spacing"], [Formatted(4500, by_size), Formatted(600, by_size)])
    assert checked(write("book.xlsx", table(*rows)), STUDY).loc[0, ["span_mm", "spacing_mm"]].tolist() == [4500, 600]
    with pytest.raises(InputError, match=r'shows "4\.5", but stores 4500'):
        checked(write("book.xlsx", table(["Point load (kN)"], [Formatted(4500, "0.0,")])), STUDY)


def test_only_a_locked_workbook_is_said_to_have_a_password():
    Path("locked.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))
    with pytest.raises(InputError, match="without a password"):
        checked("locked.xlsx", STUDY)
    book = openpyxl.Workbook()
    book.save("whole.xlsx")
    Path("cut.xlsx").write_bytes(Path("whole.xlsx").read_bytes()[:-100])
    with pytest.raises(InputError, match="damaged") as refusal:
        checked("cut.xlsx", STUDY)
    assert "password" not in str(refusal.value)


@each_kind
def test_a_damaged_workbook_is_read_or_refused_in_words(kind):
    luck, path, refused = random.Random(1), write(f"book.{kind}", table(*ROWS)), 0

    def damaged(data):
        changed = bytearray(data)
        changed[luck.randrange(min(len(changed), 2500))] = luck.choice(b'\x00\xff9<"')
        return bytes(changed)

    for _ in range(40):
        if kind == "xls":
            Path("damaged.xls").write_bytes(damaged(path.read_bytes()))
        else:
            with zipfile.ZipFile(path) as whole, zipfile.ZipFile(f"damaged.{kind}", "w") as file:
                for name in whole.namelist():
                    is_sheet = "sheet1" in name or name == "content.xml"
                    file.writestr(name, damaged(whole.read(name)) if is_sheet else whole.read(name))
        try:
            checked(f"damaged.{kind}", STUDY)
        except InputError:
            refused += 1
    assert refused
