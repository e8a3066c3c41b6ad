"""Expressions are parsed, checked for dimensions and worked out, and never executed."""

import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import optimise
from optimise import InputError
from optimise.study.reader import read_study
from optimise.study.writer import write_study
from tests.support import PASSING, columns, save, study_of

NAME = "embedded_joist"


def row_with(**define):
    fixed = {name: value for name, value in PASSING[NAME].items() if name not in define}
    return optimise.evaluate(NAME, columns(NAME, fixed), {"define": define}).iloc[0]


@pytest.mark.parametrize(
    ("text", "column", "expected"),
    [
        ("flange / 4", "x_mm", 12.7),
        ("2 in + 1 ft - 3cm", "x_mm", 50.8 + 304.8 - 30),
        ("span / spacing * 2", "x", 4000 / 600 * 2),
        ("-2^2 + 2^-1 + 2 ** 3", "x", 4.5),
        ("depth × flange", "x_mm2", 203.2 * 50.8),
        ("sqrt(depth² + (3 in)^2)", "x_mm", math.hypot(203.2, 76.2)),
        ("(depth * flange * lip)^(1/3)", "x_mm", (203.2 * 50.8 * 15.875) ** (1 / 3)),
        ("min(depth, 9 in, span) + max(lip, 1 in) + abs(flange - depth)", "x_mm", 203.2 + 25.4 + 152.4),
        ("floor(3 ft / 12 in) + ceil(0.3 m / 0.1 m) + floor(-0.5)", "x", 3 + 3 - 1),
        ("5 mm * ceil(depth / 5 mm)", "x_mm", 205),
        ("(dead_load + live_load) * spacing", "x_kn_m", 3.4 * 0.6),
        ("live_load * spacing * span^2 / 8", "x_knm", 2.4 * 0.6 * 2),
        ("live_load + 10 psf", "x_kpa", 2.4 + 0.47880259),
        ("fy - 10 ksi", "x_mpa", 345 - 68.9475729),
        ("2 kN/m * span", "x_kn", 8),
        ("2 kN/span", "x_kn_m", 0.5),
        ("7850 kg/m3 * thickness * 1 m", "x_kg_m", 7.85 * 1.43764),
        ("1 lbm/ft * span", "x_kg", 0.45359237 * 4000 / 304.8),
        ("thickness - 43 mil", "x_mm", (0.0566 - 0.0451) * 25.4),
        ("50 % * Depth", "x_mm", 101.6),
        ("fy * span / concrete_density", "x_knm2_kg", 345e3 * 4 / 2400),
        ("1 / spacing", "x_per_m", 1 / 0.6),
    ],
)
def test_an_expression_gives_the_hand_sum(text, column, expected):
    row = row_with(x=text)
    assert row[column] == pytest.approx(expected, rel=1e-8)
    assert row.feasible


def test_outputs_checks_and_later_definitions_may_be_named():
    row = row_with(total="panel * 2", panel="steel * span * spacing", spare="1 - max(util_flexure, utilisation)")
    assert row.total_kg == pytest.approx(2 * row.steel_kg_m2 * 4 * 0.6)
    assert row.spare == pytest.approx(1 - row.utilisation)


@pytest.mark.parametrize(
    "text",
    ["1 / (channels - 1)", "sqrt(-channels)", "min(1, sqrt(-channels))", "(-channels)^1.5", "1e200 * 1e200", "0 / 0"],
)
def test_a_design_for_which_it_is_not_finite_fails(text):
    row = row_with(x=text)
    assert (row.feasible, row.governing) == (False, "defined_x")


@pytest.mark.parametrize(("name", "text"), [("lip", "flange - depth"), ("lip", "lip_of"), ("channels", "3 / 2")])
def test_a_tie_outside_the_valid_range_fails(name, text):
    row = row_with(**{name: text}, lip_of="1 mm * sqrt(-1)" if text == "lip_of" else "1")
    assert not row.feasible
    assert row[f"rule_defined_{name}"] > 1
    assert np.isfinite(row.util_flexure)


