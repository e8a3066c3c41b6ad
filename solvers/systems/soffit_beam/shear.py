"""Shear and bond at the support of a soffit beam."""

from solvers.composite import plastic
from solvers.composite.reinforced import Reinforced, lever_at_bond_failure
from solvers.connectors import soffit_bond
from solvers.declaration import Analysis, Design
from solvers.dimensions import Force, Length, Real, Stress
from solvers.factors import Factors
from solvers.formula import TINY, Ratio, formula, greatest, least
from solvers.parts.materials import Concrete
from solvers.standards import aci318


@formula("Vd/M", "shear times depth over moment", is_detail=True)
def shear_to_moment(span: Length, effective_depth: Length) -> Real:
    """V d / M at one effective depth from the support, under uniform load."""
    return greatest(span - 2 * effective_depth, 0.0) / greatest(span - effective_depth, TINY)


@formula("V_n", "nominal shear")
def shear_force(stress: Stress, width: Length, effective_depth: Length) -> Force:
    """Nominal shear."""
    return stress * width * effective_depth


def check_shear(x: Design, factors: Factors, section: Reinforced, concrete: Concrete, reaction: Force) -> Analysis:
    d, ratio, lightweight = section.effective_depth, section.steel_ratio, concrete.lightweight
    cracking = soffit_bond.diagonal_cracking_stress(ratio, shear_to_moment(x.span, d), x.fc, lightweight)
    shear = shear_force(least(cracking, aci318.shear_stress(ratio, d, x.fc, lightweight)), x.width, d)
    flow = soffit_bond.bond_flow(
        soffit_bond.bond_stress(x.embossment > 0, x.leg, x.lip, x.thickness, x.fc, lightweight), x.width
    )
    lever = lever_at_bond_failure(d, flow, x.span, x.width, concrete.block)
    shear_bond = shear_force(
        soffit_bond.shear_bond_stress(x.shear_bond_k1, x.shear_bond_k2, ratio, d / (x.span / 4), x.fc), x.width, d
    )
    return Analysis(
        outputs={
            "shear_capacity": shear,
            "cracking_shear": shear_force(cracking, x.width, d),
            "bond_capacity": flow * lever,
            "interaction": plastic.degree_of_interaction(flow * x.span / 2, section.moment / section.lever),
        },
        checks={
            "shear": Ratio(reaction, factors.concrete_shear.design(shear)),
            "bond": Ratio(soffit_bond.bond_demand(reaction, lever), factors.connectors.design(flow)),
            "shear_bond": Ratio(reaction, factors.connectors.design(shear_bond)).only_if(x.shear_bond_k1 >= 0),
        },
    )
