import math
import statistics
import warnings
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import optimise
from optimise import InputError
from optimise.study.reader import read_study
from tests.search.spaces import as_if_large, brute_front
from tests.support import ROOT, cli, evaluate, every_design, study_of

NAME = "embedded_joist"
OWN = {"connector": "tested", "connector_strength": 12, "connector_slip": 0.9, "connector_spacing": 150}
OWN |= {"tested_fc": 30, "tested_thickness": 1.43764}


def series(loads, **changes):
    return {"peak_load_kn": loads, "slip_mm": 1.2, "fc_mpa": 30, "thickness_mm": 1.5} | changes


@pytest.mark.parametrize(
    ("loads", "under_root"),
    [
        ([19.8, 18.4, 19.4], 0.0766 + 5.7 * 0.065**2),
        ([9, 11, 9, 11, 9, 11], 0.0766 + 35 / 18 * 0.012),
    ],
)
def test_the_strength_is_the_mean_and_phi_the_hand_sum(loads, under_root):
    with warnings.catch_warnings(action="error"):
        lines = optimise.calibrate(series(loads))
    assert lines.pop("phi_connector") == pytest.approx(
        1.52 * 1.1 * math.exp(-3.5 * math.sqrt(under_root)) - 5e-5, abs=5e-5
    )
    assert lines == {
        "connector": "tested",
        "connector_strength": f"{statistics.mean(loads):g} kN",
        "connector_slip": "1.2 mm",
        "tested_fc": "30 MPa",
        "tested_thickness": "1.5 mm",
    }


@given(st.lists(st.floats(9, 11), min_size=3, max_size=30))
@pytest.mark.filterwarnings("ignore:Outliers")
def test_the_design_strength_is_below_every_test_of_a_sound_series(loads):
    lines = optimise.calibrate(series(loads))
    assert lines["phi_connector"] * float(lines["connector_strength"].split()[0]) < min(loads)


def test_an_outlier_is_named_and_kept():
    with pytest.warns(UserWarning, match=r"P4 \(-24 %\).*kept.*up to 2 more"):
        lines = optimise.calibrate(series([20, 20, 20, 14], specimen=["P1", "P2", "P3", "P4"]))
    assert lines["connector_strength"] == "18.5 kN"
    with pytest.warns(UserWarning, match="fc runs from 20 to 40 MPa"):
        optimise.calibrate(series([20, 20, 20], fc_mpa=[20, 30, 40]))


@pytest.mark.parametrize("label", ["Avg.", "AVE", "Mean of series", "Average (kN)", "Std dev", "C.O.V.", "Median"])
def test_a_statistic_is_not_a_test(label):
    with_row = series([20, 22, 18, 20], specimen=["Max-1", "AV2", "SD 3", label])
    with pytest.warns(UserWarning, match="Left out, as a statistic and not a test: row 3"):
        assert optimise.calibrate(with_row) == optimise.calibrate(series([20, 22, 18]))


def test_a_column_that_could_count_the_connectors_and_a_default_phi_are_warned_of(caplog):
    with pytest.warns(UserWarning, match=r'"shear_keys" is not read\. If it counts'):
        optimise.calibrate(series([80, 82, 81], shear_keys=4, age=28))
    read_study(study_of(NAME, given=OWN | {"phi_connector": 0.5}))
    assert not caplog.text
    read_study(study_of(NAME, given=OWN))
    assert "phi_connector is left at its default" in caplog.text


def test_a_laboratorys_sheet_is_read_as_saved():
    Path("lab.csv").write_text(
        "Series B\n\nTest no;Ultimate load (kip);Slip at peak (in);f'c (psi);t (mil);No. of connectors;Notes\n"
        "B1;16,4;0,05;4000;54;4;\nB2;15,6;0,05;4000;54;4;split\nB3;16,0;0,05;4000;54;4;\nMean;16,0;0,05;4000;54;4;\n",
        "cp1252",
    )
    with pytest.warns(UserWarning, match="Left out"):
        lines = optimise.calibrate("lab.csv")
    assert [lines[name] for name in ("connector_strength", "connector_slip", "tested_fc", "tested_thickness")] == [
        "17.7928 kN",
        "1.27 mm",
        "27.57903 MPa",
        "1.43764 mm",
    ]


