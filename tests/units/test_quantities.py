import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from optimise import InputError
from optimise.units import spellings
from optimise.units.display import shown_in
from optimise.units.quantities import parse_input, parse_quantity, write_quantity
from solvers import dimensions as dim
from solvers.systems import SYSTEMS

INPUTS = SYSTEMS["embedded_joist"].input


@pytest.mark.parametrize(
    ("name", "spellings", "expected"),
    [
        ("span", ["6m", "6 M", "6000 mm", "6 000 mm", "600cm", "6,0 m", "6e3 mm", "+6 metres", "6\xa0m"], 6000),
        ("span", ["19'-8\"", "19' 8\"", "19’-8”", "19′8″", "19 ft 8 in", "236 in", '236"', "19'8"], 5994.4),
        ("span", ["1.200 m", "1,200.0 mm"], 1200),
        ("flange", ["1 5/8 in", '1-5/8"', "1⅝ in", "13/8 in", "1.625 inches"], 41.275),
        ("live_load", ["2,4 kN/m²", "2.4 kPa", "2.4kN/m^2", "2400 Pa", "2.4 KN/M2"], 2.4),
        ("live_load", ["50 psf", "50 lb/ft²"], 2.394013),
        ("fc", ["30 N/mm2", "30 MPa", "30 mpa"], 30),
        ("fc", ["4,000 psi", "4000 psi", "4 ksi"], 27.579029),
        ("tab_angle", ["45°", "45 deg", "45º"], 45),
        ("concrete_density", ["145 pcf"], 2322.677189),
        ("thickness", ["54 mil", "54 MILS", "16 ga", "16 gauge", "0.0566 in", "0,0566 in"], 1.43764),
        ("live_deflection_limit", ["480", "L/480"], 480),
        ("damping", ["3 %", "0.03"], 0.03),
        ("connector", ["Bent tabs", "BENT_TABS"], 3),
        ("end_stiffeners", ["false", "No", "FALSE"], 0),
    ],
)
def test_values_as_engineers_type_them(name, spellings, expected):
    assert [round(parse_input(text, INPUTS[name]), 6) for text in spellings] == [expected] * len(spellings)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("span", "6", 'span is 6, with no unit. Write "6 m" or "6 ft"'),
        ("span", "6 kPa", "is a stress, not a length"),
        ("span", "6 furlongs", "not a unit of length"),
        ("span", "1,200 mm", "ambiguous.*Write 1200 or 1.200"),
        ("span", "6 mm", "outside its valid range of 300 to 40000 mm"),
        ("span", "9**9**9 mm", "arithmetic"),
        ("span", "2*3 m", "arithmetic"),
        ("span", "6 m**9**9", "not a unit"),
        ("span", "1e999 m", "too large"),
        ("span", "1/0 m", "divides by zero"),
        ("span", "nan m", "not a number"),
        ("span", ".inf", "not a number"),
        ("depth", "-200 mm", "cannot be negative"),
        ("depth", "54 mil", "is a sheet thickness, not a length"),
        ("thickness", "50 mil", "no trade thickness"),
        ("channels", "1.5", "whole number"),
        ("channels", "2 mm", "plain number"),
        ("connector", "hols", "Did you mean holes"),
    ],
)
def test_a_bad_value_is_refused_with_its_mend(name, text, message):
    with pytest.raises(InputError, match=message):
        parse_input(text, INPUTS[name])


def test_unit_sizes_match_pint():
    registry = pint.UnitRegistry()
    registry.define("psf = lbf / ft ** 2")
    checked = 0
    for dimension in {item.dimension for system in SYSTEMS.values() for item in (*system.inputs, *system.outputs)} - {
        dim.ACCELERATION,
        dim.NUMBER,
    }:
        si, us = shown_in(dimension), shown_in(dimension, "us")
        if si != us:
            ours, wanted = (unit.symbol.replace("pcf", "lb/ft**3").replace("per ", "1/") for unit in (us, si))
            theirs = registry.Quantity(1, ours).to(wanted).magnitude
            assert us.size == pytest.approx(theirs, rel=1e-12), us
            checked += 1
    assert checked >= 14


PIECES = st.sampled_from(
    [*"0123456789.,/ -+*^()'\"e", "mm", "ft", "in", "psi", "mil", "½", "²", "٣", "nan", "inf", "\0", "\n", "L/"]
)


@given(
    text=st.one_of(st.text(), st.lists(PIECES, max_size=100).map("".join)),
    item=st.sampled_from(list(INPUTS.values())),
    mark=st.sampled_from([None, ".", ","]),
)
@settings(max_examples=3000)
def test_any_text_gives_a_valid_value_or_a_short_refusal(text, item, mark):
    try:
        value = parse_input(text, item, mark=mark)
    except InputError as error:
        assert len(str(error)) < 500
    else:
        assert math.isfinite(value)
        assert item.valid[0] <= round(value, 6) <= item.valid[1]


@given(value=st.floats(-1e30, 1e30), dimension=st.sampled_from(list(spellings.SIZES)))
def test_what_is_written_reads_back_exactly(value, dimension):
    assert parse_quantity(write_quantity(value, dimension), "it", dimension) == value


@pytest.mark.parametrize(
    ("name", "written", "expected"),
    [
        ("spacing", ["16 in o.c.", '16" OC', "@ 16 in on center", "1'-4\" o.c."], 406.4),
        ("spacing", ["400 mm c/c", "400mm ctrs", "0.4 m centres"], 400),
        ("live_load", ["120 kg/m2", "120 kgf/m²"], 1.176798),
        ("span", ["4 1/2 m", "4½ m"], 4500),
        ("fy", ["S355", "s355 J2", "Q355"], 355),
        ("fy", ["S350GD+Z", "G350", "350W", "Grade 350"], 350),
        ("fy", ["G550"], 550),
        ("fy", ["Grade 50", "Gr. 50", "A992", "ASTM A992", "A572-50", "A653 SS Grade 50", "ST50H"], 344.737865),
        ("fc", ["C30/37", "c 30/37", "30/37"], 30),
        ("live_deflection_limit", ["L/360", "span / 360", "1/360"], 360),
    ],
)
def test_the_trades_ways_of_writing(name, written, expected):
    assert [round(parse_input(text, INPUTS[name]), 6) for text in written] == [expected] * len(written)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("live_load", "80/100 psf", "two values"),
        ("live_load", "3/4 kPa", "two values"),
        ("live_load", "40 psf / 100 psf", "two values"),
        ("lip", "12/16 in", "two values"),
        ("live_load", "80 plf", "is a line load, not a floor load.*line_live_load"),
        ("live_load", "5.000 Pa", "ambiguous"),
        ("fc", "C30", "cube or a cylinder"),
        ("fc", "C37/30", "not a number"),
        ("fy", "G90", "not a number"),
        ("fy", "A572", "not a number"),
        ("fy", "St 37", "not a number"),
        ("damping", "L/360", "not a number"),
    ],
)
def test_what_could_be_read_two_ways(name, text, message):
    with pytest.raises(InputError, match=message):
        parse_input(text, INPUTS[name])


@pytest.mark.parametrize("unit", ["plf", "kN", "mm", "kg", "furlongs", "kN/m3"])
@pytest.mark.parametrize("name", ["live_load", "fy", "live_deflection_limit"])
def test_no_mend_keeps_the_number_and_swaps_the_unit(name, unit):
    with pytest.raises(InputError) as refusal:
        parse_input(f"80 {unit}", INPUTS[name])
    assert str(refusal.value).count("80") == 1
