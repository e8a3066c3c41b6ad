import numpy as np
import pytest

import optimise
from solvers.sections.channel import channel
from solvers.sections.channel_buckling import local_buckling_moment
from solvers.validation.shi import PANEL
from tests.peers import concrete
from tests.support import evaluate, random_designs

NAME = "embedded_joist"
BENT = {
    "connector": "bent_tabs",
    "tab_collar": 28,
    "tab_length": 28,
    "tab_angle": 45,
    "tab_spacing": 120,
    "slab_thickness": 75,
}


def joist(**changes):
    return evaluate(NAME, **changes)


@pytest.mark.parametrize(
    ("sizes", "fy", "fc"), [((203.2, 41.275, 12.7, 1.43764, 2.15646), 345, 25), ((150, 60, 18, 2.5, 6), 300, 40)]
)
def test_plastic_moment_matches_concreteproperties(sizes, fy, fc):
    slab = concrete.block(600, 75, fc).shift_section(-280, sizes[0] - 38)
    peer = concrete.section(slab, concrete.channel(*sizes, material=concrete.steel(fy))).ultimate_bending_capacity().m_x
    sized = dict(zip(("depth", "flange", "lip", "thickness", "radius"), sizes, strict=True))
    ours = joist(**sized, span=12_000, fy=fy, fc=fc, slab_thickness=75)
    assert ours.interaction == 1
    assert ours.plastic_moment_knm == pytest.approx(peer / 1e6, rel=0.01)
    if fy == 345:
        assert ours.plastic_moment_knm == pytest.approx(19.77, rel=0.01)


def test_lscp1_in_equilibrium_with_the_papers_shear_transfer():
    """The paper's 27.1 kN m takes the web at twice its thickness."""
    panel = joist(**PANEL | {"span": 2 * 55_700 / 46, "fc": 33.8, "connector": "bond", "bond_retained": 1})
    assert 2 * panel.plastic_moment_knm == pytest.approx(27.9, rel=0.005)
    assert panel.area_mm2 == pytest.approx(440, rel=0.005)


def fibres(row, count=1500):
    """Depths from the top and areas of thin slices of the real outline, from the widths of its circles."""
    d, b, lip, t, r = row.depth_mm, row.flange_mm, row.lip_mm, row.thickness_mm, row.radius_used_mm
    edges = np.unique(
        np.concatenate(
            [
                np.linspace(0, t, 40),
                np.linspace(t, r + t, 60),
                np.linspace(r + t, lip, 200),
                np.linspace(lip, d / 2, count),
            ]
        )
    )
    y, heights = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    above = np.maximum(r + t - y, 0)
    bend = np.sqrt((r + t) ** 2 - above**2) - np.sqrt(np.maximum(r**2 - above**2, 0))
    widths = np.where(y < lip, 2 * bend, t) + np.where(y < t, b - 2 * (r + t), 0)
    return np.concatenate([y, d - y[::-1]]), row.channels * np.concatenate([widths * heights, (widths * heights)[::-1]])


def along_the_span(row, stations):
    """Flexure and bending with shear, by the stated method, at equally spaced stations and at the change of method."""
    y, areas = fibres(row)
    area, d, fy, span, t = areas.sum(), row.depth_mm, row.fy_mpa, row.span_mm, row.thickness_mm
    modulus = (areas * (y - d / 2) ** 2).sum() / (d / 2)
    buckling = row.channels * local_buckling_moment(
        channel(d, row.flange_mm, row.lip_mm, t, row.radius_used_mm), 203_400
    )
    slender = (buckling / (modulus * fy)) ** 0.4
    local = modulus * fy * (1 if (modulus * fy / buckling) ** 0.5 <= 0.776 else (1 - 0.15 * slender) * slender)
    cover, width = row.slab_thickness_mm - row.embedment_mm, min(row.spacing_mm, span / 4)
    flow = row.shear_flow_capacity_kn_m * (0.55 if row.connector == "bent_tabs" else 0.6)
    dead = (
        9.80665e-9 * (2400 * row.slab_thickness_mm * row.spacing_mm + 7850 * area)
    ) + row.dead_load_kpa * row.spacing_mm / 1e3
    load = max(1.4 * dead, 1.2 * dead + 1.6 * row.live_load_kpa * row.spacing_mm / 1e3)

    x = np.linspace(0, span / 2, stations + 1)
    force = np.minimum(flow * x, min(area * fy, 0.85 * row.fc_mpa * width * cover))
    couple = force * (d / 2 + cover - force / (1.7 * row.fc_mpa * width))
    above = np.append(0, np.cumsum(areas))
    compressed = (area - force / fy) / 2
    plastic = couple + 2 * fy * np.interp(compressed, above, np.append(0, np.cumsum(areas * (d / 2 - y))))
    is_stocky = np.interp(compressed, above[1:], y) - row.embedment_mm <= 1.11 * t * (203_400 / fy) ** 0.5
    capacity = np.where(is_stocky, 0.85 * plastic, 0.9 * (couple + np.minimum(local, modulus * (fy - force / area))))
    bending = load * x * (span - x) / 2 / capacity
    return bending.max(), np.hypot(bending, load * (span / 2 - x) / (0.95 * row.shear_capacity_kn * 1e3)).max()


def test_flexure_is_what_thousands_of_stations_give():
    designs = random_designs(NAME, 600, seed=5)
    designs["span_mm"] *= np.random.default_rng(5).uniform(0.4, 2.5, len(designs))
    table = optimise.evaluate(NAME, designs).query("rule_lip_bend <= 1 and rule_cover <= 1.2")
    fine, coarse = (np.array([along_the_span(row, count) for row in table.itertuples()]) for count in (4000, 200))
    ours = table[["util_flexure", "util_bending_shear"]].to_numpy()
    assert len(table) > 400
    assert (ours / fine).min() > 0.998
    assert (ours / fine).max() < 1.005
    np.testing.assert_allclose(ours[:, 0], coarse[:, 0], rtol=0.01)


