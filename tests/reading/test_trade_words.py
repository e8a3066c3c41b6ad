"""Headers as engineers write them."""

import logging
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import optimise
from optimise import InputError
from optimise.evaluation.own_designs import study_for
from optimise.study.reader import read_study
from tests.support import checked, evaluate, study_of

JOIST, DECK, SOFFIT, COLUMN = "embedded_joist", "ribbed_deck_beam", "soffit_beam", "soffit_column"
PSF, KSI = 0.04788026, 6.894757


def read(text, system=JOIST, settled=None):
    Path("designs.csv").write_text(text, "utf-8")
    return checked("designs.csv", study_for(system, study_of(system)), settled)


def one(header, cell, system=JOIST):
    return read(f'Mark,"{header}",concrete_carbon\nJ1,"{cell}",0.1\n', system).iloc[0]


@pytest.mark.parametrize(
    ("headers", "cell", "column", "expected"),
    [
        (
            "LL (psf)|Floor LL (psf)|L.L. [psf]|Live (psf)|LiveLoad_psf|Live Load, psf|LL\n(lb/ft²)",
            150,
            "live_load_kpa",
            150 * PSF,
        ),
        (
            "Imposed (kPa)|Imposed load (kN/m²)|Qk (kN/m2)|qk kN/m²|Live load, Qk (kN/m²)|"
            "live_kpa|LL (kNm-2)|LL (kN m⁻²)",
            5,
            "live_load_kpa",
            5,
        ),
        ("LL|Imposed|Live loads", "5 kPa", "live_load_kpa", 5),
        ("Imposed (kg/m²)|live_load_kg_m2", 500, "live_load_kpa", 4.903325),
        ("SDL (psf)|DL (psf)|Dead (psf)|Superimposed dead load (psf)|SIDL (lb/sq ft)", 30, "dead_load_kpa", 30 * PSF),
        ("gk (kN/m²)|Permanent load (kPa)", 2, "dead_load_kpa", 2),
        ("Partitions (kPa)|Partition allowance (kN/m2)", 1, "partition_load_kpa", 1),
        ("PL (kN)|Qk (kN)|Point load (kN)|Concentrated (kN)", 4.5, "concentrated_load_kn", 4.5),
        (
            "Centres (mm)|Joist centers (mm)|c/c (mm)|Spacing c/c (mm)|Joist spacing, mm|"
            "Trib. width (mm)|Trib (mm)|Joist pitch (mm)|Spa. (mm)",
            450,
            "spacing_mm",
            450,
        ),
        ("o.c. (in)|Spacing (in o.c.)|O.C. spacing (in)|Spacing (in) o.c.|Spacing, in", 16, "spacing_mm", 406.4),
        ("Spacing|Centres", '@ 16"" o.c.', "spacing_mm", 406.4),
        ("L (m)|Span L (m)|Joist span (m)|Span in m|Span / m|Span length [m]|Eff. span (m)", 3.5, "span_mm", 3500),
        ("Joist depth (mm)|Web (mm)|Depth h (mm)|Web height (mm)", 250, "depth_mm", 250),
        ("Flange width (mm)|bf (mm)", 60, "flange_mm", 60),
        ("t (mm)|Thk. (mm)|BMT (mm)|Thickness t (mm)|Design thickness (mm)", 1.9, "thickness_mm", 1.9),
        ("Gauge|Ga.|Gage|Thickness (ga)", 14, "thickness_mm", 0.0713 * 25.4),
        ("Mils|t (mil)", 68, "thickness_mm", 0.0713 * 25.4),
        ("Slab (mm)|Slab thk (mm)|Slab depth (mm)|Topping (mm)", 80, "slab_thickness_mm", 80),
        ("Yield (MPa)|Yield strength (N/mm²)|fyk (MPa)|Steel Fy (MPa)", 275, "fy_mpa", 275),
        ("Steel grade|Grade|Steel|Material|fy", "S275", "fy_mpa", 275),
        ("Grade|Steel grade", "Gr. 33", "fy_mpa", 33 * KSI),
        ("Conc. grade|Concrete grade|Concrete|Grade|Concrete class|f'c", "C25/30", "fc_mpa", 25),
        ("fck (MPa)|Concrete strength (MPa)|f’c (MPa)", 25, "fc_mpa", 25),
        ("Hole dia. (mm)|Hole size (mm)", 20, "hole_diameter_mm", 20),
        ("Hole centres (mm)|Holes c/c (mm)", 150, "hole_spacing_mm", 150),
        ("Span (ft-in)", '12\'-6""', "span_mm", 3810),
        ("Span (mm)", "4'500", "span_mm", 4500),
        ("LL deflection limit|LL defl", "L/480", "live_deflection_limit", 480),
        ("Size|Joist|Member|Designation|Joist size|Profile|Type", "600S162-33", "depth_mm", 152.4),
    ],
)
def test_an_everyday_header_is_read(headers, cell, column, expected):
    found = {header: one(header, cell)[column] for header in headers.split("|")}
    assert found == pytest.approx(dict.fromkeys(found, expected))


