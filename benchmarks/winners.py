"""Wide studies of every system, for reading the winners, and their buckling moments beside finite strip."""

import tempfile

import numpy as np

import optimise
from benchmarks.common import LARGE, as_dict, show
from optimise.handoff import wording
from tests.peers.finite_strip import closed_form_over_finite_strip

CASES = {
    "embedded_joist": {"span": ["2.5 m", "5 m", "8 m"], "live_load": ["1.5 kPa", "7.5 kPa"]},
    "double_channel": {"span": ["3 m", "7 m", "10 m"], "live_load": ["1.5 kPa", "7.5 kPa"]},
    "ribbed_deck_beam": {"span": ["4 m", "9 m", "15 m"], "live_load": ["1.5 kPa", "7.5 kPa"]},
    "soffit_beam": {"span": ["2.5 m", "5 m", "7 m"], "live_load": ["1.5 kPa", "5 kPa"]},
    "soffit_column": {"height": ["2 m", "3 m", "4.5 m"], "axial_live": ["50 kN", "800 kN"]},
}
CHANNELS = {
    "embedded_joist": ("depth", "flange", "strong"),
    "double_channel": ("depth", "flange", "strong"),
    "soffit_beam": ("width", "leg", "lips"),
}


def main():
    buckling = []
    for system, cases in CASES.items():
        study = as_dict(LARGE[system]) | {"cases": cases}
        study["given"] = {name: value for name, value in study["given"].items() if name not in cases}
        with tempfile.TemporaryDirectory() as folder:
            result = optimise.run(study, out=folder, ray="off")
        rows = [
            (
                wording.case_title(result.study, row, "si"),
                wording.joined(wording.objective_values(result.study, row, "si")),
                wording.joined(wording.settings(result.study, result.study.vary, row, "si")),
                f"{row['governing']} {row['utilisation']:.3f}",
            )
            for row in result.best.to_dict("records")
        ]
        show(system, ("case", "objectives", "design", "governed by"), rows)
        if system in CHANNELS:
            depth, flange, axis = CHANNELS[system]
            sizes = result.pareto[[f"{name}_mm" for name in (depth, flange, "lip", "thickness", "radius_used")]]
            ratios = np.array([closed_form_over_finite_strip(row, axis) for row in sizes.drop_duplicates().to_numpy()])
            ranges = (f"{np.nanmin(column):.2f} to {np.nanmax(column):.2f}" for column in ratios.T)
            buckling.append((system, len(ratios), *ranges))
    show(
        "Closed form over finite strip, every channel on those fronts",
        ("system", "channels", "local", "distortional"),
        buckling,
    )
