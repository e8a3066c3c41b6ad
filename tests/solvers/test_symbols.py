"""A sheet's symbols and clauses belong to formulas and values, and not to the names of variables."""

import ast
import os
import shutil
import subprocess
import sys

import pytest

from solvers.formula import FORMULAS
from solvers.systems import SYSTEMS
from solvers.working import source
from tests.support import ROOT

#: Prints the full working of some designs of every system, from the `solvers` in the current folder.
WORKING = """
import os, solvers
from optimise import evaluate
from optimise.evaluation.row_values import row_values
from solvers.systems import SYSTEMS
from solvers.working import notation, steps
from tests.support import random_designs

assert solvers.__file__.startswith(os.getcwd())
for name, system in SYSTEMS.items():
    for row in evaluate(name, random_designs(name, 40, 5)).head(2).to_dict("records"):
        working = steps.show_working(system, row_values(system, row))
        for q, _ in steps.Steps(working, is_full=True).leading_to(working.ends):
            written = [notation.in_symbols(q.expression or 0.0), *map(notation.comparison, q.reasons)]
            print(ascii([q.symbol, q.meaning, q.clause, q.dimension.name, q.is_main, q.topic, written]))
"""


def with_locals_renamed(text, keywords):
    """Each variable that a function sets gets another name, as does a formula's argument that no call names."""
    tree = ast.parse(text)
    for function in ast.walk(tree):
        if not isinstance(function, ast.FunctionDef):
            continue
        inside = list(ast.walk(function))
        arguments = {node.arg for node in inside if isinstance(node, ast.arg)}
        own = {node.id for node in inside if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)} - arguments
        if any(ast.unparse(decorator).startswith("formula(") for decorator in function.decorator_list):
            own |= arguments - keywords
        for node in inside:
            if isinstance(node, ast.Name) and node.id in own:
                node.id += "_renamed"
            elif isinstance(node, ast.arg) and node.arg in own:
                node.arg += "_renamed"
    return ast.unparse(tree)


def test_renaming_every_local_variable_changes_no_sheet(tmp_path):
    shutil.copytree(ROOT / "solvers", tmp_path / "solvers", ignore=shutil.ignore_patterns("__pycache__"))
    texts = {path: path.read_text("utf-8") for path in (tmp_path / "solvers").rglob("*.py")}
    nodes = [node for text in texts.values() for node in ast.walk(ast.parse(text))]
    keywords = {node.arg for node in nodes if isinstance(node, ast.keyword)}
    for path, text in texts.items():
        if path.parent.name not in ("working", "compiler"):
            path.write_text(with_locals_renamed(text, keywords), "utf-8")
    assert "slenderness_renamed" in (tmp_path / "solvers/standards/aisi_s100.py").read_text("utf-8")
    options = {"stdout": subprocess.PIPE, "text": True, "env": os.environ | {"PYTHONPATH": str(ROOT)}}
    runs = [subprocess.Popen([sys.executable, "-c", WORKING], cwd=folder, **options) for folder in (ROOT, tmp_path)]
    as_written, renamed = (run.communicate()[0].splitlines() for run in runs)
    assert [run.returncode for run in runs] == [0, 0]
    assert len(as_written) > 1500
    assert renamed == as_written


def formulas():
    return [found for found in FORMULAS.values() if found.function.__module__.startswith("solvers.")]


def test_every_formula_has_a_title_and_is_a_plain_list_of_lines():
    assert [found.function.__name__ for found in formulas() if not found.function.__doc__] == []
    for found in (found for found in formulas() if not found.is_numerical):
        names = [statement.name for statement in source.statements(found.function)]
        # A sheet reads a line with the values that the variables ended with.
        assert (
            len({*names, *source.hints(found.function)} - {"return"})
            == len(names) + len(source.hints(found.function)) - 2
        )
        assert names[-1] == "return"


def test_a_symbol_in_a_formula_has_a_line_of_its_own():
    """Inside an expression, the sheet would work it from the graph and not from its source."""
    for found in (found for found in formulas() if not found.is_numerical):
        for statement in source.statements(found.function):
            called = {ast.unparse(node.func) for node in ast.walk(statement.expression) if isinstance(node, ast.Call)}
            assert not called & {"step", "detail", "known_as"}, found.function.__name__


@pytest.mark.parametrize("system", SYSTEMS.values(), ids=SYSTEMS)
def test_each_number_that_goes_in_has_a_symbol_of_its_own(system):
    symbols = [item.symbol for item in system.inputs if not item.choices]
    symbols += [item.symbol.text for item in system.properties]
    assert all(symbols)
    assert len(set(symbols)) == len(symbols)
