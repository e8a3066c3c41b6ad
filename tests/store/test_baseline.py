import openpyxl
import pandas as pd
import pytest

import optimise
from optimise import InputError
from tests.finished_runs import CASES, VARY, small_study
from tests.support import PASSING, SYSTEM_NAMES, cli, evaluate, save, study_of, written

NAME = "embedded_joist"
PRICES = {"steel_price": 1.45, "concrete_price": 160}
SPACE = {"depth": [180, 200, 220], "thickness": [1.2, 1.5], "spacing": [400, 600]}
TODAY = {"depth": "8 in", "thickness": "54 mil", "spacing": "16 in"}


@pytest.mark.parametrize("name", SYSTEM_NAMES)
def test_the_baseline_is_checked_in_every_case_though_it_is_not_in_the_space(name):
    today = {key: PASSING[name].get(key, next(iter(values))) for key, values in VARY[name].items()}
    baseline = {key: written(name, key, value) for key, value in today.items()}
    result = optimise.run(small_study(name) | {"baseline": baseline}, out="out", ray="off")
    cases = pd.MultiIndex.from_product(CASES[name].values(), names=list(CASES[name])).to_frame(index=False)
    expected = evaluate(name, **today, **dict(cases)).drop(columns="case")
    pd.testing.assert_frame_equal(pd.read_parquet("out/baseline.parquet")[expected.columns], expected)
    steel = "member_steel_kg_m" if name == "soffit_column" else "steel_kg_m2"
    saving = 100 * (1 - result.best[steel] / expected[steel])
    assert result.baseline.saving_pct.tolist() == pytest.approx(saving.tolist(), abs=1e-4)
    assert list(result.baseline.columns) == [*result.best.columns, "saving_pct"]


def test_the_summary_report_and_workbook_say_what_changed_what_it_saves_and_whether_it_passes():
    study = study_of(NAME, SPACE, {"span": [4000, 6500]}, given=PRICES, baseline=TODAY)
    printed = " ".join(cli("run", save(study), "--out", "out").stdout.split())
    result = optimise.load("out")
    today, best = result.baseline.iloc[0], result.best.iloc[0]
    assert "thickness 54 mil → 1.5 mm" in printed or "thickness 54 mil → 1.2 mm" in printed
    for name, column, unit in (
        ("steel", "steel_kg_m2", "kg/m²"),
        ("cost", "cost_per_m2", "per m²"),
        ("carbon", "carbon_kg_m2", "kg/m²"),
    ):
        saved = today[column] - best[column]
        assert f"{name} {saved:.3g} {unit} less ({100 * saved / today[column]:.1f} %)" in printed
    assert "the baseline passes" in printed
    assert "the baseline FAILS" in printed
    assert result.baseline.feasible.tolist() == [True, False]
    assert pd.isna(result.baseline.saving_pct[1])

    assert cli("export", "out", "--out", "a.xlsx").returncode == 0
    cells = [cell for row in openpyxl.load_workbook("a.xlsx")["Baseline"].values for cell in row]
    page = result.folder.read("report.html").decode()
    assert round(today.saving_pct, 1) in cells
    for words in ("FAILS", "spacing 16 in → 600 mm", "cost saved (%)"):
        assert words in page
        assert any(words in str(cell) for cell in cells)
    assert cli("check", "a.xlsx", "--system", NAME).returncode == 0


def test_it_may_name_a_section_a_row_or_another_connector():
    study = study_of(NAME, {"spacing": [400, 600]})
    for size in ("depth", "flange", "lip", "thickness", "slab_thickness"):
        del study["given"][size]
    slabs = [{"name": "thin", "slab_thickness": "65 mm"}, {"name": "=thick", "slab_thickness": "80 mm"}]
    study["vary"] |= {"section": ["800S162-54", "1000S162-54"], "slab": slabs}
    study["baseline"] = {"section": "800S200-68", "slab": "=thick", "spacing": "0.4 m", "connector": "bond"}
    row = optimise.run(study, out="named", ray="off").baseline.iloc[0]
    assert (row.section, row.slab, row.slab_thickness_mm, row.connector) == ("800S200-68", "=thick", 80, "bond")
    assert "slab =thick → thin" in " ".join(cli("run", "named/study.yaml", "--out", "again").stdout.split())

    sizes = {"depth": "8 in", "flange": "2 in", "lip": "0.625 in", "thickness": "68 mil", "slab_thickness": "80 mm"}
    study["baseline"] = sizes | {"spacing": "0.4 m"}
    assert optimise.run(study, out="sized", ray="off").baseline.area_mm2[0] == pytest.approx(row.area_mm2)
    assert cli("export", "sized", "--out", "a.xlsx").returncode == 0


def test_a_tie_follows_unless_the_baseline_gives_it():
    study = study_of(NAME, {"depth": [220, 240]}, define={"camber": "depth - 210 mm"})
    rows = [
        optimise.run(study | {"baseline": baseline}, out=str(number), ray="off").baseline.iloc[0]
        for number, baseline in enumerate(
            [{"depth": "212 mm"}, {"depth": "200 mm"}, {"depth": "200 mm", "camber": "1 mm"}]
        )
    ]
    assert [(row.camber_mm, row.feasible) for row in rows] == [(2, True), (0, False), (1, True)]


def test_a_longer_span_counts_as_a_saving():
    study = study_of(NAME, {"span": range(3000, 6000, 100)}, maximise=["span"], baseline={"span": "4 m"})
    result = optimise.run(study, out="out", ray="off")
    assert result.baseline.saving_pct[0] == pytest.approx(result.best.span_mm[0] / 40 - 100)


@pytest.mark.parametrize(
    ("baseline", "message"),
    [
        ({"depth": "8 in"}, "the baseline lacks spacing, thickness"),
        (TODAY | {"span": "5 m"}, "checked in each of the cases"),
        (TODAY | {"depth": ["8 in", "9 in"]}, "a baseline is one design"),
        (TODAY | {"depth": 8}, "in the baseline, depth is 8, with no unit"),
        (TODAY | {"dept": "8 in"}, "Did you mean depth"),
        (TODAY | {"connector": "crosscut_tabs"}, "lacks tab_spacing"),
        (TODAY | {"section": "800S200-68"}, "is set twice"),
        ({"section": "ssma"}, "Name one"),
        ({}, "baseline is empty"),
    ],
)
def test_a_bad_baseline_is_refused(baseline, message):
    with pytest.raises(InputError, match=message):
        optimise.run(study_of(NAME, SPACE, {"span": [4000, 5000]}, baseline=baseline))
