"""No row is dropped or counted in silence: totals, means, repeats, hidden rows, and sections that are not channels."""

import logging
from pathlib import Path

import pytest

import optimise
from optimise import InputError
from optimise.evaluation.own_designs import study_for
from optimise.study.reader import read_study
from tests.reading.test_trade_words import catalogue
from tests.reading.test_unread_columns import DECK, INPUTS, JOIST, STUDIES
from tests.support import checked, cli, study_of
from tests.workbooks import table, write

pytestmark = pytest.mark.filterwarnings("ignore:There is no column slip")
SIZES = "h_mm,b_mm,lip_mm,t_mm"


@pytest.fixture(autouse=True)
def with_warnings(caplog):
    caplog.set_level(logging.WARNING)


def schedule(*rows):
    Path("a.csv").write_text("\n".join(["Mark,Type,Span (ft)", "B1,W16X26,12", "B2,W16X26,14", *rows]), "utf-8")
    return checked("a.csv", study_for(DECK, STUDIES[DECK]))


@pytest.mark.parametrize(
    "row", ["Gesamt,,26", "All beams,,50", "Yhteensä,,26", "Level 1: 2,,26", ",,26", "W16X26: 2,W16X26,26"]
)
def test_a_total_in_any_words_is_no_design(row):
    with pytest.raises(InputError, match=r"row 4 (is a total|seems to total)"):
        schedule(row, "B3,W16X26,20")


@pytest.mark.parametrize("row", ["B3,,26", "Transfer,W21X50,26", "Total Wine 1,W16X26,13", "B3,W16X26,13"])
def test_a_design_that_only_resembles_a_total_is_checked(row):
    assert len(schedule(row)) == 3


def test_dashes_with_no_mark_are_no_design():
    with pytest.raises(InputError, match="row 4 gives no input"):
        schedule(",-,-")


def test_check_names_hidden_rows():
    write("a.xlsx", table(["Mark", "Span (ft)"], ["B1", 20], ["B2", 40], hidden_rows=(3,)))
    done = cli("check", "a.xlsx", "--system", DECK, "--study", STUDIES[DECK])
    assert "1 of 2 designs pass" in done.stdout
    assert 'Hidden in the workbook, but counted: row 3 ("B2")' in done.stdout


def series(names, loads):
    return {"specimen": names, "peak_load_kn": loads, "fc_mpa": 30, "t_mm": 1.9}


def test_the_mean_of_a_series_is_left_out_by_name():
    with pytest.warns(UserWarning, match=r'Left out.*row 5 \("Series A mean"\)'):
        lines = optimise.calibrate(INPUTS / "pushout_series_mean.csv")
    assert lines == optimise.calibrate(series(["A1", "A2", "A3"], [21, 19.6, 20.3]))
    assert lines["phi_connector"] == pytest.approx(0.551, abs=5e-4)
    with pytest.raises(InputError, match="row 3 may be a mean"):
        optimise.calibrate(series(["A1", "A2", "A3", "Keskiarvo"], [21, 19.6, 20.6, 20.4]))


def test_a_row_named_unlike_the_tests_is_named_and_a_remark_drops_nothing():
    with pytest.warns(UserWarning, match=r'named unlike the others: row 3 \("Predicted"\)'):
        optimise.calibrate(series(["A1", "A2", "A3", "Predicted"], [21, 19.6, 20.6, 22]))
    remarked = series(["S1", "S2", "S3 (retest)"], [19, 21, 20]) | {"Notes": ["", "average of two gauges", "min"]}
    assert optimise.calibrate(remarked)["connector_strength"] == "20 kN"
    in_series = {"Series": list("AABB")} | series([1, 2, 1, 2], [21, 19, 21, 20])
    assert optimise.calibrate(in_series)["connector_strength"] == "20.25 kN"


def test_repeated_specimens_are_named(caplog):
    with pytest.raises(InputError, match=r'"A1" in rows 2 and 5; "A2" in rows 3 and 6; "A3" in rows 4 and 7'):
        optimise.calibrate(INPUTS / "pushout_repeated.csv")
    with pytest.warns(UserWarning, match='share a name: "A" in rows 0 and 1 and 2'):
        optimise.calibrate(series(["A"] * 3, [21, 19.6, 20.6]))
    optimise.calibrate(series(["A1", "A2", "B1", "B2"], [21, 19.6] * 2))
    assert 'share every figure: "A1" and "B1" in rows 0 and 2' in caplog.text


def test_a_hidden_test_is_named():
    with pytest.warns(UserWarning, match=r'Hidden in the workbook, but counted: row 3 \("A2"\)'):
        assert optimise.calibrate(INPUTS / "hidden_test.xlsx")["connector_strength"] == "19.7 kN"


