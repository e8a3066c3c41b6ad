import errno
import os
import random
import shutil
import signal
import subprocess
import time
from pathlib import Path
from unittest import mock

import pandas as pd
import pytest

import optimise
from optimise import InputError, OptimiseError
from optimise.store import checkpoints as checkpoint_store
from optimise.store import claim, record
from tests.processes import checkpoints
from tests.search.spaces import as_if_large
from tests.support import (
    COMMAND,
    ROOT,
    TABLES,
    assert_same_tables,
    cli,
    contents,
    posix_only,
    start,
    study_of,
    wait_for,
)

pytestmark = pytest.mark.usefixtures("without_reports")
VARY = {"depth": range(120, 300, 2), "thickness": [1.1, 1.4, 1.8], "spacing": range(400, 1000, 50)}


def test_a_driver_killed_at_random_moments_resumes_to_the_same_tables(long_study, undisturbed):
    pauses, kills = random.Random(1), 0
    while kills < 3:
        saved = len(checkpoints("out"))
        run = start("run", long_study, "--ray", "off", "--workers", 1, "--out", "out")
        wait_for(lambda saved=saved, run=run: len(checkpoints("out")) > saved or run.poll() is not None)
        time.sleep(pauses.uniform(0, 1))
        run.kill()
        run.communicate()
        kills += 1
        if kills == 1:
            with pytest.raises(InputError, match="unfinished"):
                optimise.load("out")
    resumed = optimise.run(long_study, out="out", ray="off")
    assert_same_tables("out", undisturbed.path)
    assert 0 < resumed.record["resumed_evaluations"] <= resumed.record["evaluated"] == undisturbed.record["evaluated"]
    assert not checkpoints("out")


@posix_only("Windows cannot send these signals to another process")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_a_readable_front_and_a_second_run_is_refused(long_study, undisturbed, number):
    run = start("run", long_study, "--ray", "off", "--workers", 1, "--out", "out")
    wait_for(lambda: checkpoints("out"))
    with pytest.raises(InputError, match="in use by another run"):
        optimise.run(long_study, out="out", seed=9)
    run.send_signal(number)
    printed, errors = run.communicate(timeout=30)
    partial = optimise.load("out")
    assert (run.returncode, partial.status, partial.proved) == (130, "interrupted", False)
    assert "interrupted" in printed
    assert "Traceback" not in errors
    assert len(partial.pareto) > 0
    assert partial.pareto.feasible.all()
    if number == signal.SIGINT:
        resumed = optimise.run(long_study, out="out", ray="off")
        assert resumed.record["resumed_evaluations"] == partial.record["evaluated"]
        assert_same_tables("out", undisturbed.path)


def interrupted(study, monkeypatch, after):
    """Run until this many results are recorded, with a checkpoint after each."""
    original, recorded = checkpoint_store.Checkpoints.record, []

    def counting(self, *arguments):
        original(self, *arguments)
        recorded.append(arguments)
        if len(recorded) == after:
            signal.raise_signal(signal.SIGINT)

    with monkeypatch.context() as patch:
        patch.setattr(checkpoint_store, "INTERVAL_SECONDS", 0)
        patch.setattr(checkpoint_store.Checkpoints, "record", counting)
        with pytest.raises(KeyboardInterrupt):
            optimise.run(study, out="out", ray="off")


@pytest.mark.parametrize(
    ("search", "after"),
    [
        ({"method": "optuna"}, 1),
        ({"method": "optuna"}, 45),
        ({"method": "optuna"}, 120),
        ({}, 14),
        ({"method": "sample", "samples": 9000}, 2),
    ],
)
def test_every_method_resumes_from_any_point(search, after, monkeypatch):
    study = study_of("embedded_joist", VARY, {"span": [3000, 4000, 5000]}, search=search)
    whole = optimise.run(study, out="whole", ray="off")
    interrupted(study, monkeypatch, after)
    done_before = optimise.load("out").record["evaluated"]
    resumed = optimise.run(study, out="out", ray="off")
    assert_same_tables("out", "whole")
    assert (resumed.record["resumed_evaluations"], resumed.record["evaluated"]) == (
        done_before,
        whole.record["evaluated"],
    )


