"""The concrete: its properties, and the limits on its strength."""

from solvers.declaration import Aliases, Analysis, Design, Input, Part, rule
from solvers.dimensions import STRESS
from solvers.formula import Ratio, given_or, worst
from solvers.parts.materials import Concrete
from solvers.standards import aci318, aisc360
from solvers.symbols import Tag, detail

MODULUS = Input(
    "concrete_modulus",
    "concrete modulus",
    STRESS,
    "Modulus of the concrete",
    (5_000, 70_000),
    if_blank="4700 √fc at normal weight",
    symbol="E_c",
    aliases=Aliases("ecm", weak="ec, e"),
)
RULE = rule(
    "concrete_grade",
    "concrete grade",
    STRESS,
    "Concrete of at least 17 MPa; if lightweight, of at most 41 MPa (6 ksi)",
    "ACI 318-19 19.2.1.1; AISC 360-22 I1.3",
)


def check_concrete(x: Design, concrete: Concrete) -> Analysis:
    if_lightweight = Ratio(x.fc, aisc360.STRONGEST_LIGHTWEIGHT).only_if(concrete.lightweight < 1)
    return Analysis(checks={RULE.name: worst(Ratio(aci318.WEAKEST_CONCRETE, x.fc), if_lightweight)})


def concrete_of(x: Design) -> Concrete:
    modulus = given_or(x.concrete_modulus, aci318.concrete_modulus(x.fc, x.concrete_density))
    sustained = modulus / aisc360.CREEP
    return Concrete(
        modulus,
        detail("E_c,lt", "modulus of the concrete under sustained load", sustained, STRESS, tag=Tag.LONG_TERM),
        aisc360.SHRINKAGE_STRAIN,
        aci318.lightweight_factor(x.concrete_density),
        aci318.stress_block(x.fc),
    )


GRADE = Part(
    check_concrete,
    inputs=(MODULUS,),
    rules=(RULE,),
    assumptions=(
        "Self weight and dead load are sustained and see a third of the concrete's modulus. Shrinkage is 0.0002.",
    ),
)
