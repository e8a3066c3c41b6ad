import numpy as np
import pandas as pd
import pytest

import optimise
from optimise import InputError
from tests.support import PASSING, SYSTEM_NAMES, columns, evaluate, random_designs, study_of

NAME = "embedded_joist"
JOIST = columns(NAME, PASSING[NAME])
UNSIZED = {key: value for key, value in JOIST.items() if key not in ("depth_mm", "flange_mm", "lip_mm", "thickness_mm")}


def without(*keys):
    return {key: value for key, value in JOIST.items() if key not in keys}


@pytest.mark.parametrize("name", SYSTEM_NAMES)
def test_results_can_be_fed_back_unchanged(name):
    table = optimise.evaluate(name, random_designs(name, 50, 0))
    pd.testing.assert_frame_equal(optimise.evaluate(name, table), table, check_exact=True)
    assert list(optimise.evaluate(name, table[:0]).columns) == list(table.columns)


def test_an_edited_row_keeps_no_stale_default_or_output():
    table = optimise.evaluate(NAME, JOIST)
    assert table[["radius_mm", "concrete_modulus_mpa", "tab_angle_deg", "bearing_length_mm"]].isna().all(axis=None)
    edited = optimise.evaluate(NAME, table.assign(thickness_mm=2.58318)).iloc[0]
    assert edited.radius_used_mm == pytest.approx(0.1525 * 25.4)
    assert edited.steel_kg_m2 == evaluate(NAME, thickness=2.58318).steel_kg_m2


def test_any_unit_and_the_users_own_columns():
    designs = pd.DataFrame(
        without("depth_mm", "fy_mpa", "thickness_mm", "span_mm")
        | {
            "Depth (in)": 8,
            "fy_ksi": 50,
            "thickness_mil": 54,
            "Span": ["4 m", "13'-1\""],
            "mark": ["J1", "J2"],
            "steel": "G50",
            "case": [7, 8],
        },
        index=[10, 20],
    )
    kept = designs.copy()
    table = optimise.evaluate(NAME, designs)
    assert table[["mark", "steel", "case", "span_mm"]].to_numpy().tolist() == [
        ["J1", "G50", 7, 4000],
        ["J2", "G50", 8, 3987.8],
    ]
    assert table.loc[0, ["depth_mm", "fy_mpa", "thickness_mm"]].tolist() == pytest.approx([203.2, 344.737865, 1.43764])
    assert table.index.equals(pd.RangeIndex(2))
    pd.testing.assert_frame_equal(designs, kept)


def test_an_input_in_the_index_is_read():
    designs = pd.DataFrame([JOIST | {"camber_mm": 5}]).set_index("camber_mm")
    assert optimise.evaluate(NAME, designs).camber_mm.tolist() == [5]


def test_a_null_takes_the_default():
    table = optimise.evaluate(
        NAME,
        JOIST
        | {"channels": [None, 2], "end_stiffeners": [np.nan, False], "radius_mm": pd.array([None, 0], dtype="Float64")},
    )
    assert table[["channels", "end_stiffeners", "radius_used_mm"]].to_numpy().tolist() == [
        [1, True, pytest.approx(2.15646)],
        [2, False, 0],
    ]


def test_a_study_fills_gaps_and_sets_requirements():
    study = {"given": study_of(NAME)["given"], "require": {"total_depth": {"max": "9 in", "min": "100 mm"}}}
    table = optimise.evaluate(NAME, {"depth_mm": [201.6, 202, None]}, study)
    assert table.depth_mm.tolist() == [201.6, 202, 203.2]
    assert table.meets_requirements.tolist() == [True, False, False]
    assert table.feasible.all()
    with pytest.raises(InputError, match="a study of embedded_joist"):
        optimise.evaluate("soffit_beam", {}, study_of(NAME))


def test_a_section_name_gives_its_sizes():
    named = optimise.evaluate(NAME, UNSIZED | {"section": "800s200-54"}).iloc[0]
    assert named.steel_kg_m2 == evaluate(NAME).steel_kg_m2
    assert optimise.evaluate(NAME, JOIST | {"section": "our own"}).section[0] == "our own"
    shapes = optimise.evaluate(
        "ribbed_deck_beam", pd.DataFrame([evaluate("ribbed_deck_beam")] * 2).assign(shape=["W14X22", "W18x35"])
    )
    assert shapes.area_mm2.tolist() == pytest.approx([6.49 * 25.4**2, 10.3 * 25.4**2])


