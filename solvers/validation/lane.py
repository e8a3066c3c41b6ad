"""Lane (1964): push-outs of studs in ribs, and half-scale beams under two point loads."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from solvers.composite import first_yield, newmark
from solvers.connectors.ribbed_stud import TESTED_STUD, rib_connection
from solvers.dimensions import FORCE, INCH, KIP, KSI, MOMENT
from solvers.systems.ribbed_deck_beam import SYSTEM
from solvers.validation.comparison import Band, Comparison, read_tests

SPAN, SHEAR_SPAN, CENTRES = 121.5 * INCH, 45 * INCH, 4.5 * INCH
_AREA, _INERTIA, _DEPTH = 2.87 * INCH**2, 12.1 * INCH**4, 5 * INCH
_STEEL_MODULUS, _CONCRETE_MODULUS, _FY = 28_300 * KSI, 4250 * KSI, 38.28 * KSI
_SLAB_WIDTH, _SLAB_THICKNESS = 24 * INCH, 1.5 * INCH
_FC = 33.0  # MPa, at and above which the law is as fitted


class Prediction(NamedTuple):
    """In N and mm."""

    interaction_coefficient: Any  # Lane's 1 / C
    full_interaction_moment: Any
    breakdown_load: Any  # both point loads together
    deflection_at_breakdown: Any
    yield_moment: Any


def predict_beam(rib_height: Any, modulus: Any, breakdown: Any) -> Prediction:
    lever = _DEPTH / 2 + rib_height + _SLAB_THICKNESS / 2
    beam = newmark.layers(_AREA, _INERTIA, _STEEL_MODULUS, _SLAB_WIDTH, _SLAB_THICKNESS, _CONCRETE_MODULUS, lever)
    response = newmark.two_point_response(beam, modulus / CENTRES, SPAN, SHEAR_SPAN, 1.0)
    rigid = response._replace(slab_force=response.moment * (1 - beam.apart / beam.together) / lever)
    fibre, rigid_fibre = (
        first_yield.extreme_fibre(beam, r, _AREA, _STEEL_MODULUS, _DEPTH / 2) for r in (response, rigid)
    )
    at_breakdown = first_yield.breakdown_moment(response, breakdown, CENTRES)
    return Prediction(
        (2 * newmark.connection_number(beam, modulus / CENTRES, SPAN) / np.pi) ** 2,
        _FY * rigid_fibre.connected,
        2 * at_breakdown / SHEAR_SPAN,
        response.deflection * at_breakdown / response.moment,
        first_yield.two_stage_strength(fibre, _FY, at_breakdown, 0.0, _INERTIA / (_DEPTH / 2)),
    )


def comparisons() -> list[Comparison]:
    ribs, beams = read_tests("ribbed_pushouts"), read_tests("ribbed_beams")
    law, in_beams = (
        rib_connection(tests["rib_width_in"] * INCH, tests["rib_height_in"] * INCH, TESTED_STUD, 2, _FC, 1.0)
        for tests in (ribs, beams)
    )
    sizes = zip(ribs["rib_width_in"], ribs["rib_height_in"], strict=True)
    names = np.array(
        [f"{width:g} × {height:g} in, no. {number % 3 + 1}" for number, (width, height) in enumerate(sizes)]
    )
    compare, kip = partial(Comparison, SYSTEM.name, "Lane (1964)"), KIP / FORCE.scale
    heights, tested = beams["rib_height_in"] * INCH, beams["test_yield_moment_kipin"] * KIP * INCH / MOMENT.scale
    by_law = predict_beam(heights, in_beams.modulus, in_beams.breakdown).yield_moment / MOMENT.scale
    by_measurement = predict_beam(
        heights, beams["modulus_kip_in"] * KIP / INCH, beams["breakdown_kip"] * KIP
    ).yield_moment
    measured_names = np.array(
        [
            f"{name}, from its {source} test"
            for name, source in zip(beams["beam"], beams["connection_source"], strict=True)
        ]
    )
    return [
        compare(
            "breakdown load",
            FORCE,
            names,
            ribs["breakdown_load_one_slab_kip"] * kip,
            law.breakdown / FORCE.scale,
            Band(0.80, 1.45, (1.03, 1.07)),
        ),
        compare(
            "maximum load (reported only)",
            FORCE,
            names,
            ribs["max_load_both_slabs_kip"] / 2 * kip,
            law.maximum / FORCE.scale,
            Band(0.75, 1.85, (1.00, 1.20)),
        ),
        compare("first yield", MOMENT, beams["beam"], tested, by_law, Band(0.95, 1.30, (1.05, 1.12))).only(
            beams["connection_source"] == "pushout"
        ),
        compare(
            "first yield, measured connections",
            MOMENT,
            measured_names,
            tested,
            by_measurement / MOMENT.scale,
            Band(0.85, 1.25, (1.00, 1.07)),
        ),
    ]
