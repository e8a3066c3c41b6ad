import numpy as np
import pytest
from scipy.optimize import brentq

from solvers.composite.reinforced import reinforced_section
from solvers.dimensions import INCH, KIP, KSI
from solvers.standards import aci318
from solvers.validation.comparison import read_tests
from tests.peers import concrete
from tests.support import evaluate


def beam(**changes):
    return evaluate("soffit_beam", **changes)


def column(**changes):
    return evaluate("soffit_column", **changes)


def test_the_printed_ultimate_moments():
    """Fifteen reproduce. The other eight are 5 to 11 % off the paper's own inputs."""
    paper = read_tests("soffit_beams")
    centroid, sizes = paper["beam_depth_in"] - paper["effective_depth_in"], (paper["width_in"], paper["beam_depth_in"])
    ours = reinforced_section(
        paper["area_in2"] * INCH**2,
        centroid * INCH,
        *(size * INCH for size in sizes),
        paper["fy_ksi"] * KSI,
        aci318.stress_block(paper["fc_ksi"] * KSI),
    )
    error = np.abs(ours.moment / (12 * KIP * INCH) / paper["paper_mu_kipft"] - 1)
    assert (error <= 0.01).sum() == 15
    assert ((error[error > 0.01] > 0.045) & (error[error > 0.01] < 0.115)).all()


@pytest.mark.parametrize(("width", "depth", "leg", "thickness"), [(150, 320, 60, 1.9), (100, 300, 90, 1.2)])
def test_beam_moment_matches_concreteproperties(width, depth, leg, thickness):
    channel = concrete.on_its_back(concrete.channel(width, leg, 15, thickness, 2, material=concrete.steel(345)))
    peer = concrete.section(concrete.block(width, depth, 30), channel).ultimate_bending_capacity().m_x
    ours = beam(width=width, beam_depth=depth, leg=leg, thickness=thickness, radius=2)
    assert ours.moment_capacity_knm == pytest.approx(peer / 1e6, rel=0.02)


def test_beam_bond_and_shear_by_hand():
    row = beam(width=200)
    d, reaction = row.effective_depth_mm, (1.2 * (row.self_weight_kpa + 1) + 1.6 * 2.4) * 3500 / 2
    lever, ratio = d - 1.0 * 152 * 3500 / 4 / (1.7 * 30 * 200), row.area_mm2 / (200 * d)
    assert row.util_bond == pytest.approx(reaction / lever / (0.6 * 1.0 * 152))
    psi = 30 / KSI * 1000
    cracking = (1.9 * psi**0.5 + 2500 * ratio * (3500 - 2 * d) / (3500 - d)) * KSI / 1000 * 200 * d
    by_aci = 0.66 * (2 / (1 + 0.004 * d)) ** 0.5 * ratio ** (1 / 3) * 30**0.5 * 200 * d
    assert (row.cracking_shear_kn, row.shear_capacity_kn) == pytest.approx(
        (cracking / 1e3, min(cracking, by_aci) / 1e3)
    )


@pytest.mark.parametrize("untested", [{"leg": 35}, {"thickness": 1.1}, {"lip": 11}])
def test_embossment_earns_nothing_in_an_untested_channel(untested):
    plain, embossed = beam(embossment=["none", "oval"], **untested).bond_capacity_kn
    assert plain == embossed


def test_shear_bond_is_checked_only_with_the_users_constants():
    assert beam().util_shear_bond == 0
    row = beam(shear_bond_k1=0.1, shear_bond_k2=20)
    d = row.effective_depth_mm
    capacity = 0.1 * 30**0.5 * 150 * d * d / (3500 / 4) + 20 * row.area_mm2
    assert row.util_shear_bond == pytest.approx((1.2 * (row.self_weight_kpa + 1) + 3.84) * 1750 / (0.6 * capacity))


def test_stirrups_count_where_aci_demands_them_and_add_no_strength():
    table = beam(live_load=[2.4, 6, 6], beam_depth=[320, 320, 250])
    assert (table.stirrup_steel_kg_m2 > 0).tolist() == [False, True, False]
    assert table.shear_capacity_kn[0] == table.shear_capacity_kn[1]
    assert table.steel_kg_m2[1] == pytest.approx(table.steel_kg_m2[0] + table.stirrup_steel_kg_m2[1])


def test_stirrups_are_real_bars_at_acis_spacing():
    """No. 3 bar weighs 0.376 lb/ft. A hoop under 1 1/2 in of cover has two 4 in hooks, and four bars run through it."""
    row = beam(live_load=6)
    spacing, hoop = row.effective_depth_mm / 2, 2 * (150 - 76.2) + 2 * (320 - 76.2) + 2 * 101.6
    assert (row.stirrup_diameter_mm, row.stirrup_spacing_mm) == pytest.approx((9.525, spacing))
    assert row.stirrup_steel_kg_m2 == pytest.approx(0.376 * 1.48816 * (hoop / spacing + 4), rel=0.005)
    assert 2 * 71 / spacing > 0.35 * 150 / 420
    assert beam(live_load=6, width=120).rule_stirrup_fit > 1


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"lip": 0}, "rule_lips"),
        ({"thickness": 5}, "rule_strain_limit"),
        ({"thickness": 0.5}, "rule_minimum_steel"),
        ({"fc": 16}, "rule_concrete_grade"),
        ({"beam_depth": 650}, "rule_proportion"),
        ({"props": 0, "span": 5000}, "util_wet_flexure"),
    ],
)
def test_a_beams_failure_is_named(changes, name):
    row = beam(**changes)
    assert row[name] > 1
    assert not row.feasible


