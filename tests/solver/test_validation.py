import dataclasses

import pandas as pd
import pytest
from typer.testing import CliRunner

from optimise.cli import app
from solvers.connectors import embedded_flange
from solvers.validation import comparisons
from solvers.validation.comparison import read_tests
from tests.support import ROOT, cli

BY_MODEL = {(c.system, c.model): c for c in comparisons()}


@pytest.mark.parametrize(
    ("system", "model", "count", "figures"),
    [
        ("embedded_joist", "bent tab", 28, {"mean": 0.995, "cov": 0.097, "min": 0.85, "max": 1.16}),
        ("embedded_joist", "shear flow", 5, {"min": 1.00, "max": 1.10}),
        ("embedded_joist", "plastic moment", 8, {"min": 1.05, "max": 1.16}),
        ("embedded_joist", "deflection", 8, {"min": 1 / 1.20, "max": 1 / 0.97}),
        ("ribbed_deck_beam", "breakdown load", 36, {"mean": 1.05, "cov": 0.13}),
        ("soffit_beam", "embossed: least of flexure, Eq. 7, bond", 13, {"mean": 1.12, "min": 0.99}),
        ("soffit_beam", "plain: least of flexure, Eq. 7, bond", 10, {"min": 0.99, "max": 3.0}),
        ("soffit_column", "eccentric toward a channel", 3, {"min": 0.99, "max": 1.13}),
    ],
)
def test_models_reproduce_an_independent_calculation(system, model, count, figures):
    c = BY_MODEL[system, model]
    ours = {"mean": c.mean, "cov": c.variation, "min": c.ratios.min(), "max": c.ratios.max()}
    assert len(c.ratios) == count
    assert {name: ours[name] for name in figures} == pytest.approx(figures, abs=0.01)


def test_columns_and_double_channels():
    assert BY_MODEL["soffit_column", "concentric"].mean == pytest.approx(1.65, rel=0.02)
    assert 0.40 * BY_MODEL["soffit_column", "eccentric toward bare concrete"].ratios.min() == pytest.approx(
        0.41, abs=0.01
    )
    assert min(c.ratios.min() for c in BY_MODEL.values() if c.system == "double_channel") >= 1.15


def test_validate_shows_every_specimen_and_writes_the_table():
    done = cli("validate", "--out", "tests.csv")
    assert done.returncode == 0
    assert "CoV" in done.stdout
    table = pd.read_csv("tests.csv", dtype={"specimen": str})
    for path in (ROOT / "solvers" / "validation" / "data").glob("*.csv"):
        first_column = next(iter(read_tests(path.stem).values()))
        assert first_column.dtype.kind == "f" or set(first_column) <= set(table.specimen)
    assert (table.model == "breakdown load").sum() == len(read_tests("ribbed_pushouts")["rib_width_in"])


def test_validate_fails_when_a_formula_of_the_search_changes(monkeypatch):
    monkeypatch.setattr(embedded_flange, "plug_strength", lambda diameter, fc: 9000.0)
    done = CliRunner().invoke(app, ["validate"])
    assert done.exit_code == 1
    assert "OUT OF BAND" in done.stdout


def test_a_band_notices_a_drift_to_the_unsafe_side():
    for c in BY_MODEL.values():
        assert c.holds
        assert not dataclasses.replace(c, predicted=c.predicted * 1.08).holds, c.model
