"""Physical dimensions: how tables label them, and the type names with which formulas state them."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

#: A number, a NumPy array or a node being recorded for the compiler. Formulas treat all three alike.
Real: TypeAlias = Any


@dataclass(frozen=True)
class Dimension:
    name: str
    suffix: str  # ends a column's name
    symbol: str  # the unit of tables and declarations
    scale: float = 1.0  # that unit in N, mm and kg

    def column(self, name: str) -> str:
        return f"{name}_{self.suffix}" if self.suffix else name


NUMBER = Dimension("number", "", "")
LENGTH = Dimension("length", "mm", "mm")
SHEET = Dimension("sheet thickness", "mm", "mm")
AREA = Dimension("area", "mm2", "mm²")
MODULUS = Dimension("section modulus", "mm3", "mm³")
INERTIA = Dimension("second moment", "mm4", "mm⁴")
WARPING = Dimension("warping constant", "mm6", "mm⁶")
MESH = Dimension("area per width", "mm2_m", "mm²/m", 1e-3)
MODULUS_PER_WIDTH = Dimension("section modulus per width", "mm3_m", "mm³/m", 1e-3)
INERTIA_PER_WIDTH = Dimension("second moment per width", "mm4_m", "mm⁴/m", 1e-3)
STRESS = Dimension("stress", "mpa", "MPa")
PRESSURE = Dimension("floor load", "kpa", "kPa", 1e-3)
FORCE = Dimension("force", "kn", "kN", 1e3)
MOMENT = Dimension("moment", "knm", "kN·m", 1e6)
MOMENT_PER_WIDTH = Dimension("moment per width", "knm_m", "kN·m/m", 1e3)
LINE_LOAD = Dimension("force per length", "kn_m", "kN/m")
SPRING = Dimension("stiffness", "kn_mm", "kN/mm", 1e3)
RIGIDITY = Dimension("bending stiffness", "knm2", "kN·m²", 1e9)
RIGIDITY_PER_WIDTH = Dimension("bending stiffness per width", "knm2_m", "kN·m²/m", 1e6)
ANGLE = Dimension("angle", "deg", "°")
FREQUENCY = Dimension("frequency", "hz", "Hz")
ACCELERATION = Dimension("acceleration", "pct_g", "%g", 1e-2)
MASS = Dimension("mass", "kg", "kg")
LINE_MASS = Dimension("mass per length", "kg_m", "kg/m", 1e-3)
AREA_MASS = Dimension("mass per area", "kg_m2", "kg/m²", 1e-6)
DENSITY = Dimension("density", "kg_m3", "kg/m³", 1e-9)
AREA_COST = Dimension("cost per area", "per_m2", "per m²", 1e-6)
LINE_COST = Dimension("cost per length", "per_m", "per m", 1e-3)

# Calculation sheets read these annotations to put a unit on every value.
Length: TypeAlias = Annotated[Real, LENGTH]
Area: TypeAlias = Annotated[Real, AREA]
Modulus: TypeAlias = Annotated[Real, MODULUS]
Inertia: TypeAlias = Annotated[Real, INERTIA]
Warping: TypeAlias = Annotated[Real, WARPING]
Mesh: TypeAlias = Annotated[Real, MESH]
ModulusPerWidth: TypeAlias = Annotated[Real, MODULUS_PER_WIDTH]
InertiaPerWidth: TypeAlias = Annotated[Real, INERTIA_PER_WIDTH]
Stress: TypeAlias = Annotated[Real, STRESS]
Pressure: TypeAlias = Annotated[Real, PRESSURE]
Force: TypeAlias = Annotated[Real, FORCE]
Moment: TypeAlias = Annotated[Real, MOMENT]
MomentPerWidth: TypeAlias = Annotated[Real, MOMENT_PER_WIDTH]
LineLoad: TypeAlias = Annotated[Real, LINE_LOAD]
Spring: TypeAlias = Annotated[Real, SPRING]
Rigidity: TypeAlias = Annotated[Real, RIGIDITY]
RigidityPerWidth: TypeAlias = Annotated[Real, RIGIDITY_PER_WIDTH]
Angle: TypeAlias = Annotated[Real, ANGLE]
Frequency: TypeAlias = Annotated[Real, FREQUENCY]
Acceleration: TypeAlias = Annotated[Real, ACCELERATION]
Mass: TypeAlias = Annotated[Real, MASS]
LineMass: TypeAlias = Annotated[Real, LINE_MASS]
AreaMass: TypeAlias = Annotated[Real, AREA_MASS]
Density: TypeAlias = Annotated[Real, DENSITY]
#: Of any dimension, which a formula's result shares with the arguments so marked.
Alike: TypeAlias = Annotated[Real, "alike"]

INCH = 25.4
FOOT = 12 * INCH
POUND = 4.4482216152605
KIP = 1000 * POUND
KSI = KIP / INCH**2
PSF = POUND / FOOT**2
GRAVITY = 9.80665  # N on one kg
STEEL_DENSITY = 7850e-9
