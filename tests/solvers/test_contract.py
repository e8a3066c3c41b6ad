"""What every system promises."""

import json
import math
import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import optimise
from optimise.evaluation.row_values import row_values
from optimise.views.exports.table_file import in_units
from solvers.compiler.graph import Graph
from solvers.compiler.kernel import Kernel
from solvers.declaration import Since
from solvers.systems import SYSTEMS
from tests.support import ROOT, SYSTEM_NAMES, evaluate, random_designs

pytestmark = pytest.mark.parametrize("name", SYSTEM_NAMES)
SEEDS = st.integers(0, 2**32 - 1)


def solver_values(name, table):
    return {
        key: column.to_numpy()
        for key, column in pd.DataFrame([row_values(SYSTEMS[name], row) for row in table.to_dict("records")]).items()
    }


def test_the_declaration_is_whole_and_unambiguous(name):
    system = SYSTEMS[name]
    analysis = system.analyse(system.design(row_values(system, evaluate(name))))
    assert set(analysis.outputs) == set(system.output)
    assert set(analysis.checks) == {check.name for check in system.checks}
    assert len(system.checks) == len(analysis.checks)
    assert len({item.name for item in (*system.inputs, *system.outputs)}) == len(system.inputs) + len(system.outputs)
    assert all(item.default is None or item.valid[0] <= item.default <= item.valid[1] for item in system.inputs)
    if "span" in system.input:
        assert {"flexure", "shear", "live_deflection"} <= set(analysis.checks)


def test_everything_has_a_label_in_plain_words(name):
    system = SYSTEMS[name]
    for items in (system.inputs, system.outputs, system.checks):
        labels = [item.label for item in items]
        assert len(set(labels)) == len(labels)
        assert [label for label in labels if not re.fullmatch("[a-z][a-zA-Z0-9 ,'-]{2,35}", label)] == []
    assert all(check.source for check in system.checks)


def test_whatever_a_declaration_names_exists(name):
    system = SYSTEMS[name]
    inputs = [text for item in system.inputs for text in (item.needs, item.matters_with)]
    inputs += [text for item in system.outputs for text in (*item.needs, item.stands_for)]
    inputs += [check.limit for check in system.checks]
    inputs += [
        text for item in system.inputs for texts in item.aliases.instead.values() for text in texts.split(" or ")
    ]
    assert set(filter(None, inputs)) <= set(system.input)
    assert {item.limits for item in system.inputs if item.limits} | set(system.headline) <= set(system.output)
    assert system.length
    assert system.steel.name == system.objectives[0]


def test_a_name_that_is_added_gives_way_to_users(name):
    """The file is never added to. Give a new input or output a `since`."""
    settled = json.loads((ROOT / "tests" / "data" / "settled_names.json").read_text("utf-8"))
    system = SYSTEMS[name]
    older = {item.name: item.since.name for item in (*system.inputs, *system.outputs) if item.since < Since.DEFINITIONS}
    expected = {each: since for since, names in settled.get(name, {}).items() for each in names.split()}
    assert name not in settled or older == expected


def test_the_example_passes(name):
    row = evaluate(name)
    assert row.feasible
    assert 0.3 < row.utilisation <= 1


@given(seed=SEEDS)
@settings(max_examples=5)
def test_no_valid_input_gives_nan(name, seed):
    system = SYSTEMS[name]
    table = optimise.evaluate(name, random_designs(name, 4000, seed, anywhere=True))
    results = table[[item.column for item in (*system.outputs, *system.checks) if not getattr(item, "choices", ())]]
    assert [column for column, values in results.items() if not (np.isfinite(values) & (values >= 0)).all()] == []


@given(seed=SEEDS, factor=st.floats(1.001, 3))
@settings(max_examples=5)
def test_more_load_never_helps(name, seed, factor):
    designs = random_designs(name, 2000, seed)
    before = optimise.evaluate(name, designs)
    assert 0.02 < before.feasible.mean() < 0.98
    for column in designs.filter(
        regex="^(dead|live|partition|concentrated|construction|line_dead|line_live)_load_k|^axial_"
    ):
        after = optimise.evaluate(name, designs.assign(**{column: designs[column] * factor}))
        same = pd.Series(True, before.index)
        if "mesh_across_mm2_m" in before:
            # One load can call for more mesh, which then helps the slab in shear under the other.
            same = (before.concentrated_load_kn == 0) | (after.mesh_across_mm2_m == before.mesh_across_mm2_m)
        assert not (after.feasible & ~before.feasible)[same].any()
        assert (after.utilisation >= before.utilisation * (1 - 1e-9))[same].all()


def test_the_verdict_follows_from_the_columns(name):
    table = optimise.evaluate(name, random_designs(name, 2000, 1))
    checks, rules = table.filter(regex="^util_"), table.filter(regex="^rule_")
    counted = pd.concat([checks, rules.where(rules > 1 + 1e-9, 0)], axis=1)
    assert (table.feasible == (counted.max(axis=1) <= 1 + 1e-9)).all()
    assert (table.utilisation == counted.max(axis=1)).all()
    assert (table.governing == counted.round(9).idxmax(axis=1).str[5:]).all()


@given(seed=SEEDS)
@settings(max_examples=3)
def test_si_and_us_spellings_agree(name, seed):
    designs = random_designs(name, 300, seed).round(4)
    in_us = in_units(designs, SYSTEMS[name], "us", for_people=True)
    assert {"fy (ksi)"} <= set(in_us)
    pd.testing.assert_frame_equal(optimise.evaluate(name, in_us), optimise.evaluate(name, designs), rtol=1e-9)


@pytest.mark.parametrize("anywhere", [False, True])
def test_compiled_equals_numpy(name, anywhere):
    system, graph = SYSTEMS[name], Graph()
    values = solver_values(name, optimise.evaluate(name, random_designs(name, 1501, 2, anywhere)))
    recorded, expected = system.solve({key: graph.input(key) for key in values}), system.solve(values)
    results = Kernel([*recorded.outputs.values(), *recorded.ratios.values()], list(values))(values, 1501)
    for result, (key, value) in zip(results, (expected.outputs | expected.ratios).items(), strict=True):
        # At the far ends of the valid ranges a formula can lose digits to cancellation, in either form.
        np.testing.assert_allclose(result, value, rtol=1e-6 if anywhere else 1e-9, err_msg=key)


def outline_area(outline):
    area = 0
    for a, b in zip(outline.vertices, (*outline.vertices[1:], outline.vertices[0]), strict=True):
        area += (a.x * b.y - b.x * a.y) / 2
        if a.bulge:
            angle = 4 * math.atan(a.bulge)
            area += (math.dist(a[:2], b[:2]) / (2 * math.sin(angle / 2))) ** 2 * (angle - math.sin(angle)) / 2
    return abs(area)


def test_the_drawing_has_the_steel_that_was_analysed(name):
    system = SYSTEMS[name]
    for row in optimise.evaluate(name, random_designs(name, 400, 4)).query("feasible").to_dict("records"):
        section = system.draw(system.design(row_values(system, row))).section
        drawn = sum(outline_area(outline) for outline in section.outlines if outline.material == "steel")
        assert drawn == pytest.approx(row["area_mm2"], rel=0.001)
        for size in section.sizes:
            assert size.length == pytest.approx(row.get(f"{size.name}_mm", size.length))
