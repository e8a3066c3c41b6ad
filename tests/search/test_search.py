import numpy as np
import optuna
import pandas as pd
import pytest
from scipy.stats import qmc

import optimise
from optimise.search import sampling
from tests.search.spaces import brute_front, random_space, signed_objectives
from tests.support import ROOT, SYSTEM_NAMES, assert_same_tables, study_of

pytestmark = pytest.mark.usefixtures("without_reports")


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", SYSTEM_NAMES)
def test_optuna_finds_the_front_with_one_two_and_three_objectives(name, seed):
    study, _, table = random_space(name, seed)
    found = optimise.run(study | {"search": {"method": "optuna"}}, out="out", ray="off").pareto
    np.testing.assert_array_equal(signed_objectives(study, found), signed_objectives(study, brute_front(study, table)))


def test_optuna_alone_finds_the_reference_studys_proved_front(tmp_path):
    text = (ROOT / "studies" / "reference.yaml").read_text("utf-8")
    (tmp_path / "search.yaml").write_text(text + "search: {method: optuna}\n")
    proved = optimise.run(ROOT / "studies" / "reference.yaml", ray="off").pareto
    found = optimise.run("search.yaml", ray="off", seed=11).pareto
    assert found.steel_kg_m2[0] == proved.steel_kg_m2[0]
    assert found.steel_kg_m2.isin(proved.steel_kg_m2).sum() >= 0.95 * len(proved)


def test_optuna_is_told_each_descents_outcome_and_trials_caps_it(monkeypatch):
    made, create = [], optuna.create_study
    monkeypatch.setattr(optuna, "create_study", lambda **options: made.append(create(**options)) or made[-1])
    study = study_of(
        "embedded_joist",
        {"depth": range(100, 300, 2), "spacing": range(400, 1200, 50)},
        search={"method": "optuna", "trials": 20},
    )
    result = optimise.run(study, out="out", ray="off")
    assert len(made[0].trials) == 20
    assert min(trial.values[0] for trial in made[0].best_trials) == pytest.approx(result.best.steel_kg_m2[0])


@pytest.mark.parametrize("seed", range(3))
def test_a_sample_is_scipys_sobol_sequence_and_its_front_is_the_samples(seed, monkeypatch):
    monkeypatch.setattr(sampling, "_TASK", 256)
    study, vary, table = random_space("double_channel", seed)
    result = optimise.run(study | {"search": {"method": "sample", "samples": 1000, "seed": 5}}, out="out", ray="off")
    shape = [len(values) for values in vary.values()]
    rows = np.ravel_multi_index((qmc.Sobol(len(shape), rng=5).random(1024)[:1000] * shape).astype(int).T, shape)
    pd.testing.assert_frame_equal(result.samples, table.iloc[rows].reset_index(drop=True), rtol=1e-12)
    pd.testing.assert_frame_equal(result.pareto, brute_front(study, table.iloc[np.unique(rows)]), rtol=1e-12)
    assert (result.record["evaluated"], result.proved) == (1000, False)


@pytest.mark.parametrize("search", [{"method": "optuna", "trials": 16}, {"method": "sample", "samples": 70_000}])
def test_a_space_beyond_two_to_the_63(search):
    study = study_of("embedded_joist", search=search)
    for name, (low, high) in {
        "depth": (150, 300),
        "flange": (45, 90),
        "lip": (12, 25),
        "spacing": (400, 900),
        "slab_thickness": (64, 90),
    }.items():
        del study["given"][name]
        study.setdefault("vary", {})[name] = {"from": f"{low} mm", "to": f"{high} mm", "step": "0.001 mm"}
    result = optimise.run(study, out="out", ray="off")
    assert result.record["space_size"] > 2**63
    assert len(result.pareto) > 3
    assert len(result.samples) == search.get("samples", len(result.samples))


@pytest.mark.parametrize("search", [{}, {"method": "optuna", "trials": 32}, {"method": "sample", "samples": 300}])
def test_the_seed_alone_decides_the_tables(search):
    vary = {
        "depth": range(120, 300, 2),
        "spacing": range(400, 1200, 50),
        "thickness": [1.1, 1.4, 1.8],
        "hole_spacing": [75, 150],
    }
    study = study_of("embedded_joist", vary, {"span": [3000, 4000, 5000]}, search=search)
    one, three, reseeded = (
        optimise.run(study, out=out, ray="off", workers=workers, seed=seed)
        for out, workers, seed in (("a", 1, 1), ("b", 3, 1), ("c", 1, 2))
    )
    assert_same_tables("a", "b")
    assert one.record["evaluated"] == three.record["evaluated"]
    assert not one.samples.equals(reseeded.samples)
