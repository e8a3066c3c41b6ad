import shutil

import pytest

from optimise.fingerprint import code_fingerprint, fingerprint_of
from tests.support import ROOT

SLAB, FLOOR = "solvers/composite/slab.py", "solvers/parts/floor.py"


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """Each package in a folder of its own, as Ray sends them."""
    unused = shutil.ignore_patterns("__pycache__")
    return {
        name: shutil.copytree(ROOT / name, tmp_path_factory.mktemp("code") / name, ignore=unused)
        for name in ("solvers", "optimise")
    }


def after_an_edit(packages, name, old, new):
    path = packages[name.partition("/")[0]].parent / name
    before = path.read_bytes()
    assert old.encode() in before
    path.write_bytes(before.replace(old.encode(), new.encode()))
    try:
        return fingerprint_of(*packages.values())
    finally:
        path.write_bytes(before)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (SLAB, "return 0.8 * simple", "return (0.8  # a comment\n        * simple)"),
        (SLAB, "Shear in the slab beside a member.", "Another docstring."),
        (SLAB, '"v", "slab shear"', '"V", "shear"'),
        (FLOOR, "Simple span of the member", "Distance between the bearings"),
        (FLOOR, "effective span, leff", "effective span"),
        ("solvers/working/steps.py", "0.4, ", "0.5, "),
    ],
)
def test_words_and_layout_leave_stored_runs_current(copy, name, old, new):
    assert after_an_edit(copy, name, old, new) == code_fingerprint()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (SLAB, "load * spacing / 2,", "load * spacing / 3,"),  # inside a step
        (FLOOR, "(300, 40_000)", "(300, 50_000)"),
        ("solvers/parts/deflection.py", 'BASES,\n        "all"', 'BASES,\n        "ibc"'),  # a default
        ("solvers/bases/lrfd.py", "Resistance(0.65)", "Resistance(0.7)"),
        ("solvers/sections/aisc_shapes.csv", "W14X22,", "W14X22,1"),
        ("solvers/compiler/vector_code.py", "fadd", "fsub"),
        ("optimise/search/recording.py", "* 1e6", "* 1e5"),
        ("optimise/study/model.py", "2 - share", "3 - share"),
    ],
)
def test_whatever_can_change_a_figure_makes_them_stale(copy, name, old, new):
    assert after_an_edit(copy, name, old, new) != code_fingerprint()
