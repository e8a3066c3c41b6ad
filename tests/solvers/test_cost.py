import numpy as np
import pandas as pd
import pytest

import optimise
from optimise import InputError
from tests.support import PASSING, SYSTEM_NAMES, columns, evaluate, random_designs, study_of

FLOORS = [name for name in SYSTEM_NAMES if "span" in PASSING[name]]
PRICES = {"steel_price": 1.45, "concrete_price": 160}


@pytest.mark.parametrize("name", FLOORS)
def test_the_parts_add_up_and_the_cost_is_their_hand_sum(name):
    deck = {"deck_price": 2.2} if name == "ribbed_deck_beam" else {}
    designs = random_designs(name, 300, 0).assign(**PRICES, **deck, mesh_price=1.1, connector_price=0.4)
    t = optimise.evaluate(name, designs)
    np.testing.assert_allclose(t.filter(like="steel_in_").sum(axis=1), t.steel_kg_m2)
    stiffeners = t.end_stiffeners * 2 * t.depth_mm / t.span_mm if "end_stiffeners" in t else 0
    np.testing.assert_allclose(t.steel_in_member_kg_m2, 7.85 * t.area_mm2 / t.spacing_mm * (1 + stiffeners))
    expected = (
        1.45 * (t.steel_in_member_kg_m2 + t.steel_in_connectors_kg_m2)
        + 1.1 * (t.steel_in_mesh_kg_m2 + t.steel_in_stirrups_kg_m2)
        + 2.2 * t.steel_in_deck_kg_m2
        + 160 * t.concrete_kg_m2 / 2400
        + 0.4 * t.connector_count / (t.span_mm * t.spacing_mm / 1e6)
    )
    np.testing.assert_allclose(t.cost_per_m2, expected)


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("embedded_joist", "member mesh"),
        ("double_channel", "member connectors mesh"),
        ("ribbed_deck_beam", "member connectors deck mesh"),
        ("soffit_beam", "member stirrups"),
    ],
)
def test_each_system_has_its_own_parts_and_other_steels_take_the_members_price(name, parts):
    row = evaluate(name, **PRICES, live_load=12 if name == "soffit_beam" else 2.4)
    assert [column[9:-6] for column, mass in row.filter(like="steel_in_").items() if mass > 0] == parts.split()
    assert row.cost_per_m2 == pytest.approx(1.45 * row.steel_kg_m2 + 160 * row.concrete_kg_m2 / 2400)


def test_a_column_is_priced_by_the_metre():
    row = evaluate("soffit_column", **PRICES)
    assert row.cost_per_m == pytest.approx(1.45 * row.member_steel_kg_m + 160 * 0.18 * 0.3)


def test_without_both_prices_there_is_no_cost_and_it_cannot_be_asked_for():
    row = evaluate("embedded_joist", steel_price=1.45)
    assert np.isnan(row.cost_per_m2)
    assert row.feasible
    for asked in ({"minimise": ["cost"]}, {"require": {"cost": {"max": 40}}}):
        with pytest.raises(InputError, match="cost needs concrete_price"):
            optimise.run(study_of("embedded_joist", given={"steel_price": 1.45}, **asked))


@pytest.mark.parametrize("limit", [26, "26 per m²", "2.4155 per ft2"])
def test_cost_as_a_limit(limit):
    vary = {"slab_thickness": range(64, 110), "spacing": [500, 600]}
    study = study_of(
        "embedded_joist", vary, given=PRICES, maximise=["slab_thickness"], require={"cost": {"max": limit}}
    )
    best = optimise.run(study, out="out", ray="off").best.iloc[0]
    thicker = evaluate("embedded_joist", **PRICES, slab_thickness=best.slab_thickness_mm + 1)
    assert best.cost_per_m2 <= 26 < thicker.cost_per_m2
    assert optimise.load("out").study.requirements[0].limit == pytest.approx(26, rel=1e-4)


@pytest.mark.parametrize(
    "own",
    [
        {"cost": 12.5},
        {"cost_per_m2": 12.5},
        {"steel_price": "$1.45"},
        {"Steel price (kg)": 1.45, "Concrete price per m3": 160},
        {"deck_price": 3.0, "tested_fc": "lab A", "connector_slip": "see report"},
    ],
)
def test_a_table_keeps_its_own_columns_of_these_names(own):
    name = "embedded_joist"
    plain = pd.DataFrame([columns(name, PASSING[name])])
    stored = optimise.evaluate(name, plain)
    stored = stored.drop(columns=stored.filter(regex="price|^cost|^steel_in_|^tested|connector_s").columns)
    for designs in (plain, stored):
        row = optimise.evaluate(name, designs.assign(**own)).iloc[0]
        assert row[list(own)].to_dict() == own
        assert row.feasible
