"""What the machine and our libraries allow, and what is said when they do not."""

import errno
import tempfile
from pathlib import Path

import llvmlite.binding
import openpyxl
import pandas as pd
import psutil
import pytest

import optimise
from optimise.search import kernels
from optimise.store.claim import locked
from optimise.store.folder import Folder
from optimise.views.exports.formats import export
from optimise.views.exports.table_file import save_tables
from tests.support import posix_only, study_of


def test_a_host_that_forbids_executable_memory_is_named(monkeypatch):
    def forbid():
        raise OSError(errno.EACCES, "cannot allocate executable memory")

    monkeypatch.setattr(llvmlite.binding, "check_jit_execution", forbid)
    kernels._check_that_it_may_run.cache_clear()
    with pytest.raises(optimise.OptimiseError, match=r"forbids executable memory.*SELinux"):
        optimise.run(study_of("soffit_column", {"steel_carbon": [1, 2], "concrete_density": [2300, 2400]}), ray="off")


def test_a_workbook_needs_no_temporary_folder(results, monkeypatch):
    result = results("soffit_column")
    monkeypatch.setattr(tempfile, "tempdir", str(Path("absent").resolve()))
    export(result, Path("a.xlsx"), "si")
    assert [path.name for path in Path().iterdir()] == ["a.xlsx"]
    assert "Front" in openpyxl.load_workbook("a.xlsx").sheetnames


def test_text_like_excels_own_markup_stays_text():
    save_tables([pd.DataFrame({"note": ["<r>a & b</r>"]})], Path("a.xlsx"))
    assert openpyxl.load_workbook("a.xlsx").active["A2"].value == "<r>a & b</r>"


def test_text_too_long_for_a_cell_is_refused_and_leaves_nothing_behind():
    with pytest.raises(optimise.InputError, match=r"32,767 characters.*row 3 has 32,768.*\.csv") as refusal:
        save_tables([pd.DataFrame({"note": ["x" * 32_767, "x" * 32_768]})], Path("a.xlsx"))
    assert refusal.traceback  # which keeps the workbook alive, so only `close` can have freed its files
    assert list(Path().iterdir()) == []
    assert [file.path for file in psutil.Process().open_files() if file.path.startswith(str(Path.cwd()))] == []


@posix_only("the lock's file is removed first only there")
def test_a_lock_whose_file_was_just_removed_keeps_no_two_runs_in_one_folder(monkeypatch):
    import fcntl

    flock, folder = fcntl.flock, Folder("out")

    def as_another_run_ends(file, operation):
        monkeypatch.setattr(fcntl, "flock", flock)
        Path("out/.lock").unlink()
        flock(file, operation)

    monkeypatch.setattr(fcntl, "flock", as_another_run_ends)
    with pytest.raises(optimise.InputError, match="in use by another run"), locked(folder), locked(folder):
        pass