@pytest.mark.parametrize(
    ("define", "message"),
    [
        ({"x": "depth + 5"}, 'is a length and "5" is a plain number, so they cannot be added or subtracted. Give'),
        ({"x": "min(depth, fy)"}, "cannot be compared"),
        ({"camber": "span / depth"}, "the result is a plain number, but camber is a length"),
        ({"x": "floor(depth)"}, "would depend on the unit"),
        ({"x": "sqrt(fc)"}, "not in whole powers"),
        ({"x": "dpeth / 2"}, "Did you mean depth?"),
        ({"x": "connector * 2"}, "is a choice"),
        ({"x": "y + 1", "y": "x * 2"}, "in a cycle: x needs y needs x"),
        ({"x": "x"}, "in a cycle"),
        ({"camber": "y", "y": "live_deflection / 2"}, "live_deflection is worked out from the inputs"),
        ({"depth": "span / 20"}, "depth is set twice"),
        ({"steel": "1"}, "already means something"),
        ({"depth_mm": "1"}, "column would be depth_mm"),
        ({"end_stiffeners": "1"}, "cannot be tied"),
        ({"=cmd": "1"}, "cannot be a name"),
        ({"x": "radius * 2"}, "Use radius_used"),
        ({"x": "cost * 2"}, "cost needs steel_price and concrete_price"),
        ({"x": "2 ^ channels"}, "is not a plain number"),
        ({"x": "2**2**2"}, "is not a plain number"),
        ({"x": "depth ^ 99"}, "out of range"),
        ({"x": "1,250 mm / depth"}, "could be one number or two"),
        ({"x": "steel - 3 lb/ft2"}, "could be a force or a mass"),
        ({"x": "ceil(flange / 1/8 in)"}, "could be a size or a division"),
        ({"x": "steel_inertia / span^4"}, "designs would tie. Multiply it by 1e8"),
        ({"x": "2 depth"}, "To multiply, write 2 * depth"),
        ({"x": "depth > 5 mm"}, "limit it under require"),
        ({"x": "(depth"}, "should follow"),
        ({"x": "depth)"}, "closes nothing"),
        ({"x": "min(depth)"}, "two values or more"),
        ({"x": "__import__('os').mkdir('ran')"}, "is not a function"),
        ({"x": "depth.real"}, "where an operator should"),
        ({"x": "(" * 200 + "1" + ")" * 200}, "more than 20 operations deep"),
        ({"x": "-" * 400 + "1"}, "more than 20 operations deep"),
        ({"x": "1+" * 100 + "1"}, "more than 20 operations deep"),
        ({"x": "1+" * 9000 + "1"}, "over 500 characters"),
        ({"x": ["depth"]}, "needs one expression"),
    ],
)
def test_a_bad_definition_is_refused_on_its_line(define, message):
    path = save(study_of(NAME, define=define, minimise=["steel", next(iter(define))][: 1 + ("x" in define)]))
    with pytest.raises(InputError) as caught:
        read_study(path)
    [fault] = caught.value.faults
    line = int(fault.removeprefix(f"{path}:").partition(":")[0])
    assert message in fault
    assert path.read_text("utf-8").splitlines()[line - 1].strip().lstrip("'").startswith(tuple(define))
    assert not Path("ran").exists()


def test_a_long_chain_is_refused_or_read_at_once():
    chain = {"x0": "depth"} | {f"x{n}": f"(x{n - 1} + x{n - 1}) / 2" for n in range(1, 50)}
    assert row_with(**chain).x49_mm == pytest.approx(203.2)
    with pytest.raises(InputError, match="may have 50 definitions"):
        row_with(**chain, more="1")


@given(
    st.lists(st.sampled_from([*"+-*/^(), .%\"'", "2", "0", "1e9", "mm", "kN/m", "mil", "depth", "min", "sqrt", "x"]))
)
def test_any_text_is_read_or_refused_and_survives_storing(parts):
    try:
        study = read_study(study_of(NAME, define={"y": "".join(parts)}))
    except InputError:
        return
    Path("stored.yaml").write_text(write_study(study), "utf-8")
    assert read_study("stored.yaml").definitions == study.definitions