@pytest.mark.parametrize(("spans", "is_long"), [(1, False), (1, True), (16, False)])
def test_a_proof_resumes_from_any_box(spans, is_long, monkeypatch):
    as_if_large(monkeypatch, is_long)
    study = study_of("embedded_joist", VARY, {"span": range(4000, 4000 + 50 * spans, 50)})
    with mock.patch.object(checkpoint_store.Checkpoints, "record", autospec=True) as recorded:
        whole = optimise.run(study, out="whole", ray="off")
    for share in (0.55, 0.8, 0.95):
        interrupted(study, monkeypatch, int(share * recorded.call_count))
        partial = optimise.load("out")
        gaps = 100 * (1 - whole.best.steel_kg_m2 / partial.best.steel_kg_m2)
        assert not partial.proved
        assert gaps.max() <= partial.record["gap_pct"] + 1e-4
        resumed = optimise.run(study, out="out", ray="off")
        assert_same_tables("out", "whole")
        assert resumed.record["resumed_evaluations"] == partial.record["evaluated"]
        for count in ("evaluated", "evaluated_by", "skipped", "boxes", "gap_pct", "proved"):
            assert resumed.record[count] == whole.record[count]
        shutil.rmtree("out")


def test_a_truncated_checkpoint_is_reported_and_its_work_done_again(monkeypatch, caplog):
    study = study_of("embedded_joist", VARY, search={"method": "optuna"})
    optimise.run(study, out="whole")
    interrupted(study, monkeypatch, 25)
    for path, size in zip(checkpoints("out")[3:5], (100, 0), strict=True):
        path.write_bytes(path.read_bytes()[:size])
    assert optimise.run(study, out="out").record["resumed_evaluations"] > 0
    assert caplog.text.count("is damaged") == 2
    assert_same_tables("out", "whole")


def test_a_checkpoint_from_other_solver_code_is_not_mixed_in(monkeypatch, caplog):
    study = study_of("embedded_joist", VARY, search={"method": "optuna"})
    with monkeypatch.context() as patch:
        for module in (claim, record):
            patch.setattr(module, "code_fingerprint", lambda: "older code")
        interrupted(study, monkeypatch, 10)
    assert optimise.run(study, out="out").record["resumed_evaluations"] == 0
    assert "other solver code" in caplog.text
    assert checkpoints("out.old-1")


def test_a_reader_never_sees_half_a_file():
    Path("big.yaml").write_text(
        (ROOT / "studies" / "joist.yaml").read_text("utf-8") + "search: {method: sample, samples: 60000}\n"
    )
    run, seen = start("run", "big.yaml", "--out", "out"), set()
    while True:
        ended = run.poll() is not None
        for name in TABLES:
            if Path(f"out/{name}.parquet").exists():
                seen.add((name, len(pd.read_parquet(f"out/{name}.parquet", columns=["case"]))))
        if ended:
            break
        time.sleep(0.005)
    run.communicate()
    assert len(seen) == 3
    assert ("samples", 180_000) in seen


@posix_only("Windows has no limit on file size to set")
def test_a_disk_that_will_take_no_more_spoils_nothing(monkeypatch):
    """A limit on file size makes real writes fail part-way, as a full disk does."""
    import resource

    study = study_of("embedded_joist", VARY, search={"method": "optuna"})
    interrupted(study, monkeypatch, 10)
    before = contents("out")
    done = cli(
        "run",
        "out/study.yaml",
        "--out",
        "out",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000)),
    )
    assert done.returncode == 2
    assert "Cannot write to out" in done.stderr
    assert "Traceback" not in done.stderr
    after = contents("out")
    assert {name: after[name] for name in before} == before
    assert not [name for name in after if str(name).startswith(".")]

    def no_space(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", no_space)
        with pytest.raises(OptimiseError, match="disk is full"):
            optimise.run(study, out="out")
    assert optimise.run(study, out="out").status == "complete"


@posix_only("a folder's mode means nothing on Windows")
def test_a_read_only_folder_is_explained():
    Path("out").mkdir(mode=0o555)
    # Root writes anywhere, unless it gives up the capability to.
    as_anyone = ["setpriv", "--bounding-set", "-dac_override"] if os.geteuid() == 0 else []
    done = subprocess.run(
        [*as_anyone, *COMMAND, "run", ROOT / "studies" / "ssma_quick.yaml", "--out", "out"],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2
    assert "read-only" in done.stderr
    assert "Traceback" not in done.stderr
