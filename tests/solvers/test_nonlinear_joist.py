"""The embedded joist's method beside a nonlinear beam, and that beam beside Shi's panels."""

import numpy as np
import pytest

import optimise
from solvers.systems import SYSTEMS
from solvers.validation import shi
from solvers.validation.comparison import read_tests
from tests.ordinary_floors import ordinary_designs
from tests.peers import fibres, statics
from tests.peers.nonlinear_joist import FALL, Joist
from tests.support import ROOT, columns, evaluate

NAME = "embedded_joist"


@pytest.mark.parametrize("slip_modulus", [5, 50, 500, 5000])
def test_the_nonlinear_beam_is_newmarks_under_a_small_load(slip_modulus):
    """The slab is thin and narrow, so that its own bending, cracked or not, is of no account."""
    span, load, width = 6000, 0.5, 150
    row = evaluate(NAME, span=span, depth=356, thickness=2.58, slab_thickness=30, embedment=10, fc=30)
    joist = Joist(row, peak_flow=50 * slip_modulus, peak_slip=100, width=width)
    apart, lever = 203_400 * row.steel_inertia_mm4, 356 / 2 + 5
    axial = 1 / (1 / (203_400 * row.area_mm2) + 1 / (30_000 * width * 30))
    together = apart + axial * lever**2
    beta = span / 2 * np.sqrt(slip_modulus * together / (axial * apart))
    slipping = (1 / apart - 1 / together) * (0.5 - (1 - 1 / np.cosh(beta)) / beta**2) / (16 * beta**2)
    expected = load * span**4 * (5 / (384 * together) + slipping)
    assert joist.sag(joist.uniform_moments(load)) == pytest.approx(expected, rel=0.015)


@pytest.mark.parametrize(("fall", "least", "most"), [(np.inf, 0.89, 1), (FALL, 0.82, 0.92)], ids=["none", "harsh"])
def test_the_nonlinear_beam_reproduces_the_panels(fall, least, most):
    """Each takes the peak of its push-out series. The steel gains nothing from forming, so it falls a little short."""
    tests, series = read_tests("embedded_panels"), read_tests("embedded_pushouts")
    sizes = {"depth": tests["depth_mm"], "lip": np.where(tests["depth_mm"] > 200, 9.5, 12.7)}
    materials = {"fy": tests["fy_mpa"], "fc": tests["fc_mpa"], "connector": tests["connector"]}
    panels = optimise.evaluate(NAME, columns(NAME, shi.PANEL | sizes | materials))
    moments = []
    for row, number in zip(panels.itertuples(), np.array([3, 4, 5, 6, 7, 3, 6, 6]) - 1, strict=True):
        peak = series["test_shear_flow_kn_m"][number], series["slip_at_peak_mm"][number]
        joist = Joist(row, *peak, opening=fibres.opening(row), width=609.5, overhang=54, fall=fall)
        moments.append(2 * joist.load_factor(joist.uniform_moments(1.0)) * 2330**2 / 8e6)
    ratios = np.array(moments) / tests["test_moment_knm"]
    assert ((ratios > least) & (ratios < most)).all()


def peer_of(row, **options):
    if row.connector == "tested":
        options |= {
            "peak_slip": row.connector_slip_mm,
            "holds_to": np.fmax(row.connector_slip_mm, row.connector_slip_capacity_mm),
        }
    return Joist(row, row.shear_flow_capacity_kn_m, opening=fibres.opening(row), **options)


def reserve(row, **options):
    """The peer's capacity over the factored load at which our flexure is just used up, as far as 1.06."""
    joist = peer_of(row, **options)
    own = row.self_weight_kpa * row.spacing_mm / 1e3
    moments = statics.factored_actions(row, own, joist.stations, positions=1).moment
    # The uniform load, and the patch at midspan if there is one.
    return min(joist.load_factor(each / row.util_flexure, 1.06) for each in moments[[1, -1][: len(moments) - 1]])


def joists(count, seed):
    """From 2.5 to 10 m, and lightly connected more often than not."""
    system, random = SYSTEMS[NAME], np.random.default_rng(seed)
    designs = ordinary_designs(NAME, count, seed) | {"span": random.uniform(2500, 10_000, count)}
    designs |= {"fy": random.choice([230, 345, 550], count), "bond_retained": random.choice([0.62, 1], count)}
    for name in ("connector", "mesh_stock"):
        designs[name] = np.array(system.input[name].choices)[designs[name].astype(int)]
    return optimise.evaluate(NAME, columns(NAME, designs)).query("rule_web_slenderness <= 1")


@pytest.mark.parametrize(("fall", "least"), [(FALL, 1.05), (1, 1)], ids=["harsh", "harsher still"])
def test_no_factored_load_that_passes_is_beyond_the_nonlinear_beam(fall, least):
    table = joists(90, int(fall))
    assert (table.fy_counted_mpa < table.fy_mpa).sum() > 30
    assert min(reserve(row, fall=fall) for row in table.itertuples()) > least