@pytest.mark.parametrize(
    ("designs", "message"),
    [
        (JOIST | {"chanels": 2}, "Did you mean channels"),
        (JOIST | {"live_lod_kpa": 9}, "Did you mean live_load_kpa"),
        (JOIST | {"live_kpa": 9}, "names a load, but is not read"),
        (JOIST | {"camber_furlong": 9}, "is not its unit"),
        (JOIST | {"depth_kpa": 9}, "is not its unit"),
        (JOIST | {"depth_in": 8}, "both give depth"),
        (JOIST | {"rib_width_mm": 8}, "rib_width is an input of ribbed_deck_beam"),
        (JOIST | {"section": "800S162-54"}, "has a flange of 41.27 mm, but flange is 50.8 mm"),
        (UNSIZED | {"section": "800S162-55"}, "Did you mean 800S162-54"),
        (JOIST | {"system": "soffit_beam"}, "designs of soffit_beam"),
        (without("span_mm") | {"span": 4}, "no unit.*span_m or span_ft"),
        (without("fy_mpa"), "fy is missing"),
        (JOIST | {"hole_spacing_mm": [100, None]}, 'row 1, column "hole_spacing_mm": hole_spacing is blank'),
        (JOIST | {"span_mm": [4000, 4]}, "row 1.*outside its valid range"),
        (JOIST | {"span_mm": [np.inf]}, "not a number"),
        (JOIST | {"span_mm": [1, 2], "fy_mpa": [1, 2, 3]}, "one value, or one for each row"),
        ("designs.csv", "must be a DataFrame"),
    ],
)
def test_doubtful_tables_are_refused(designs, message):
    with pytest.raises(InputError, match=message):
        optimise.evaluate(NAME, designs)


def test_shear_bond_needs_both_constants():
    with pytest.raises(InputError, match="shear_bond_k2 is missing"):
        evaluate("soffit_beam", shear_bond_k1=0.1)


def test_a_frames_own_dict_gives_every_row():
    designs = pd.DataFrame(JOIST | {"span_mm": [3000, 4000, 5000]})
    pd.testing.assert_frame_equal(optimise.evaluate(NAME, designs.to_dict()), optimise.evaluate(NAME, designs))


def test_series_are_paired_by_index():
    spans, loads = pd.Series({"J2": 3000, "J1": 5000}), pd.Series({"J1": 2, "J2": 9})
    table = optimise.evaluate(NAME, JOIST | {"span_mm": spans, "live_load_kpa": loads}, keep_index=True)
    assert table[["span_mm", "live_load_kpa"]].T.to_dict("list") == {"J2": [3000, 9], "J1": [5000, 2]}
    for doubtful in ({"live_load_kpa": loads[:1]}, {"live_load_kpa": loads, "fc_mpa": [30, 40]}):
        with pytest.raises(InputError, match="different indexes"):
            optimise.evaluate(NAME, JOIST | {"span_mm": spans} | doubtful)


def test_a_sorted_frame_is_warned_of_and_can_keep_its_index(recwarn):
    designs = pd.DataFrame(JOIST | {"span_mm": [9000, 3000]}).sort_values("span_mm")
    designs["ok"] = optimise.evaluate(NAME, designs, keep_index=True).feasible
    assert (designs.ok.tolist(), len(recwarn)) == ([True, False], 0)
    with pytest.warns(UserWarning, match="keep_index=True"):
        assert optimise.evaluate(NAME, designs).index.tolist() == [0, 1]


def test_a_frame_with_no_input_is_refused():
    with pytest.raises(InputError, match="none of its columns"):
        optimise.evaluate(NAME, {"Mark": ["J1", "J2"], "Level": [1, 2]}, study_of(NAME))
    assert len(optimise.evaluate(NAME, {}, study_of(NAME))) == 1


def test_the_users_own_verdict_is_recomputed_with_a_warning(recwarn):
    ours = optimise.evaluate(NAME, optimise.evaluate(NAME, JOIST))
    assert len(recwarn) == 0
    with pytest.warns(UserWarning, match='recomputed "utilisation", "governing"'):
        table = optimise.evaluate(NAME, JOIST | {"utilisation": 0.1, "governing": "shear"})
    pd.testing.assert_frame_equal(table, ours)


def test_a_load_that_is_not_read_stops_until_it_is_settled(caplog):
    designs = without("live_load_kpa") | {"LL (kPa)": 2.4, "Wall (kN/m)": 4}
    with pytest.raises(InputError, match=r'columns=\{"Wall \(kN/m\)": None\}'):
        optimise.evaluate(NAME, designs)
    read, own = (optimise.evaluate(NAME, designs, columns={"Wall (kN/m)": to}) for to in ("line_dead_load", None))
    assert (read.line_dead_load_kn_m[0], own.line_dead_load_kn_m[0], own["Wall (kN/m)"][0]) == (4, 0, 4)
    assert '"LL (kPa)" as live_load' in caplog.text
