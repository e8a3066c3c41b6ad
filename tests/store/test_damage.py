"""A results folder that was edited or damaged is noticed before anything is built on it, and nothing in it is lost."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest

import optimise
from optimise import InputError, OptimiseError
from optimise.store import integrity
from tests.store.test_loading import VERSION_1
from tests.support import ROOT, cli, contents, save, study_of
from tests.test_running import NAME, STUDY

pytestmark = pytest.mark.usefixtures("without_reports")


def edit_study(folder):
    path = folder / "study.yaml"
    path.write_text(path.read_text("utf-8").replace("fc: 30", "fc: 40"), "utf-8")


def cut_short(name):
    return lambda folder: (folder / name).write_bytes((folder / name).read_bytes()[:300])


def drop_columns(folder):
    pq.write_table(pq.read_table(folder / "pareto.parquet").drop_columns(["fy_mpa"]), folder / "pareto.parquet")


def drop_rows(folder):
    pq.write_table(pq.read_table(folder / "best.parquet").slice(1), folder / "best.parquet")


def edit_in_pandas(folder):
    pd.read_parquet(folder / "pareto.parquet").assign(utilisation=0.5).to_parquet(folder / "pareto.parquet")


def edit_record(**changes):
    def edit(folder):
        record = json.loads((folder / "run.json").read_text("utf-8")) | changes
        (folder / "run.json").write_text(json.dumps({key: value for key, value in record.items() if value is not None}))

    return edit


HARMS = {
    "study edited": (edit_study, r"study\.yaml was edited.*run it as a new study"),
    "study cut short": (cut_short("study.yaml"), r"study\.yaml was edited or damaged"),
    "best cut short": (cut_short("best.parquet"), r"best\.parquet is damaged"),
    "fewer columns": (drop_columns, r"pareto\.parquet is damaged"),
    "fewer rows": (drop_rows, r"best\.parquet is damaged"),
    "figures edited": (edit_in_pandas, r"pareto\.parquet is damaged"),
    "no counts": (edit_record(evaluated=None, skipped=None), r"run\.json is damaged: it lacks evaluated, skipped"),
    "a count edited": (edit_record(evaluated=1), "do not add up"),
    "other counts": (edit_record(skipped=1), "not those of a proof"),
}


@pytest.fixture(scope="module")
def fresh(tmp_path_factory, kernel_cache):
    return Path(optimise.run(STUDY, out=tmp_path_factory.mktemp("fresh") / "out").path)


def copy_of(source):
    return Path(shutil.copytree(source, "out", copy_function=shutil.copyfile))


@pytest.mark.parametrize("is_older", [False, True])
@pytest.mark.parametrize("harm", HARMS)
def test_it_is_refused_and_left_as_it_is(harm, is_older, fresh):
    edit, said = HARMS[harm]
    edit(copy_of(VERSION_1 if is_older else fresh))
    before = contents("out")
    for build in (optimise.load, optimise.why, optimise.sensitivity, lambda out: optimise.family(out, 2)):
        with pytest.raises(InputError, match=said):
            build("out")
    assert contents("out") == before


@pytest.mark.parametrize("harm", HARMS)
def test_running_the_study_again_moves_it_aside(harm, fresh):
    HARMS[harm][0](copy_of(fresh))
    before = contents("out")
    again = optimise.run(STUDY, out="out")
    assert contents("out.old-1") == before
    pd.testing.assert_frame_equal(again.pareto, optimise.load(fresh).pareto)


@pytest.mark.parametrize("command", [["why"], ["report"], ["explain"], ["export", "--out", "a.xlsx"]])
def test_commands_exit_2(command, fresh):
    drop_columns(copy_of(fresh))
    done = cli(command[0], "out", *command[1:])
    assert (done.returncode, "damaged" in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_an_added_table_is_watched_too_and_may_be_removed(fresh):
    optimise.family(copy_of(fresh), 2)
    assert optimise.load("out").proved
    pq.write_table(pq.read_table("out/family.parquet").slice(1), "out/family.parquet")
    with pytest.raises(InputError, match=r"family\.parquet is damaged.*Move it out of the folder"):
        optimise.load("out")
    Path("out/family.parquet").unlink()
    assert len(optimise.family("out", 2)) == 4


def test_line_endings_and_the_users_own_files_are_no_damage(fresh):
    study = copy_of(fresh) / "study.yaml"
    study.write_bytes(study.read_bytes().replace(b"\n", b"\r\n"))
    pd.DataFrame({"a": [1]}).to_parquet("out/mine.parquet")
    assert optimise.load("out").study.case_count == 4


def test_damage_in_the_middle_of_a_large_file_is_found_as_it_is_read(monkeypatch):
    monkeypatch.setattr(integrity, "_ENDS", 100)
    optimise.run(STUDY, out="out")
    column = pq.ParquetFile("out/samples.parquet").metadata.row_group(0).column(60)
    data = bytearray(Path("out/samples.parquet").read_bytes())
    data[(column.dictionary_page_offset or column.data_page_offset) + column.total_compressed_size - 1] ^= 1
    Path("out/samples.parquet").write_bytes(data)
    with pytest.raises(InputError, match=r"samples\.parquet is damaged.*CRC"):
        _ = optimise.load("out").samples


def test_an_unfinished_run_that_was_edited_keeps_both_the_edit_and_its_work():
    study = save(
        {"search": {"time_limit": "0.001 s"}}
        | study_of(NAME, {"depth": range(100, 300)}, {"span": range(3000, 5000, 50)})
    )
    assert optimise.run(study, out="out", ray="off").record["timed_out"]
    path = Path("out/study.yaml")
    path.write_text(f"# mine\n{path.read_text('utf-8')}", "utf-8")
    assert optimise.run(study, out="out", ray="off").record["resumed_evaluations"] > 0
    assert Path("out.old-1/study.yaml").read_text("utf-8").startswith("# mine")


@pytest.mark.parametrize("stored", sorted((ROOT / "tests" / "data").glob("results_*")), ids=lambda path: path.name)
def test_no_stored_release_is_taken_for_damaged(stored):
    assert len(optimise.load(stored).best) == optimise.load(stored).record["cases"]


def test_samples_that_the_disk_cannot_hold_are_refused_first(monkeypatch, fresh):
    before = contents(copy_of(fresh))
    monkeypatch.setattr(shutil, "disk_usage", lambda _: shutil._ntuple_diskusage(10**10, 9 * 10**9, 10**9))
    with pytest.raises(OptimiseError, match=r"400,000,000 samples.*about [0-9.]+ GB.*has 1\.0 GB free"):
        optimise.run(STUDY | {"search": {"method": "sample", "samples": 10**8}}, out="out")
    assert contents("out") == before


def test_the_size_of_many_samples_is_said_and_is_near_the_truth(monkeypatch, caplog):
    monkeypatch.setattr("optimise.tabulating.room._ROWS_WORTH_SAYING", 1000)
    wide = {"depth": range(100, 300), "flange": range(41, 80), "spacing": range(400, 900, 5)}
    optimise.run(study_of(NAME, wide, search={"method": "sample", "samples": 60_000}), out="out", ray="off")
    said = float(caplog.text.partition("will take about ")[2].split()[0])
    assert said * 1e6 == pytest.approx(Path("out/samples.parquet").stat().st_size, rel=0.25)
