"""A triangular tab bent up out of the flange (Irwan, Hanizah, Azmi and Othman).

The paper's Eq. 7 as printed drops the half in the bearing area that its Tables 3 and 4 use, and was fitted to
loads normalised to a cube strength of 37.4 MPa. Both are restored here.
"""

import numpy as np

from solvers.dimensions import Angle, Area, Force, Length, Stress
from solvers.formula import formula, least
from solvers.symbols import Topic, detail, step

CUBE_TO_CYLINDER = 0.8


@formula("h_t", "height of a tab", is_detail=True)
def tab_rise(length: Length, angle: Angle) -> Length:
    """Height of a tab above the flange."""
    return length * np.sin(angle * np.pi / 180)


@formula("Q_n", "strength of one bent tab", clause="Irwan et al., Eq. 7 corrected", topic=Topic.CONNECTION)
def bent_tab_strength(
    collar: Length, length: Length, angle: Angle, thickness: Length, fy: Stress, fc: Stress, concrete_modulus: Stress
) -> Force:
    """Strength of one bent tab, each variable held to the top of its tested range."""
    cube_strength: Stress = detail("f_cu", "cube strength counted", least(fc / CUBE_TO_CYLINDER, 62.4))
    rise: Length = tab_rise(least(length, 30.0), least(angle, 60.0))
    bearing_area: Area = detail("A_t", "bearing area of a tab", least(collar, 30.0) * rise / 2)
    concrete: Force = step(
        "Q_c", "part from the concrete", 0.01 * bearing_area * np.sqrt(37.4 * least(concrete_modulus, 27520.0))
    )
    steel: Force = step(
        "Q_s", "part from the steel", 0.5 * least(collar, 30.0) * least(thickness, 2.4) * least(fy, 533.0)
    )
    return (concrete + steel) * np.sqrt(cube_strength / 37.4)