@pytest.mark.parametrize(
    ("tests", "message"),
    [
        (series([20, 21]), "at least 3 tests, and there are 2"),
        (series([20, None, 21, 22]), "row 1.*peak_load is blank"),
        (series([20, 22, 21], specimen=["a", "b", None]), "may be a mean"),
        (series([20, -1, 21]), "cannot be negative"),
        (series([1, 20, 60]), "scatter too much"),
        (series([20, 21, 22], tabs=4), "may count the connectors"),
        (series([20, 21, 22], max_load_kn=4), "both give peak_load"),
        ({"peak_load": [20, 21, 22], "fc_mpa": 30, "thickness_mm": 1.5}, "with no unit"),
        ({"peak_load_mm": [20, 21, 22], "fc_mpa": 30, "thickness_mm": 1.5}, "not one of force"),
        ({"peak_load_kn": [20, 21, 22], "cube_strength_mpa": 30, "thickness_mm": 1.5}, "not its cube strength"),
        ("absent.csv", "no such table"),
    ],
)
def test_bad_tests_are_refused(tests, message):
    with pytest.raises(InputError, match=message):
        optimise.calibrate(tests)


def test_the_example_holds_what_its_tests_give_and_a_study_is_never_overwritten():
    assert cli("init", "tested_connector").returncode == 0
    before = Path("tested_connector.yaml").read_text("utf-8")
    assert cli("calibrate", "tested_connector.csv", "--out", "tested_connector.yaml").returncode == 2
    assert Path("tested_connector.yaml").read_text("utf-8") == before
    done = cli("calibrate", "tested_connector.csv", "--out", "lines.yaml")
    assert "add connector_slip" in done.stdout
    lines = Path("lines.yaml").read_text("utf-8").splitlines()
    assert len(lines) == 6
    assert all(line in before for line in lines)


@pytest.mark.parametrize(
    ("changes", "flow"),
    [
        ({}, 80),
        ({"fc": 60, "thickness": 2.5}, 80),
        ({"fc": 24}, 64),
        ({"tested_thickness": 2 * 1.43764}, 40),
        ({"connector_spacing": 20}, 120),
        ({"embedment": 28.5, "channels": 2}, 120),
    ],
)
def test_it_earns_nothing_beyond_its_tests_and_loses_for_less(changes, flow):
    assert evaluate(NAME, **OWN | changes).shear_flow_capacity_kn_m == pytest.approx(flow)


def test_scaled_down_to_weaker_concrete_it_follows_irwans_tests():
    """From the mean of specimens 14 to 16, to those of 1 to 3, 5 to 7 and 8 to 10."""
    cubes, tested = np.array([26.67, 32.83, 36.51]), np.array([15.03, 15.8, 19.2])
    own = OWN | {"connector_strength": 21.37, "tested_fc": 0.8 * 43.36, "fc": 0.8 * cubes}
    assert (evaluate(NAME, **own).connector_capacity_kn < 1.03 * tested).all()


def test_it_needs_a_lip_and_a_flange_to_stand_on():
    table = evaluate(NAME, **OWN, flange=[50, 50, 30], lip=[12, 0, 12])
    assert (table.rule_bond_lip > 1).tolist() == [False, True, False]
    assert (table.rule_connector_fit > 1).tolist() == [False, False, True]


def test_more_slip_deflects_more_and_less_needs_more_connection():
    table = evaluate(NAME, **OWN | {"connector_slip": [0.6, 0.9, 3], "connector_strength": 5})
    assert table.live_deflection_mm.is_monotonic_increasing
    assert table.live_deflection_mm[2] > 1.1 * table.live_deflection_mm[1]
    at_full_interaction = 5000 / 150 * 2000 / table.area_mm2
    assert (at_full_interaction / table.fy_counted_mpa)[:2].tolist() == pytest.approx([0.84, 0.56])


def test_it_is_searched_proved_and_explained(monkeypatch):
    as_if_large(monkeypatch)
    vary = {"connector_spacing": range(100, 700, 50), "thickness": [1.1, 1.4, 1.8], "depth": range(150, 260, 15)}
    study = study_of(NAME, vary, given=OWN, minimise=["steel", "connector_count"])
    result = optimise.run(study, out="out", ray="off")
    assert result.pareto.equals(brute_front(study, every_design(NAME, vary, OWN)))
    assert "min(1, f′_c / f′_c,test)" in cli("explain", "out").stdout
    assert cli("export", "out", "--out", "a.dxf").returncode == 0


def test_its_inputs_are_not_taken_for_those_of_another_connector():
    with pytest.raises(InputError, match="connector_spacing is only for connector tested"):
        read_study(study_of(NAME, given={"connector_spacing": 300}))
    with pytest.raises(InputError, match="only for connector tested"):
        optimise.evaluate(NAME, {"depth_mm": 200, "connector_spacing_mm": 300}, ROOT / "studies" / "joist.yaml")


def test_the_slip_capacity_is_the_least_of_the_tests():
    lines = optimise.calibrate(series([19, 20, 21], slip_capacity_mm=[7.5, 6.25, 8]))
    assert (lines["connector_slip"], lines["connector_slip_capacity"]) == ("1.2 mm", "6.25 mm")
    with pytest.raises(InputError, match="slip_capacity is less than slip"):
        optimise.calibrate(series([19, 20, 21], slip_capacity_mm=[7.5, 1, 8]))
