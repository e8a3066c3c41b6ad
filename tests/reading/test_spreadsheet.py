from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from optimise import InputError
from optimise.evaluation.own_designs import study_for
from optimise.reading import grid
from tests.support import checked, study_of

NAME = "embedded_joist"
CLEAN = "Mark,span_m,depth_mm,thickness_mm,live_load_kpa\nÉ1,4.5,203.2,1.504,2.4\n007,6,152.4,1.125,5\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def check(content, name="designs.csv"):
    if content is not None:
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return checked(Path(name), study_for(NAME, study_of(NAME)))


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("cp1252"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS,
        CLEAN.replace(",", ", "),
        CLEAN.replace("É1", '"É1" '),
        "Joists for level 2, by depth\n\n" + CLEAN.replace("\n007", "\n,,,,\n\n007"),
        "".join(f",{line.replace(',', ',,', 1)},\n" for line in CLEAN.splitlines()),
        CLEAN.replace(
            "span_m,depth_mm,thickness_mm,live_load_kpa", "SPAN [m],Depth (mm),Thickness mm,Live load (kN/m²)"
        ),
        CLEAN.replace("depth_mm", "Depth (in)").replace("203.2", "8").replace("152.4", "6"),
        CLEAN.replace("depth_mm", "Depth").replace("203.2", "8 in").replace("152.4", '"6"""'),
        CLEAN.replace("152.4", "6 in"),
        CLEAN.replace("kpa\n", "kpa\n,m,mm,(mm),kPa\n"),
        CLEAN.replace("span_m", "span_mm").replace("4.5", '"4,500"').replace(",6,", ',"6,000",'),
        CLEAN.replace("live_load_kpa\n", "live_load_kpa\n,m,mm,mm,kPa\n").replace(
            "span_m,depth_mm,thickness_mm,live_load_kpa", "Span,Depth,Thickness,Live load"
        ),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(saved):
    pd.testing.assert_frame_equal(check(saved), check(CLEAN))


def test_workbooks_and_parquet_read_the_same():
    book = openpyxl.Workbook()
    book.active.append(["Notes on depth"])
    sheet = book.create_sheet("Joists")
    for row in (
        ["Level 2"],
        [],
        [None, "Mark", "Span (m)", "depth_mm", "thickness_mm", "live_load_kpa"],
        [None, "É1", 4.5, 203.2, 1.504, "2.4"],
        [],
        [None, "007", 6, "6 in", 1.125, 5],
    ):
        sheet.append(row)
    book.save("designs.xlsx")
    expected = check(CLEAN)
    pd.read_csv("designs.csv", dtype={"Mark": str}).to_parquet("designs.parquet")
    for name in ("designs.xlsx", "designs.parquet"):
        pd.testing.assert_frame_equal(check(None, name), expected)

    sheet["D6"] = "deep"
    book.save("designs.xlsx")
    with pytest.raises(InputError, match='sheet "Joists": row 6, column "depth_mm"'):
        check(None, "designs.xlsx")
    book.copy_worksheet(sheet)
    book.save("designs.xlsx")
    with pytest.raises(InputError, match="all look like the table"):
        check(None, "designs.xlsx")


def test_an_error_cell_in_a_workbook_is_not_taken_for_a_blank():
    """A blank would take the study's load, and the row might then pass."""
    book = openpyxl.Workbook()
    for row in (["depth_mm", "live_load_kpa"], [200, 2], [200, "#REF!"]):
        book.active.append(row)
    book.save("designs.xlsx")
    with pytest.raises(InputError, match=r'row 3, column "live_load_kpa".*#REF!'):
        check(None, "designs.xlsx")
    book.active["B3"] = "=B2*9"  # never calculated, so the file holds no value for it
    book.save("designs.xlsx")
    with pytest.raises(InputError, match=r'row 3, column "live_load_kpa"'):
        check(None, "designs.xlsx")


@pytest.mark.parametrize(
    ("saved", "message"),
    [
        ("thickness_mm;depth_mm\n1,504;200\n", 'row 2, column "thickness_mm".*ambiguous'),
        (SEMICOLONS.replace("span_m", "span_mm").replace("4,5", "4.500"), 'row 2, column "span_mm".*ambiguous'),
        (CLEAN.replace("4.5", "4,5"), "row 2 has more cells than the header"),
        (CLEAN.replace("152.4,", ""), "row 3 has fewer cells than the header"),
        (CLEAN.replace("É1", '"É1'), "row 2 cannot be read"),
        (CLEAN + "Total,,,,\n", "row 4 gives no input"),
        (CLEAN.replace("152.4", "#N/A"), 'row 3, column "depth_mm"'),
        (CLEAN.replace("depth_mm", "dpeth_mm"), "Did you mean depth_mm"),
        (CLEAN.replace("live_load_kpa", "Design live load (kPa)"), "names a load.*given unfactored"),
        (CLEAN.splitlines()[2] + "\n" + CLEAN, "row 1 looks like a design"),
        (CLEAN.splitlines()[0], "no rows under the header"),
        ("", "no row of headers"),
        (b"PAR1 and nothing more", "damaged"),
        (b"PK\x03\x04 and nothing more", "cannot be read"),
    ],
)
def test_a_doubtful_file_is_refused_by_row_and_column(saved, message):
    with pytest.raises(InputError, match=message):
        check(saved)


def test_the_size_limit(monkeypatch):
    monkeypatch.setattr(grid, "MOST_ROWS", 1)
    with pytest.raises(InputError, match="at most 1 rows"):
        check(CLEAN)


def test_a_cell_merged_down_a_column_holds_for_every_row():
    book = openpyxl.Workbook()
    for row in (["depth_mm", "live_load_kpa"], [200, 9], [210], [220]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.save("designs.xlsx")
    assert check(None, "designs.xlsx").live_load_kpa.tolist() == [9, 9, 2.4]