@pytest.mark.parametrize(
    ("system", "header", "cell", "column", "expected"),
    [
        (COLUMN, "LL (kN)", 80, "axial_live_kn", 80),
        (COLUMN, "Gk (kN)", 80, "axial_dead_kn", 80),
        (COLUMN, "Storey height (m)", 3, "height_mm", 3000),
        (SOFFIT, "Depth (mm)", 400, "beam_depth_mm", 400),
        (DECK, "Beam size", "W530X74", "steel_depth_mm", 20.8 * 25.4),
        (DECK, "Stud dia (in)", "3/4", "stud_diameter_mm", 19.05),
        (DECK, "Topping (in)", 3.5, "slab_thickness_mm", 88.9),
        (DECK, "Deck", "3in-18ga", "rib_height_mm", 76.2),
    ],
)
def test_the_system_tells_what_a_header_means(system, header, cell, column, expected):
    assert one(header, cell, system)[column] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("system", "header", "cell", "message"),
    [
        (JOIST, "Wall load (plf)", 400, 'could be line_dead_load or line_live_load.*--ignore "Wall load'),
        (JOIST, "LL (plf)", 80, "names a load"),
        (JOIST, "Total load (psf)", 90, "names a load"),
        (JOIST, "Factored LL (psf)", 90, "names a load"),
        (JOIST, "Roof live load (psf)", 20, "names a load"),
        (JOIST, "Snow (kN/m²)", 1, "names a load"),
        (JOIST, "Storage", "125 psf", "names a load"),
        (JOIST, "Wall weight (kg/m)", 300, "names a load"),
        (JOIST, "w (kN/m)", 3, "names a load"),
        (JOIST, "P (kips)", 2, "names a load"),
        (JOIST, "Extra load", 2, "names a load"),
        (COLUMN, "Reaction (kips)", 90, "names a load"),
        (COLUMN, "Moment (kNm)", 20, "names a load"),
        (JOIST, "Hot tub (lb)", 4000, "names a load"),
        (JOIST, "Tile weight (psf)", 12, "names a load"),
        (JOIST, "Snow", 50, "names a load"),
        (JOIST, "Pu (kips)", 3, "unfactored"),
        (JOIST, "Mix", "C20/25", "holds concrete classes"),
        (JOIST, "Criteria", "L/600", "holds deflection limits"),
        (JOIST, "Concrete class", "LC25/28", "concrete_density"),
        (JOIST, "Size", "(2) 600S162-43", "channels as 2"),
        (SOFFIT, "Size", "110x200", "a column each"),
        (SOFFIT, "Unpropped", "Yes", "may not be props"),
        (JOIST, "LL", 40, "no unit"),
        (JOIST, "fcu (MPa)", 30, "cube strength"),
        (JOIST, "Concrete", "C30", "cube or a cylinder"),
        (JOIST, "Grade", 50, "could be fy or fc"),
        (JOIST, "Length (ft)", 20, "may not be span"),
        (JOIST, "h (mm)", 100, "could be another size"),
        (JOIST, "Deflection limit", "L/480", "could be live_deflection_limit or total"),
        (JOIST, "Size", "600S162-34", "not in the catalogue"),
        (DECK, "Slab (in)", 5.5, "leaves out the ribs"),
        (DECK, "Gauge", 20, "deck gauges differ"),
    ],
)
def test_what_could_be_read_two_ways_is_refused(system, header, cell, message):
    with pytest.raises(InputError, match=message):
        one(header, cell, system)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Reaction (kips)", 3),
        ("Weight (plf)", 2.1),
        ("Mass (kg/m)", 4),
        ("Load case", 2),
        ("Load bearing", "yes"),
        ("LL deflection (in)", 0.3),
        ("Allowable load (psf)", 90),
        ("Mu (kip-ft)", 9),
        ("Wall load (plf)", "-"),
        ("DL reaction (kN)", 3),
        ("Screw spacing (in)", 12),
        ("Total length (m)", 80),
        ("Span type", "Simple"),
        ("Level", 2),
        ("Qty", 12),
        ("Grade", "B"),
        ("Slab", "Type A"),
        ("b", 7),
        ("Existing joist", "600S162-33"),
        ("Cost ($)", 40),
    ],
)
def test_the_users_own_columns_pass_through(header, cell):
    row = one(header, cell)
    assert (row[header], row.utilisation) == (cell, evaluate(JOIST).utilisation)


