import numpy as np
import pandas as pd
import pytest
from sectionproperties.analysis import Section

from solvers.dimensions import INCH
from solvers.sections import bands, channel, channel_buckling, rolled, ssma, trough
from solvers.sections.warping import torsion_properties
from solvers.standards import aisi_s100
from tests.peers import concrete, finite_strip
from tests.peers.finite_strip import STEEL_MODULUS
from tests.support import ROOT

# Computed with sectionproperties 3.10.2 and pyCUFSM 0.2.0.
REFERENCE = pd.read_csv(ROOT / "tests" / "data" / "channel_reference.csv")
CHANNELS = channel.channel(
    *(REFERENCE[f"{name}_mm"].to_numpy() for name in ("depth", "flange", "lip", "thickness", "radius"))
)


def plastic_modulus(c):
    return 2 * bands.first_moment_of_top(channel.bands(c), c.area / 2)


@pytest.mark.parametrize(
    ("column", "function"),
    [
        ("area_mm2", lambda c: c.area),
        ("Ix_mm4", channel.strong_inertia),
        ("Iy_mm4", channel.weak_inertia),
        ("Zx_mm3", plastic_modulus),
        ("J_mm4", channel.torsion_constant),
    ],
)
def test_properties_match_sectionproperties(column, function):
    np.testing.assert_allclose(function(CHANNELS), REFERENCE[column], rtol=0.003)


def test_warping_constant_matches_sectionproperties():
    """Thin-walled theory leaves out warping through the thickness, which shows in a flange of under 15 thicknesses."""
    ratio = torsion_properties(CHANNELS).warping / REFERENCE["Cw_mm6"].to_numpy()
    thin = CHANNELS.flange / CHANNELS.thickness > 15
    np.testing.assert_allclose(ratio[thin], 1, rtol=0.003)
    assert ((ratio[~thin] > 0.995) & (ratio[~thin] <= 1)).all()


@pytest.mark.parametrize("sizes", [(180, 60, 18, 2, 5), (250, 75, 0, 3.75, 0), (100, 50, 12, 1.5, 0.5)])
def test_properties_match_a_fresh_finite_element_analysis(sizes):
    peer = Section(concrete.channel(*sizes, points=12).create_mesh(0, coarse=True))
    peer.calculate_geometric_properties()
    peer.calculate_plastic_properties()
    c = channel.channel(*map(np.float64, sizes))
    ours = [c.area, channel.centroid(c), channel.strong_inertia(c), channel.weak_inertia(c), plastic_modulus(c)]
    np.testing.assert_allclose(
        ours, [peer.get_area(), peer.get_c()[0], *peer.get_ic()[:2], peer.get_s()[0]], rtol=0.003
    )


def test_buckling_moments_are_safe_against_stored_finite_strip():
    local = channel_buckling.local_buckling_moment(CHANNELS, STEEL_MODULUS) / 1e6 / REFERENCE["Mcrl_kNm"]
    distortional = channel_buckling.distortional_buckling_moment(CHANNELS, STEEL_MODULUS) / 1e6 / REFERENCE["Mcrd_kNm"]
    assert local.between(0.80, 1.0).all()
    assert distortional.between(0.85, 1.01).all()


def random_channels(seed, count, depths, flanges, lipped_share):
    random = np.random.default_rng(seed)
    while count:
        depth, flange, thickness = random.uniform(*depths), random.uniform(*flanges), random.uniform(0.9, 3.5)
        lip = random.uniform(0.1, 0.7) * flange * (random.random() < lipped_share)
        radius = float(ssma.standard_radius(thickness))
        if (
            depth / thickness < 200
            and flange / thickness < 60
            and not 0 < lip < radius + thickness
            and 2 * lip < depth - 10
        ):
            count -= 1
            yield depth, flange, lip, thickness, radius


@pytest.mark.parametrize(
    ("axis", "channels"),
    [
        ("strong", random_channels(1, 40, (100, 420), (30, 110), 0.8)),
        ("lips", random_channels(2, 30, (75, 300), (25, 150), 1)),
    ],
)
def test_buckling_moments_are_within_five_percent_of_safe_against_finite_strip(axis, channels):
    ratios = np.array([finite_strip.closed_form_over_finite_strip(sizes, axis) for sizes in channels])
    assert np.nanmax(ratios) <= 1.05
    assert np.nanmedian(ratios) > 0.4