@pytest.mark.parametrize(
    ("span", "spacing", "thickness", "slab", "fy"), [(3900, 1150, 2.3, 110, 550), (4550, 700, 2.6, 147, 550)]
)
def test_nor_is_that_of_strong_steel_under_a_thick_slab(span, spacing, thickness, slab, fy):
    """With a least interaction that followed the span alone, the nonlinear beam would fail first."""
    sizes = {"span": span, "spacing": spacing, "depth": 152.4, "thickness": thickness, "slab_thickness": slab}
    tabs = {"connector": "crosscut_tabs", "tab_spacing": 100, "bond_retained": 1, "fc": 35}
    assert reserve(evaluate(NAME, **sizes | tabs, fy=fy, flange=64, concentrated_load=8.9)) > 1.05


@pytest.mark.parametrize("span", [2500, 5000, 7500, 10_000])
def test_nor_is_that_of_a_wide_studys_winners(span):
    study = {
        "system": NAME,
        "given": {"span": f"{span} mm", "dead_load": "1 kPa", "live_load": "2.4 kPa", "fc": "30 MPa"}
        | {"embedment": "38 mm", "hole_diameter": "25 mm", "hole_spacing": "100 mm", "deflection_basis": "ibc"},
        "vary": {"section": "ssma", "connector": ["bond", "holes"], "fy": ["230 MPa", "345 MPa", "550 MPa"]}
        | {"spacing": {"from": "300 mm", "to": "1200 mm", "step": "100 mm"}, "slab_thickness": ["65 mm", "90 mm"]},
        "search": {"method": "sweep"},
    }
    front = optimise.run(study, out="out", ray="off").pareto
    assert min(map(reserve, front.itertuples())) > 1.05


def test_a_ductile_connector_earns_a_higher_stress_which_the_beam_bears_out():
    connector = {"connector": "tested", "connector_strength": 5, "connector_slip": 0.9, "connector_spacing": 100}
    sizes = {"span": 7000, "depth": 305, "thickness": 2.58, "tested_fc": 30, "tested_thickness": 1.5}
    table = evaluate(NAME, **connector | sizes, connector_slip_capacity=[np.nan, 0.9, 4, 6, 20])
    connection = 50 * 3500 / table.area_mm2[0]
    assert table.fy_counted_mpa[:2].tolist() == pytest.approx([connection / 0.86] * 2)
    assert table.fy_counted_mpa[1] < table.fy_counted_mpa[2] < table.fy_counted_mpa[3] <= 345
    by_trial = [min(345, fibres.stress_developed(row, *fibres.channel_slices(row))) for row in table.itertuples()]
    assert table.fy_counted_mpa.tolist() == pytest.approx(by_trial, rel=2e-3)
    assert min(reserve(row, fall=1) for row in table.itertuples()) > 1.05
    assert not evaluate(NAME, **connector | sizes, connector_slip_capacity=0.5).rule_slip_order <= 1


def test_a_light_connection_sags_little_more_in_the_nonlinear_beam():
    """At the load that uses up flexure or L/240. The peer's slab has no tension, and its connectors weaken."""
    random, count = np.random.default_rng(3), 150
    sizes = {"span": random.uniform(2500, 10_000, count), "depth": random.uniform(150, 356, count)}
    sizes |= {"thickness": random.uniform(1.8, 3.1, count), "slab_thickness": random.uniform(64, 150, count)}
    connector = {"connector": "tested", "connector_spacing": 100, "tested_fc": 30, "tested_thickness": 1.5}
    connector |= {"connector_strength": np.geomspace(1, 20, count), "connector_slip": random.uniform(0.1, 2, count)}
    ratios = []
    for row in evaluate(NAME, **sizes | connector, fy=550).itertuples():
        joist, width = peer_of(row), row.spacing_mm / 1000
        sag_per_load = row.live_deflection_mm / (row.live_load_kpa * width)
        whole = (row.live_load_kpa + row.dead_load_kpa + row.self_weight_kpa) * width
        load = min(whole / row.util_flexure, row.span_mm / 240 / sag_per_load)
        unzipped = 5 * load * row.span_mm**4 / (384 * 203_400 * row.steel_inertia_mm4)
        ratios.append(np.fmin(joist.sag(joist.uniform_moments(load)), unzipped) / (load * sag_per_load))
    assert max(ratios) < 1.1
    assert np.median(ratios) > 0.7


def test_steel_rises_with_span_in_the_readmes_example():
    best = optimise.run(ROOT / "studies" / "joist.yaml", out="out", ray="off").best
    assert (best.steel_kg_m2.diff().dropna() > 0).all()
    assert best.slab_thickness_mm.between(65, 80).all()
    assert min(map(reserve, best.itertuples())) > 1.05
