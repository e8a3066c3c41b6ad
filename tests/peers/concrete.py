"""Ultimate strength of steel and concrete sections, with sectionproperties and concreteproperties."""

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, Steel
from sectionproperties.pre.geometry import Geometry
from sectionproperties.pre.library import cee_section, rectangular_section
from shapely import box


def steel(fy, modulus=203_400):
    return Steel("steel", 7.85e-6, profiles.SteelElasticPlastic(fy, modulus, 10.0), "grey")


def channel(depth, flange, lip, thickness, radius, points=8, **material):
    """Upright, with the back of its web on x = 0 and its underside on y = 0."""
    if lip:
        return cee_section(depth, flange, lip, thickness, radius + thickness, points, **material)
    bend = radius + thickness
    core = box(bend, bend, 2 * flange, depth - bend)
    tube = core.buffer(bend, points) - core.buffer(radius, points)
    return Geometry(tube & box(0, 0, flange, depth), **material)


def block(width, depth, fc):
    beta = float(np.clip(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85))
    ultimate = profiles.RectangularStressBlock(fc, 0.85, beta, 0.003)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(4700 * fc**0.5), "white", ultimate, 0)
    return rectangular_section(depth, width, concrete)


def section(concrete, *steels):
    for part in steels:
        concrete = concrete - part
    for part in steels:
        concrete = concrete + part
    return ConcreteSection(concrete)


def on_its_back(upright):
    return upright.rotate_section(90, (0, 0)).shift_section(upright.calculate_extents()[3], 0)
