"""Runs that end before their proof does."""

import json
from pathlib import Path

import numpy as np
import pytest

import optimise
from optimise.search.proof import proving
from optimise.views.words.certainty import proof
from tests.search.spaces import as_if_large
from tests.support import ROOT, assert_same_tables, cli, every_design, study_of

pytestmark = pytest.mark.usefixtures("without_reports")
VARY = {
    "depth": range(120, 320, 5),
    "thickness": np.arange(1.0, 2.2, 0.1).round(1).tolist(),
    "spacing": range(400, 1000, 40),
    "flange": range(42, 70, 4),
}


def run_within(budget, study, monkeypatch, **options):
    as_if_large(monkeypatch, is_long=True)
    monkeypatch.setattr(proving, "BUDGET", budget)
    monkeypatch.setattr(proving, "LEAST_BUDGET_A_CASE", 0)
    return optimise.run(study, **{"out": f"within{budget}", "ray": "off"} | options)


@pytest.mark.parametrize(
    ("sense", "goal", "column"), [("minimise", "steel", "steel_kg_m2"), ("maximise", "frequency", "frequency_hz")]
)
def test_the_gap_is_never_less_than_the_truth_and_closes_with_the_budget(sense, goal, column, monkeypatch):
    table, sign = every_design("embedded_joist", VARY), 1 if sense == "minimise" else -1
    # With no limit on steel, the stiffest floor would be a corner of the space, and found at once.
    truth = (sign * table[table.feasible & (table.steel_kg_m2 <= 11)][column]).min()
    limit = {"steel": {"max": "11 kg/m2"}}
    study = study_of("embedded_joist", VARY, search={"trials": 1}, require=limit, **{sense: [goal]})
    gaps = []
    for budget in (1, 1000, 2000, 3000, 4000, 10**6):
        result = run_within(budget, study, monkeypatch)
        found = sign * result.best[column][0]
        assert result.record["gap_pct"] >= 100 * (found - truth) / abs(found) - 1e-4
        assert (result.status, result.record["timed_out"]) == ("complete", False)
        gaps.append(result.record["gap_pct"])
    assert gaps[0] > gaps[-1] == 0
    assert len(set(gaps)) > 2
    assert result.proved


def test_a_budget_ends_at_the_same_point_on_any_workers_and_a_sweep_has_none(monkeypatch):
    study = study_of("embedded_joist", VARY, search={"trials": 1})
    one, four = (run_within(1500, study, monkeypatch, out=f"on{count}", workers=count) for count in (1, 4))
    assert_same_tables("on1", "on4")
    assert one.record["gap_pct"] == four.record["gap_pct"] > 0
    assert not one.proved
    said = proof(one)
    assert "default budget" in said
    assert "search: {method: sweep}" in said
    stated = float(said.split("no passing design is more than ")[1].split(" % lighter")[0])
    assert one.record["gap_pct"] <= stated < 1.1 * one.record["gap_pct"]
    assert run_within(1, study | {"search": {"method": "sweep", "trials": 1}}, monkeypatch).proved


def test_no_gap_is_claimed_for_a_case_in_which_nothing_has_been_found_to_pass(monkeypatch):
    narrow = {"steel": {"max": "6 kg/m2"}}
    result = run_within(1, study_of("embedded_joist", VARY, require=narrow, search={"trials": 1}), monkeypatch)
    assert (len(result.pareto), result.proved, result.record["gap_pct"]) == (0, False, None)
    assert "one may yet exist" in proof(result)


@pytest.mark.parametrize("search", [{"method": "optuna"}, {"method": "sample", "samples": 10}])
def test_no_gap_where_no_bound_was_sought(search):
    result = optimise.run(study_of("soffit_column", {"leg": [40, 50]}, search=search), out="out")
    assert (result.proved, result.record["gap_pct"]) == (False, None)
    assert "without its `method`" in proof(result)


def test_a_time_limit_ends_a_sweep_of_any_size_with_the_best_so_far_and_its_gap():
    text = (ROOT / "benchmarks" / "studies" / "double_channel.yaml").read_text("utf-8")
    for step in ("5 mm", "0.25 mm", "200 mm"):
        text = text.replace(f"step: {step}", "step: 0.01 mm")
    Path("long.yaml").write_text(text + "search: {method: sweep, trials: 16, time_limit: 5 s}\n")
    done = cli("run", "long.yaml", "--ray", "off")
    record = json.loads(Path("results/long/run.json").read_text("utf-8"))
    assert (done.returncode, record["proved"], record["status"], record["timed_out"]) == (0, False, "complete", True)
    assert record["space_size"] > 2**63
    assert 0 < record["gap_pct"] < 100
    assert "time limit" in done.stdout
    assert "% lighter" in " ".join(done.stdout.split())
    assert optimise.load("results/long").pareto.feasible.all()