def test_a_specimens_load_is_shared_by_its_connectors():
    assert optimise.calibrate(INPUTS / "pushout_per_specimen.csv")["connector_strength"] == "20.25 kN"
    tests = {"fc_mpa": 30, "t_mm": 1.9}
    assert (
        optimise.calibrate(tests | {"Peak load (kN/tab)": [20, 21, 22], "Connectors": 4})["connector_strength"]
        == "21 kN"
    )
    with pytest.raises(InputError, match="Add a column connectors"):
        optimise.calibrate(tests | {"Total peak load (kN)": [84, 78, 81]})


def test_a_z_and_a_sigma_are_left_out_of_a_catalogue_by_name(caplog):
    assert read_study(INPUTS / "zed_in_catalogue.yaml").vary[0].labels == ("C200-20",)
    assert 'row 3 ("Z180-15") is a Z' in caplog.text
    assert 'row 4 ("Sigma200-18") is a sigma' in caplog.text


@pytest.mark.parametrize(
    ("headers", "channel", "other"),
    [
        ("name", "C200-20", "Z20015"),
        ("name", "C200 Z275", "800Z250-68"),
        ("name", "Z1", "202.Z.16"),
        ("name", "C200 AZ150", "MZ 200"),
        ("name,Forme", "A1,C", "A2,Z"),
        ("name,Kind", "A1,Lipped channel", "A2,Zed purlin"),
        ("name,shape", "A1,Cee", "A2,Multibeam"),
        ("name,Product", "A1,C200-20", "A2,Z200-20"),
        ("name,Coating", "A1,Z", "Top hat 200,Z"),
    ],
)
def test_another_shape_is_known_by_its_name_or_by_a_column(headers, channel, other, caplog):
    axis = catalogue(f"{headers},{SIZES}\n{channel},200,60,15,2\n{other},200,60,15,1.5\n")
    assert axis.labels == (channel.split(",")[0],)
    assert "row 3" in caplog.text


def test_a_z_is_refused_as_a_design_and_as_a_row_of_a_study():
    sizes = {"depth": "180 mm", "flange": "55 mm", "lip": "15 mm", "thickness": "1.5 mm"}
    with pytest.raises(InputError, match="is a Z"):
        optimise.evaluate(JOIST, {"section": "Z180-15"} | sizes, STUDIES[JOIST])
    study = study_of(JOIST, vary={"camber": [0]})
    study["given"] = {name: value for name, value in study["given"].items() if name not in sizes}
    with pytest.raises(InputError, match="is a Z"):
        read_study(study | {"vary": {"section": [{"name": "Z180-15"} | sizes]}})


def test_a_rows_own_area_and_inertia_must_be_those_of_its_sizes():
    """SSMA lists 0.670 in², Ix 5.736 in⁴ and Iy 0.194 in⁴ for these sizes, those of 800S162-54."""
    sizes = "name,depth_in,flange_in,lip_in,t_in,{}\nOurs,8,1.625,0.5,0.0566,{}\n"
    for headers, cells in (
        ("Area (in2),Ix (in4),Iy (in4),Ae (in2),J (in4)", "0.670,5.736,0.194,0.3,0.0007"),
        ("A (cm2),Iy (cm4),Iz (cm4)", "4.32,238.8,8.07"),
        ("Area,Ix", "432,238.8"),
        ("Iy (in4)", "0.194"),
        ("Ixx (10^6 mm4),Iyy (×10⁶ mm⁴)", "2.39,0.0807"),
    ):
        assert catalogue(sizes.format(headers, cells)).labels == ("Ours",)
    for headers, cells in (("Area (in2)", "0.537"), ("A (mm2)", "540"), ("Ix (in4)", "4.6"), ("Ix (10⁶ mm⁴)", "3")):
        with pytest.raises(InputError, match=r"row 2, column.*but that of the section is about"):
            catalogue(sizes.format(headers, cells))
    with pytest.raises(InputError, match="second moment is 199"):
        catalogue("shape,Ix (in4)\nW16X26,301\nW14X30,199\n", DECK, "shape", ())


def test_aiscs_metric_names_are_all_read_and_any_other_row_is_named(caplog):
    assert read_study(INPUTS / "metric_catalogue.yaml").vary[0].labels == ("W14X30", "W14X43", "W16X50")
    found = checked(INPUTS / "metric_names.csv", study_for(DECK, STUDIES[DECK]))
    assert (found.steel_depth_mm / 25.4).tolist() == pytest.approx([13.8, 14.1])
    tubes = "".join(f"HSS,HSS{size}X4X1/4\n" for size in range(4, 20))
    catalogue(f"Type,AISC_Manual_Label\nW,W14X30\nW,W14X31\nM,M12X10\n{tubes}W,\n", DECK, "shape", ())
    assert '"W14X31", "M12X10", 16 of kind "HSS" (rows 5 to 20), row 21, which has no name' in caplog.text


def test_a_first_design_whose_mark_is_spelt_like_a_unit_is_no_row_of_units():
    Path("a.csv").write_text("Mark,Span (ft)\nG,-\nH,20\n")
    assert checked("a.csv", study_for(DECK, STUDIES[DECK])).Mark.tolist() == ["G", "H"]
