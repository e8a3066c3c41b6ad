"""A quantity means the same in a cell, a study, an expression and the explorer."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import optimise
from optimise import InputError
from optimise.evaluation.solving import designs_table
from optimise.explorer.question import Question
from optimise.explorer.subject import open_subject
from optimise.study.reader import read_stored_study, read_study
from solvers.systems import SYSTEMS
from tests.reading.test_unread_columns import INPUTS, JOIST
from tests.support import cli, save, study_of

INCH, FOOT, PSF, KSI = 25.4, 304.8, 0.04788025898, 6.894757293
_UNITS = {
    "span": ((2000, 9000), {"mm": 1, "cm": 10, "m": 1000, "ft": FOOT, "'": FOOT, "in": INCH, '"': INCH, "″": INCH}),
    "live_load": ((1, 9), {"kPa": 1, "kN/m²": 1, "psf": PSF, "daN/m2": 0.01, "kgf/m2": 0.00980665, "tf/m²": 9.80665}),
    "concentrated_load": ((1, 9), {"kN": 1, "kips": 4.4482216153, "lbf": 0.0044482216153, "tf": 9.80665, "daN": 0.01}),
    "fy": ((250, 500), {"MPa": 1, "N/mm2": 1, "ksi": KSI, "kN/cm2": 10}),
}
_NOTHING = {"span": "0 mm", "live_load": "0 kPa", "concentrated_load": "0 kN", "fy": "0 MPa", "embedment": "0 mm"}


@st.composite
def with_a_unit(draw):
    name = draw(st.sampled_from(list(_UNITS)))
    (low, high), units = _UNITS[name]
    unit = draw(st.sampled_from(list(units)))
    number = round(draw(st.floats(low, high)) / units[unit], draw(st.sampled_from([2, 4])))
    return name, f"{number}{draw(st.sampled_from(['', ' ']))}{unit}", number * units[unit]


@st.composite
def feet_and_inches(draw):
    feet, inches = draw(st.integers(6, 30)), draw(st.integers(0, 11))
    part, share = draw(st.sampled_from([("", 0), (".5", 0.5), (" 1/2", 0.5), ("-3/8", 0.375), ("¾", 0.75)]))
    form = draw(st.sampled_from(["{}'-{}\"", "{}' - {}\"", "{}'{}\"", "{}' {}''", "{}′–{}″", "{} ft {} in", "{}'-{}"]))
    return "span", form.format(feet, f"{inches}{part}"), feet * FOOT + (inches + share) * INCH


@st.composite
def fractions_of_an_inch(draw):
    eighths, joint = draw(st.sampled_from([3, 5, 7])), draw(st.sampled_from(["", "1 ", "1-"]))
    mark = draw(st.sampled_from([" in", '"']))
    return "embedment", f"{joint}{eighths}/8{mark}", (bool(joint) + eighths / 8) * INCH


def only_design(study, name):
    return designs_table(study, 0, np.zeros((1, len(study.vary)), np.int32))[SYSTEMS[JOIST].input[name].column][0]


def defined(name, text):
    study = study_of(JOIST, vary={"camber": [0]})
    study["given"].pop(name, None)
    return only_design(read_study(study | {"define": {name: text}}), name)


@pytest.fixture
def everywhere():
    plain = study_of(JOIST, vary={"camber": [0]})
    subject = open_subject(str(save(plain)), "si")

    def read(name, text):
        return {
            "cell": optimise.evaluate(JOIST, {name: [text]}, plain)[SYSTEMS[JOIST].input[name].column][0],
            "study": only_design(read_study(save(plain | {"given": plain["given"] | {name: text}}, "a.yaml")), name),
            "explorer": only_design(Question(subject, {"changes": {"given": {name: text}}}).study, name),
            "definition": defined(name, text),
        }

    return read


@settings(max_examples=60)
@given(st.one_of(with_a_unit(), feet_and_inches(), fractions_of_an_inch()))
def test_it_reads_the_same_everywhere(everywhere, quantity):
    name, text, meant = quantity
    found = everywhere(name, text)
    found["sum"] = defined(name, f"{_NOTHING[name]} + {text} + {_NOTHING[name]}")
    found["product"] = defined(name, f"2 * ({text}) / 2")
    assert found == pytest.approx(dict.fromkeys(found, meant), rel=1e-8)


@pytest.mark.parametrize(
    ("name", "text", "meant"),
    [
        ("fy", "S355", 355),
        ("fc", "4,000 psi", 4 * KSI),
        ("live_load", "2,4 kN/m²", 2.4),
        ("live_load", "500 kg/m2", 4.903325),
        ("spacing", "16 in o.c.", 406.4),
        ("span", "4'500 mm", 4500),
        ("live_deflection_limit", "1/480", 480),
    ],
)
def test_so_does_what_only_one_input_takes(everywhere, name, text, meant):
    found = everywhere(name, text)
    assert found == pytest.approx(dict.fromkeys(found, meant))


def test_a_span_less_its_bearings():
    done = cli("check", INPUTS / "one_joist.csv", "--system", JOIST, "--study", INPUTS / "define_span.yaml")
    assert (done.returncode, "FAIL" in done.stdout) == (1, True)
    assert defined("span", "16'-9\" - 4 in") == pytest.approx(197 * INCH)


@pytest.mark.parametrize(
    ("text", "inches"),
    [("16 ft - (9 in)", 183), ("20 ft - 18 in", 222), ("16'-2*embedment", 192 - 76 / INCH), ("2 * 8'-3\"", 198)],
)
def test_a_subtraction_is_still_one(text, inches):
    assert defined("span", text) == pytest.approx(inches * INCH)


@pytest.mark.parametrize("text", ["16 ft - 9 in", "16' - 9 in", "16' - 2\" * 2", "depth * 20 - 5/8 in"])
def test_what_could_be_either_is_refused(text):
    with pytest.raises(InputError, match="could be one length or a subtraction"):
        defined("span", text)


def test_one_value_is_held_to_its_range_in_a_definition_too():
    with pytest.raises(InputError, match="outside its valid range"):
        defined("span", "4.500 mm")


def test_a_stored_study_keeps_the_subtraction_that_its_run_made():
    text = (INPUTS / "define_span.yaml").read_text("utf-8").replace("16'-9\" - 4 in", "16 ft - 9 in")
    assert only_design(read_stored_study(text.encode(), "a", "a"), "span") == pytest.approx(183 * INCH)
