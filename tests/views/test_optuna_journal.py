import shlex
from pathlib import Path

import optuna
import pytest
from optuna.storages.journal import JournalFileBackend, JournalStorage
from optuna.trial import TrialState

import optimise
from optimise.views.exports import optuna_journal
from optimise.views.exports.formats import export
from tests.support import ROOT, SYSTEM_NAMES, cli, study_of


def read_back(path="trials.log"):
    storage = JournalStorage(JournalFileBackend(path))
    return [optuna.load_study(study_name=name, storage=storage) for name in optuna.get_all_study_names(storage)]


def exported(result, units="si"):
    said = export(result, Path("trials.log"), units)
    return read_back(), said


@pytest.mark.parametrize("name", SYSTEM_NAMES)
def test_optunas_best_trials_are_the_front_and_failing_designs_have_no_values(name, results):
    result = results(name)
    studies, said = exported(result)
    objectives = (
        ["member_steel_kg_m", "concrete_kg_m"] if name == "soffit_column" else ["steel_kg_m2", "total_depth_mm"]
    )
    assert (len(studies), "thinned" in said) == (4, False)
    for case, study in enumerate(studies):
        front = result.pareto.query(f"case == {case}")[objectives]
        assert {tuple(trial.values) for trial in study.best_trials} == {
            tuple(round(value, 6) for value in row) for row in front.to_numpy().tolist()
        }
        for trial in study.get_trials(deepcopy=False):
            fails = trial.user_attrs["utilisation"] > 1 + 1e-9
            assert (trial.state == TrialState.PRUNED, trial.values is None, "fails" in trial.user_attrs) == (fails,) * 3


def test_trials_hold_real_values_that_give_their_objectives_again():
    vary = {"depth": [152.4, 203.2, 254], "channels": [1, 2], "end_stiffeners": ["true", "false"]}
    vary["connector"] = ["bond", "holes"]
    study = study_of("embedded_joist", vary, maximise=["moment_capacity"], require={"total_depth": {"max": "240 mm"}})
    assert optimise.run(study, out="out", ray="off").proved
    Path("my trials.log").write_text("an older file")
    done = cli("export", "out", "--out", "my trials.log", "--units", "us")
    command, path = shlex.split(done.stdout.splitlines()[-1])
    assert (done.returncode, done.stderr, command) == (0, "", "optuna-dashboard")
    (found,) = read_back(path)
    assert (found.metric_names, found.direction.name) == (["moment_capacity (kip·ft)"], "MAXIMIZE")
    assert {trial.params["depth (in)"] for trial in found.trials} == {6, 8, 10}
    assert found.best_params["depth (in)"] == 8  # the deepest is stronger, and fails the requirement
    again = optimise.evaluate("embedded_joist", {name: [value] for name, value in found.best_params.items()}, study)
    assert again.moment_capacity_knm[0] == pytest.approx(found.best_value * 1.3558179, rel=1e-6)
    assert found.best_trial.user_attrs["governing"] == again.governing[0]


def test_sections_are_categories_by_name(hostile):
    studies, _ = exported(hostile)
    assert {trial.params["section"] for trial in studies[0].best_trials} == set(
        hostile.pareto.query("case == 0").section
    )


def test_a_large_study_is_thinned_and_says_so(results, monkeypatch):
    monkeypatch.setattr(optuna_journal, "MOST_TRIALS", 60)
    monkeypatch.setattr(optuna_journal, "MOST_CASES", 3)
    result = results("embedded_joist")
    studies, said = exported(result)
    assert ("at most 20 a case" in said, "first 3 of 4 cases" in said) == (True, True)
    for study, lightest in zip(studies, result.best.steel_kg_m2[:3], strict=True):
        assert (len(study.trials) <= 20, "thinned" in study.user_attrs["about"]) == (True, True)
        assert min(trial.values[0] for trial in study.best_trials) == pytest.approx(lightest)


def test_a_stored_pass_that_fails_today_is_never_best():
    studies, _ = exported(optimise.load(ROOT / "tests/data/results_v1_deck"))
    stored_front = [trial for study in studies for trial in study.trials if trial.user_attrs["on_front"]]
    assert [(trial.state, trial.user_attrs["governing"]) for trial in stored_front] == [
        (TrialState.PRUNED, "deck_flexure")
    ] * 2
    studies, _ = exported(optimise.load(ROOT / "tests/data/results_v1"))
    assert [len(study.best_trials) for study in studies] == [2, 0]