def test_two_words_for_one_input_are_refused():
    with pytest.raises(InputError, match="both give live_load"):
        read("LL (psf),Imposed (kPa)\n40,5\n")


def test_the_user_settles_a_column():
    text = "Bay (m),Wall load (plf),Old LL (psf),camber_mm,Q\n3,400,150,40,60\n"
    settled = {"bay (m)": "span", "Wall load (plf)": "line_dead_load", "Old LL (psf)": None, "camber_mm": None}
    row = read(text, settled=settled | {"Q": "live_load_psf"}).iloc[0]
    assert (row.span_mm, row.line_dead_load_kn_m, row.live_load_kpa) == pytest.approx((3000, 5.837561, 60 * PSF))
    assert (row["Old LL (psf)"], row.camber_mm_own, row.camber_mm) == (150, 40, 0)
    for wrong, message in (
        ({"Wall load (plf)": "dead_load"}, "not one of floor load"),
        ({"Wall load (plf)": "line_load"}, "not an input"),
        ({"Wall load (plf)": "line_dead_load_kn_m"}, "unit of its own"),
        ({"Wall laod (plf)": None}, "no column.*Did you mean Wall load"),
        ({"Wall (plf)": None}, 'no column.*The columns are "Bay'),
    ):
        with pytest.raises(InputError, match=message):
            read(text, settled=settled | wrong)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("mark,live_load (psf)\nJ1,80/100\n", "two values"),
        ("mark,spacing (in)\nJ1,16/24\n", "two values"),
        ("mark,live_load (psf)\nJ1,40-100\n", "two values"),
        ("mark;live_load (N/m2)\nJ1;5.000\n", "ambiguous.*Write 5000 or 5\\."),
        ("mark,live_load (N/m2)\nJ1,2.400\n", "ambiguous"),
        ("mark\tspan (mm)\nJ1\t4.500\n", "ambiguous"),
        ("Imposed load:,7.5,kPa\nmark,span (m),depth (mm)\nJ1,4,200\n", "above the header, where it is not read"),
        ("mark,depth (mm)\nP1,150\nP2,200\nTotal,350\n", "row 4 is a total"),
    ],
)
def test_a_doubtful_cell_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_dot_is_decimal_where_thousands_could_not_be_meant():
    assert read("mark;thickness (mm)\nJ1;1.504\n").thickness_mm[0] == 1.504


def test_a_first_row_of_dashes_is_a_design():
    table = read("mark,section,radius (mm)\nJ0,-,–\nJ1,800S162-54,3\n")
    assert (table.mark.tolist(), table.flange_mm.tolist()) == (["J0", "J1"], [50.8, 41.275])


@pytest.mark.parametrize(
    ("header", "value", "shown_as"),
    [("bond_retained (%)", 0.62, "0%"), ("bond_retained (%)", 62, '0"%"'), ("bond_retained", 0.62, "0.0%")],
)
def test_a_percentage_is_read_as_it_shows(header, value, shown_as):
    book = openpyxl.Workbook()
    book.active.append([header, "Done"]), book.active.append([value, 0.5])
    book.active["A2"].number_format, book.active["B2"].number_format = shown_as, "0%"
    book.save("designs.xlsx")
    row = checked("designs.xlsx", study_for(JOIST, study_of(JOIST))).iloc[0]
    assert (row.bond_retained, row.Done) == (0.62, 0.5)