@pytest.mark.parametrize("axis", ["strong", "lips"])
def test_local_buckling_follows_finite_strip_for_every_lip(axis):
    """Wherever the curve has a local minimum, from the shortest lip that can be bent."""
    random, ratios = np.random.default_rng(4), []
    depths, flanges = ((100, 420), (35, 110)) if axis == "strong" else ((100, 300), (40, 130))
    for depth, flange, _, thickness, radius in random_channels(4, 60, depths, flanges, 1):
        share = random.choice([0.12, 0.16, 0.19, 0.21, 0.3, 0.5, 0.7])
        lip = np.clip(share * flange, radius + thickness + 0.1, depth / 2 - 6)
        ratios.append((share, finite_strip.local_over_finite_strip((depth, flange, lip, thickness, radius), axis)))
    shares, found = np.array([pair for pair in ratios if not np.isnan(pair[1])]).T
    assert (shares < 0.2).sum() >= 2
    assert found.min() >= 0.65
    assert found.max() <= 1.05


def test_a_deep_plain_channel_does_not_get_the_element_methods_unsafe_web():
    assert finite_strip.closed_form_over_finite_strip((352, 49, 0, 3.66, 5.49))[0] <= 1.02


def test_hogging_and_lateral_buckling_match_finite_strip():
    for sizes in random_channels(3, 8, (100, 300), (40, 90), 1):
        c = channel.channel(*map(np.float64, sizes))
        upright = channel_buckling.global_buckling_stress(c, 12_000, STEEL_MODULUS) * channel.strong_modulus(c)
        on_back = trough.global_stress(c, 12_000, STEEL_MODULUS) * trough.lip_modulus(c)
        assert upright == pytest.approx(finite_strip.buckling_moments(sizes, [12_000])[0], rel=0.02)
        assert on_back == pytest.approx(finite_strip.buckling_moments(sizes, [12_000], "lips")[0], rel=0.02)
        hogging = finite_strip.buckling_moments(sizes, np.geomspace(0.3, 1.5, 8) * c.depth, "back").min()
        assert 0.5 * hogging < trough.hogging_local_moment(c, STEEL_MODULUS) < hogging


def test_the_ssma_radius_rule_gives_the_published_radii():
    published = [0.0843, 0.0796, 0.0781, 0.0764, 0.0712, 0.0849, 0.1069, 0.1525, 0.1863]
    thicknesses = np.array(list(ssma.DESIGN_THICKNESS.values())) * INCH
    np.testing.assert_allclose(ssma.standard_radius(thicknesses) / INCH, published, atol=1e-9)


def test_ssma_names_give_their_sizes():
    for row in REFERENCE[REFERENCE["name"].str.contains("S")].to_dict("records"):
        name, sizes = ssma.find(row["name"].lower())
        assert name == row["name"]
        assert sizes == pytest.approx({size: row[f"{size}_mm"] for size in sizes})
    assert {"600S162-33", "1600S350-118"} <= set(ssma.joist_names())
    assert not {"1000S162-33", "800S250-33", "800S300-43", "1600S200-54"} & set(ssma.joist_names())


def test_published_ssma_properties():
    stud = channel.channel(3.625, 1.625, 0.5, 0.0346, 0.0764)
    assert (stud.area, channel.strong_inertia(stud), channel.strong_modulus(stud)) == pytest.approx(
        (0.262, 0.551, 0.304), rel=0.01
    )
    purlin = channel.channel(9, 2.5, 0.773, 0.059, 0.1875)
    assert (purlin.area, channel.strong_inertia(purlin), channel.strong_modulus(purlin)) == pytest.approx(
        (0.881, 10.3, 2.29), rel=0.01
    )
    joist = channel.channel(8, 2, 0.625, 0.0566, 0.0849)
    assert channel.strong_modulus(joist) == pytest.approx(1.64, rel=0.01)
    assert torsion_properties(joist).shear_centre == pytest.approx(1.27, rel=0.02)


def test_the_bands_of_every_rolled_shape_give_its_tabulated_plastic_modulus():
    for names in rolled.CATALOGUE.sets.values():
        for name in names():
            shape = rolled.Shape(*rolled.find(name)[1].values())
            ours = 2 * bands.first_moment_of_top(rolled.bands(shape), shape.area / 2)
            assert ours == pytest.approx(shape.plastic_modulus, rel=0.02), name


def test_deck_section_by_hand():
    """Top flat 150 × 0.9 at 230 MPa: λ = 2.948 and ρ = 0.3139. The 50 mm webs are fully effective."""
    top, webs, bottom = 0.3139 * 150 * 0.9, 2 * 50 * 0.9, 100 * 0.9
    centroid = (top * 50 + webs * 25) / (top + webs + bottom)
    inertia = top * (50 - centroid) ** 2 + bottom * centroid**2 + webs * (50**2 / 12 + (25 - centroid) ** 2)
    assert aisi_s100.effective_section(150, 50, 250, 0.9, 230) == pytest.approx(
        (inertia, inertia / (50 - centroid)), rel=1e-3
    )