@pytest.mark.parametrize(
    ("toward", "eccentricity", "height"),
    [("channel", 60, 100), ("channel", 400, 100), ("channel", 150, 4000), ("open", 45, 2400), ("open", 22.5, 2400)],
)
def test_column_matches_concreteproperties(toward, eccentricity, height):
    """The peer's section must carry our load at our eccentricity, magnified by hand."""
    lower = concrete.on_its_back(concrete.channel(180, 50, 15, 2.4, 3.6, points=4, material=concrete.steel(410)))
    peer = concrete.section(concrete.block(180, 300, 45), lower, lower.mirror_section("x", (0, 150)))
    name = "eccentricity" if toward == "channel" else "open_face_eccentricity"
    ours = column(**{"eccentricity": 0, name: eccentricity}, height=height, axial_dead=0, radius=3.6)
    steel = 2 * _inertias(lower)
    gross = np.array([180 * 300**3, 300 * 180**3]) / 12
    axis = int(toward == "open")
    buckling = 0.75 * np.pi**2 * (0.2 * 4700 * 45**0.5 * gross[axis] + 203_400 * steel[axis]) / height**2

    def spare(load):
        return peer.ultimate_bending_capacity(axis * np.pi / 2, load).m_xy - load * eccentricity / (1 - load / buckling)

    factor = {45: 0.4, 22.5: 0.7}.get(eccentricity)
    predicted = 1e3 * (ours.open_face_capacity_kn / factor if axis else ours.channel_face_capacity_kn)
    assert spare(0.98 * predicted) > 0 > spare(1.02 * predicted)


def _inertias(channel):
    """Of the lower channel, about the centre of the 180 × 300 column, by the shoelace formula."""
    x, y = (np.array(channel.geom.exterior.coords) - (90, 150)).T
    cross = x[:-1] * y[1:] - x[1:] * y[:-1]
    return np.abs([(cross * (v[:-1] ** 2 + v[:-1] * v[1:] + v[1:] ** 2)).sum() / 12 for v in (y, x)])


def test_a_stocky_column_is_capped_where_the_channels_bulged():
    row = column(height=300, eccentricity=0, width=600, column_depth=600, thickness=8, lip=50, leg=80, pour_height=0)
    assert row.axial_capacity_kn == pytest.approx(
        0.67 * (0.85 * 45 * (600 * 600 - row.area_mm2) + 410 * row.area_mm2) / 1e3
    )
    assert row.governing == "bulging"


def test_load_off_both_axes_takes_the_reciprocal_rule():
    row = column(open_face_eccentricity=30)
    inverse = 1 / row.channel_face_capacity_kn + 1 / row.open_face_capacity_kn - 1 / row.squash_load_kn
    assert row.axial_capacity_kn == pytest.approx(1 / inverse)


def test_the_minimum_eccentricity_toward_bare_concrete_always_acts():
    capacity = column(open_face_eccentricity=[0, 10.2, 20.4, 25]).open_face_capacity_kn
    assert capacity[0] == capacity[1] == pytest.approx(capacity[2])
    assert capacity[3] < capacity[2]


def test_at_its_limit_a_column_carries_phi_times_the_section_at_the_factored_sway():
    """Sway under φ P is that of a column √φ as tall under P."""
    live = brentq(
        lambda live: column(axial_dead=0, axial_live=live, eccentricity=150).util_axial - 1, 1, 2000, xtol=0.01
    )
    weight = 9.80665e-12 * (2400 * 180 * 300 + 7850 * column().area_mm2) * 2400
    shorter = column(axial_dead=weight, axial_live=live, eccentricity=150, height=2400 * 0.65**0.5)
    assert 1.2 * weight + 1.6 * live == pytest.approx(0.65 * shorter.axial_capacity_kn, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"height": 12_000, "pour_height": 1000}, "stability"),
        ({"height": 3200, "fy": 275, "width": 195, "lip": 17, "column_depth": 500}, "wet_pressure"),
        ({"width": 195}, "lips"),
        ({"thickness": 2}, "face_slenderness"),
        ({"lip": 10}, "lips"),
        ({"leg": 160}, "channels_fit"),
        ({"width": 120, "column_depth": 360, "leg": 170, "thickness": 1.5, "height": 1500}, "face_slenderness"),
    ],
)
def test_a_columns_failure_is_named(changes, name):
    row = column(**changes)
    assert (row.governing, row.feasible) == (name, False)
