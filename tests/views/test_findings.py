"""The pages of `compare` and `calibrate`, in a real browser."""

from pathlib import Path

import pytest

import optimise
from tests.support import cli, study_of

pytestmark = pytest.mark.browser
HOSTILE = "</script><img src=x onerror=alert(1)>"


def traces(page):
    page.wait_for_selector(".charts[data-ready]")
    return {trace["name"]: trace for trace in page.evaluate("document.querySelector('.chart').data")}


def test_the_fronts_of_each_case_are_on_one_chart(visit):
    runs = {}
    for name, thickness in (("thin", 1.4), ("thick", 1.7)):
        study = study_of(
            "embedded_joist",
            {"depth": range(160, 260, 10), "spacing": [400, 600]},
            {"span": [3500, 4000]},
            {"thickness": thickness},
        )
        runs[name] = optimise.run(study, out=name)
    assert cli("compare", "thin", "thick", "--out", "both.html").returncode == 0
    page = visit(Path("both.html"))
    assert traces(page)["thick"]["y"] == runs["thick"].best.steel_kg_m2.tolist()
    page.select_option(".charts select", label="The fronts at span 4000 mm")
    for name, result in runs.items():
        front = result.pareto.query("case == 1")
        assert (traces(page)[name]["x"], traces(page)[name]["y"]) == (
            front.total_depth_mm.tolist(),
            front.steel_kg_m2.tolist(),
        )


def test_the_tests_are_plotted_and_their_names_stay_text(visit):
    rows = "".join(f"{name},{load},1,30,1.5\n" for name, load in (("a", 20), ("b", 20), ("c", 20), (HOSTILE, 14)))
    Path("tests.csv").write_text(f"specimen,peak_load_kn,slip_mm,fc_mpa,thickness_mm\n{rows}", "utf-8")
    assert cli("calibrate", "tests.csv", "--out", "tests.html").returncode == 0
    page = visit(Path("tests.html"))
    drawn = traces(page)
    assert (drawn["tests"]["y"], drawn["outliers"]["y"][-1], drawn["mean"]["y"][0]) == ([20, 20, 20, None], 14, 18.5)
    assert HOSTILE in page.inner_text(".warn")
    assert HOSTILE in page.text_content(".chart")
    assert "connector_strength: 18.5 kN" in page.inner_text("pre")
