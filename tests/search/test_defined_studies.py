"""Definitions and cost through the search, the proof, and every command that follows a run."""

import itertools
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import optimise
from optimise import InputError
from tests.search.spaces import as_if_large, brute_front
from tests.support import PASSING, SYSTEM_NAMES, assert_same_tables, cli, columns, every_design, save, study_of

pytestmark = pytest.mark.usefixtures("without_reports")
NAME = "embedded_joist"
VARY = {"depth": range(150, 260, 6), "flange": range(44, 70, 4), "thickness": [1.2, 1.5, 1.8], "spacing": [450, 600]}
DEFINE = {"lip": "flange / 4", "strips": "floor(1250 mm / blank_width)", "coil_waste": "1250 mm - strips * blank_width"}


def coil_study(cases=None, **rest):
    study = study_of(NAME, VARY, cases, define=DEFINE, require={"coil_waste": {"max": "40 mm"}}, **rest)
    del study["given"]["lip"]
    return study


def by_hand(**given):
    """Every design with no help from `define`."""
    rows = pd.DataFrame(list(itertools.product(*VARY.values())), columns=list(VARY))
    table = optimise.evaluate(NAME, columns(NAME, PASSING[NAME] | given | dict(rows) | {"lip": rows.flange / 4}))
    return table.assign(coil_waste_mm=1250 % table.blank_width_mm, meets_requirements=1250 % table.blank_width_mm <= 40)


@pytest.mark.parametrize("is_bounded", [False, True])
def test_the_coil_study_matches_brute_force(is_bounded, monkeypatch):
    if is_bounded:
        as_if_large(monkeypatch)
    result, table = optimise.run(coil_study(), out="out", ray="off"), by_hand()
    expected = brute_front({"system": NAME}, table)
    assert result.proved
    assert (result.record["skipped"] > 0) == is_bounded
    pd.testing.assert_frame_equal(result.pareto[expected.columns], expected)
    assert expected.steel_kg_m2[0] > table[table.feasible].steel_kg_m2.min()


@pytest.mark.parametrize("name", SYSTEM_NAMES)
def test_cost_and_a_definition_that_is_sometimes_not_finite_are_proved(name, monkeypatch):
    as_if_large(monkeypatch)
    size = next(key for key in ("slab_thickness", "beam_depth", "column_depth") if key in PASSING[name])
    base, prices = PASSING[name], {"steel_price": 1.5, "concrete_price": 150}
    vary = {key: [round(base[key] * factor) for factor in np.linspace(0.8, 1.4, 7)] for key in (size, "fy", "fc")}
    root = f"min(9, sqrt(({size} - {vary[size][2]} mm) / 1 mm)) + 1 / (fc - {vary['fc'][3]} MPa) * 1 MPa"
    study = study_of(name, vary, given=prices, define={"odd": root}, minimise=["cost"], maximise=["odd"])
    front, table = optimise.run(study, out="out", ray="off").pareto, every_design(name, vary, prices)
    with np.errstate(all="ignore"):
        odd = np.minimum(9, np.sqrt(table[f"{size}_mm"] - vary[size][2])) + 1 / (table.fc_mpa - vary["fc"][3])
    cost = table.filter(like="cost_per").iloc[:, 0].round(6)
    points = {(c, -round(o, 6)) for c, o, ok in zip(cost, odd, table.feasible, strict=True) if ok and np.isfinite(o)}
    expected = sorted(p for p in points if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in points))
    assert len(expected) > 1
    np.testing.assert_allclose(np.column_stack([front[cost.name], -front.odd]), expected, atol=2e-6)


@pytest.mark.ray
def test_ray_gives_the_same_tables():
    study = coil_study(
        {"span": [3500, 4000]}, baseline={"depth": "8 in", "flange": "2 in", "thickness": "54 mil", "spacing": "16 in"}
    )
    on_threads = optimise.run(study, out="threads", ray="off")
    assert cli("run", save(study), "--out", "ray", "--ray", "local").returncode == 0
    assert_same_tables("threads", "ray")
    pd.testing.assert_frame_equal(optimise.load("ray").baseline, on_threads.baseline)


def test_check_fills_a_tie_applies_the_limit_and_refuses_a_row_that_disagrees():
    study, table = save(coil_study()), by_hand()
    designs = table[["depth_mm", "flange_mm", "thickness_mm", "spacing_mm"]]
    designs.to_csv("designs.csv", index=False)
    done = cli("check", "designs.csv", "--system", NAME, "--study", study, "--out", "checked.parquet")
    assert done.returncode == 1
    assert "required max 40 mm" in done.stdout
    checked = pd.read_parquet("checked.parquet")
    pd.testing.assert_frame_equal(checked[table.columns], table)
    pd.testing.assert_frame_equal(optimise.evaluate(NAME, checked, study), checked)
    with pytest.raises(InputError, match="row 0: lip is 20 mm, but the study ties it to flange / 4, which is 11 mm"):
        optimise.evaluate(NAME, designs.head(1).assign(lip_mm=20), study)


def test_explain_shows_them_and_margins_follow_a_tie():
    best = optimise.run(coil_study(), out="out", ray="off").best.iloc[0]
    sheet = " ".join(cli("explain", "out").stdout.split())
    assert "tied: flange / 4" in sheet
    assert f"coil_waste = 1250 mm - strips * blank_width = {best.coil_waste_mm:.4g} mm" in sheet

    found = optimise.sensitivity("out", ray="off")
    margins = found.margins.set_index("input")
    assert "lip" not in margins.index
    assert found.sobol.query("output == 'coil_waste' and input == 'spacing'").total_order.item() == 0
    assert found.sobol.query("output == 'coil_waste' and input == 'depth'").total_order.item() > 0.5
    for end, past in (("lowest", -1e-3), ("highest", 1e-3)):
        flanges = margins.loc["flange", end] + np.array([-past / 1000, past])
        moved = best[["depth_mm", "thickness_mm", "spacing_mm"]].to_dict() | {
            "flange_mm": flanges,
            "lip_mm": flanges / 4,
        }
        table = optimise.evaluate(NAME, columns(NAME, PASSING[NAME]) | moved)
        assert (table.feasible & (1250 % table.blank_width_mm <= 40 + 1e-7)).tolist() == [True, False]


def test_a_family_keeps_to_them():
    spans = [3000, 3800, 4600]
    optimise.run(coil_study({"span": spans}), out="out", ray="off")
    costs = pd.concat(
        [
            table.assign(steel=table.steel_kg_m2.where(table.feasible & table.meets_requirements, np.inf))
            .groupby(["depth_mm", "flange_mm", "thickness_mm"])
            .steel.min()
            for table in (by_hand(span=span) for span in spans)
        ],
        axis=1,
    )
    assert optimise.family("out", 1).steel_kg_m2.sum() == pytest.approx(costs.sum(axis=1).min())


def test_a_section_that_is_tied_to_other_inputs_is_still_one_section():
    vary = {"slab_thickness": [65, 70, 75, 80], "spacing": [450, 600]}
    study = study_of(NAME, vary, {"span": [3000, 4600]}, define={"depth": "3 * slab_thickness"})
    del study["given"]["depth"]
    assert optimise.run(study, out="out", ray="off").best.depth_mm.nunique() == 2
    assert optimise.family("out", 1).depth_mm.nunique() == 1
    optimise.run(study | {"define": {"depth": "span / 20"}}, out="by_span", ray="off")
    with pytest.raises(InputError, match="span sets the section"):
        optimise.family("by_span", 1)
    assert not Path("by_span/family.parquet").exists()