def test_a_second_sheet_of_designs_is_never_passed_over():
    book = openpyxl.Workbook()
    for sheet, span in ((book.active, 4), (book.create_sheet("Level 2"), 9)):
        sheet.append(["Mark", "Span (m)"]), sheet.append(["J1", span])
    book.save("designs.xlsx")
    with pytest.raises(InputError, match="all look like the table"):
        checked("designs.xlsx", study_for(JOIST, study_of(JOIST)))


def test_a_workbook_whose_parts_disagree_is_refused():
    """Found by fuzzing: the two libraries that read it then list different sheets."""
    book = openpyxl.Workbook()
    book.active.append(["depth_mm"]), book.active.append(["#REF!"])
    book.save("whole.xlsx")
    with zipfile.ZipFile("whole.xlsx") as whole, zipfile.ZipFile("designs.xlsx", "w") as damaged:
        for name in whole.namelist():
            damaged.writestr(name, whole.read(name).replace(b' name="Sheet"', b' name="She\tet"'))
    with pytest.raises(InputError):
        checked("designs.xlsx", study_for(JOIST, study_of(JOIST)))


def catalogue(text, system=JOIST, key="section", sizes=("depth", "flange", "lip", "thickness")):
    if text:
        Path("stock.csv").write_text(text, "utf-8")
    study = study_of(system)
    study["given"] = {name: value for name, value in study["given"].items() if name not in (*sizes, key)}
    return read_study(study | {"vary": {key: "stock.csv" if text else "stock.xlsx"}}).vary[0]


def test_a_makers_table(caplog):
    caplog.set_level(logging.WARNING)
    rows = "C200x1.5,200,60,18,1.5,3,4.0,S350GD\nC250x2.0,250,70,20,2.0,3,6.5,S350GD\nTotal,450,130,38,3.5,6,10.5,\n"
    axis = catalogue(f"Maker's C sections\n\nDesignation,h,b,c,t,r,Mass,Grade\n,mm,mm,mm,mm,mm,kg/m,\n{rows}")
    assert axis.labels == ("C200x1.5", "C250x2.0")
    assert {name: values[1] for name, values in axis.values.items()} == {
        "depth": 250,
        "flange": 70,
        "lip": 20,
        "thickness": 2,
        "radius": 3,
    }
    for said in ('"h (mm)" as depth', 'not read as inputs: "Mass (kg/m)", "Grade"', "row 7 is a total"):
        assert said in caplog.text


def test_the_aisc_shapes_database_gives_its_w_and_s_shapes(caplog):
    names = ["EDI_Std_Nomenclature", "AISC_Manual_Label", "W", "A", "d", "h", "bf", "b", "t", "Ix", "rx", "J"]
    book = openpyxl.Workbook()
    for line in ("AISC Shapes Database", "AISC_Manual_Label", "W", "d"):
        book.active.append([line, "What it means"])
    sheet = book.create_sheet("Database v16.0")
    sheet.append(["Type", *names, *names])
    for kind, us, metric in (
        ("W", "W21X50", "W530X74"),
        ("M", "M12X10", "M310X14.9"),
        ("S", "S5X10", "S130X15"),
        ("WT", "WT6X7", "WT155X10.5"),
    ):
        sheet.append([kind, us, us, *[1.5, "–"] * 5, metric, metric, *[38, "–"] * 5])
    book.save("stock.xlsx")
    assert catalogue(None, DECK, "shape", ()).labels == ("W21X50", "S5X10")
    assert "left out 2 others" in caplog.text


def test_metric_names_of_shapes():
    """From the two halves of the AISC Shapes Database."""
    pairs = {"W530X74": "W21X50", "W530x72": "W21X48", "W310X21": "W12X14", "W150X13": "W6X8.5", "W150X13.5": "W6X9"}
    pairs |= {"W410X38.8": "W16X26", "W360X1086": "W14X730", "W1100X343": "W44X230", "S380X64": "S15X42.9"}
    metric, us = (evaluate(DECK, shape=list(names)).drop(columns="shape") for names in (pairs, pairs.values()))
    pd.testing.assert_frame_equal(metric, us)
    with pytest.raises(InputError, match=r"not in the catalogue\. Use a name"):
        optimise.evaluate(DECK, {"shape": "W530X79"}, {"given": study_of(DECK)["given"]})
