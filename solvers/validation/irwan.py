"""Irwan, Hanizah, Azmi and Othman: push-outs of bent-up triangular tabs."""

from functools import partial

from solvers.connectors.bent_tab import CUBE_TO_CYLINDER
from solvers.dimensions import FORCE
from solvers.systems import SYSTEMS
from solvers.systems.embedded_joist.connectors import CONNECTORS
from solvers.validation.comparison import Band, Comparison, LeftOut, read_tests
from solvers.validation.shi import PANEL

SYSTEM = SYSTEMS["embedded_joist"]
SOURCE = "Irwan et al."
LEFT_OUT = (LeftOut(SOURCE, "9 of 37 push-outs", "The authors dropped them as outliers, and did not print them"),)


def comparisons() -> list[Comparison]:
    tests = read_tests("bent_tab_pushouts")
    tabs = {
        "connector": CONNECTORS.index("bent_tabs"),
        "tab_collar": tests["tab_collar_mm"],
        "tab_length": tests["tab_length_mm"],
        "tab_angle": tests["tab_angle_deg"],
        "thickness": tests["thickness_mm"],
        "fy": tests["fy_mpa"],
        "fc": CUBE_TO_CYLINDER * tests["cube_strength_mpa"],
        "concrete_modulus": tests["concrete_modulus_mpa"],
    }
    predicted = SYSTEM.solve(PANEL | tabs).outputs["connector_capacity"]
    compare = partial(Comparison, SYSTEM.name, SOURCE)
    return [
        compare(
            "bent tab", FORCE, tests["specimen"], tests["test_kn"], predicted, Band(0.85, 1.16, (0.98, 1.01)), "fitted"
        )
    ]
