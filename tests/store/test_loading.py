import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import optimise
from optimise import InputError
from optimise.study.reader import read_stored_study
from tests.support import ROOT, cli, contents
from tests.test_running import NAME, STUDY

VERSION_1 = ROOT / "tests" / "data" / "results_v1"


def test_version_1_results_always_load():
    result = optimise.load(VERSION_1)
    assert (result.record["format_version"], result.proved, len(result.best)) == (1, True, 2)
    for name in ("pareto", "best", "samples"):
        pd.testing.assert_frame_equal(getattr(result, name), pd.read_parquet(VERSION_1 / f"{name}.parquet"))
    assert result.study.space_size == result.record["space_size"]
    assert optimise.evaluate(NAME, result.pareto, VERSION_1 / "study.yaml").feasible.all()


def test_results_with_definitions_prices_a_baseline_and_load_spans_always_load():
    stored = VERSION_1.with_name("results_v1_defined")
    result = optimise.load(stored)
    for name in ("pareto", "baseline", "load_spans"):
        pd.testing.assert_frame_equal(getattr(result, name), pd.read_parquet(stored / f"{name}.parquet"))
    again = optimise.evaluate(NAME, result.pareto, stored / "study.yaml")
    assert again.piece_kg.tolist() == pytest.approx(result.pareto.piece_kg.tolist())
    assert cli("export", stored, "--out", "a.xlsx").returncode == 0
    assert {"Baseline", "Span table", "Span chart"} <= set(openpyxl.load_workbook("a.xlsx").sheetnames)


def test_a_stored_study_may_hold_a_length_that_a_new_one_may_not():
    written = (VERSION_1 / "study.yaml").read_bytes().replace(b"5000 mm]", b"20 ft - 18 in]")
    study = read_stored_study(written, "old", "old/study.yaml")
    assert study.cases[0].values["span"].tolist() == pytest.approx([4000, (240 + 18) * 25.4])  # as its run read it
    Path("new.yaml").write_bytes(written)
    with pytest.raises(InputError, match="20 ft - 18 in"):
        optimise.run("new.yaml")


def test_results_of_a_newer_format_are_refused_and_left_alone():
    shutil.copytree(VERSION_1, "out", copy_function=shutil.copyfile)
    Path("out/run.json").write_text('{"format_version": 2}')
    before = contents("out")
    for attempt in (lambda: optimise.load("out"), lambda: optimise.run(STUDY, out="out")):
        with pytest.raises(InputError, match=r"newer format_version.*Upgrade"):
            attempt()
    assert contents("out") == before


def test_damaged_or_absent_results_are_explained():
    with pytest.raises(InputError, match="not a results folder"):
        optimise.load("absent")
    optimise.run(STUDY, out="out")
    Path("out/best.parquet").write_bytes(b"PAR1")
    with pytest.raises(InputError, match=r"best\.parquet is damaged"):
        _ = optimise.load("out").best
    Path("out/run.json").write_text('{"format_ver')
    with pytest.raises(InputError, match=r"run\.json is damaged"):
        optimise.load("out")
    assert len(optimise.run(STUDY, out="out").best) == 4