def test_shear_flow_by_hand():
    c, e = (30 / 33.8) ** 0.5, 30 / 38
    bond = 0.62 * 46 * c * (30 + 40 + 12) / 88.8
    common = {"embedment": 30, "flange": 40, "lip": 12, "thickness": 1.2, "hole_diameter": 20, "hole_spacing": 150}
    tab = (0.01 * 28 * 28 * np.sin(np.pi / 4) / 2 * (37.4 * 4700 * 30**0.5) ** 0.5 + 0.5 * 28 * 1.2 * 345) * (
        37.5 / 37.4
    ) ** 0.5
    expected = [bond, bond + e * 6 * np.pi * 100 / 150, bond + e * 3700 * c * 1.2 / 1.504 / 120, e * tab / 120]
    table = joist(**common | BENT | {"connector": ["bond", "holes", "crosscut_tabs", "bent_tabs"], "channels": 2})
    np.testing.assert_allclose(table.shear_flow_capacity_kn_m, 2 * np.array(expected))
    assert table.connector_capacity_kn[3] == pytest.approx(tab / 1e3)
    assert table.connector_count.tolist() == [0, 52, 66, 66]


@pytest.mark.parametrize(
    ("name", "tested_end", "beyond", "base"),
    [
        ("fc", 37.2, 60, {}),
        ("embedment", 38, 45, {}),
        ("hole_diameter", 25.6, 30, {}),
        ("hole_spacing", 100, 60, {"hole_diameter": 25.6}),
        ("thickness", 1.504, 3, {"connector": "crosscut_tabs", "tab_spacing": 100}),
        ("tab_spacing", 100, 70, {"connector": "crosscut_tabs"}),
        ("tab_collar", 30, 38, BENT),
        ("tab_length", 30, 38, BENT),
        ("thickness", 2.4, 3, BENT),
        ("fy", 533, 600, BENT),
        ("fc", 49.92, 80, BENT),
    ],
)
def test_no_credit_beyond_the_tests(name, tested_end, beyond, base):
    worse = tested_end * (tested_end / beyond)
    table = joist(**base | {name: [worse, tested_end, beyond]})
    flow = table.shear_flow_capacity_kn_m
    assert flow[0] < flow[1] == pytest.approx(flow[2])
    assert name in table.extrapolated[2].split(",")


def test_the_tested_panel_is_not_extrapolated():
    assert joist(**PANEL | {"fc": 33.8}).extrapolated == ""


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"slab_thickness": 60}, "cover"),
        ({"lip": 2}, "lip_bend"),
        ({"embedment": 15}, "lip_embedded"),
        ({"hole_diameter": 48, "hole_spacing": 200}, "connector_fit"),
        ({"hole_diameter": 33}, "hole_width"),
        ({"hole_spacing": 50}, "connector_centres"),
        ({"hole_spacing": 600}, "connector_gap"),
        ({"depth": 310}, "web_slenderness"),
        ({"connector": "bond", "bond_retained": 0.3}, "interaction"),
        ({"fy": 700}, "steel_grade"),
        ({"camber": 60}, "camber"),
        (BENT | {"tab_angle": 25}, "tab_angle_range"),
        (BENT | {"tab_angle": 65}, "tab_angle_range"),
        (BENT | {"tab_length": 24}, "tab_size"),
        (BENT | {"slab_thickness": 64}, "tab_cover"),
    ],
)
def test_a_broken_rule_is_named(changes, rule):
    row = joist(**changes)
    assert row[f"rule_{rule}"] > 1
    assert not row.feasible
    assert row.moment_capacity_knm > 0


def test_steel_counts_stiffeners_and_mesh():
    with_ends, without = (row for _, row in joist(end_stiffeners=[True, False], bearing_length=50).iterrows())
    member = with_ends.area_mm2 * 7850e-6
    assert without.steel_kg_m2 == pytest.approx(member / 0.6 + 2 * 123 * 7850e-6)
    assert with_ends.steel_kg_m2 - without.steel_kg_m2 == pytest.approx(2 * 0.2032 * member / (4 * 0.6))
    assert with_ends.util_web_crippling == 0
    assert without.util_web_crippling > 1


def test_mesh_carries_the_slab_between_widely_spaced_joists():
    row = joist(spacing=1500, live_load=10)
    moment = (1.2 * (row.self_weight_kpa + 1) + 1.6 * 10) * 1e-3 * 1500**2 / 8
    force = row.mesh_across_mm2_m * 1e-3 * 450
    assert 0.9 * force * (32.5 - force / (1.7 * 30)) == pytest.approx(moment)


def test_total_deflection_adds_creep_and_shrinkage():
    row = joist()
    sustained = joist(
        live_load=row.self_weight_kpa + 1, concrete_modulus=row.concrete_modulus_used_mpa / 3
    ).live_deflection_mm
    steel, slab, lever = 203_400 * row.area_mm2, row.concrete_modulus_used_mpa / 3 * 600 * 65, 101.6 - 38 + 32.5
    axial = 1 / (1 / steel + 1 / slab)
    shrinkage = (
        0.0002 * axial * lever / (203_400 * row.steel_inertia_mm4 + slab * 65**2 / 12 + axial * lever**2) * 4000**2 / 8
    )
    assert row.total_deflection_mm == pytest.approx(row.live_deflection_mm + sustained + shrinkage)
    assert joist(camber=5).util_total_deflection == pytest.approx((row.total_deflection_mm - 5) / (4000 / 240))
    assert row.util_live_deflection == pytest.approx(row.live_deflection_mm / (4000 / 360))
