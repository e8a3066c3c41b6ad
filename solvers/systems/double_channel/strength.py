"""Two channels under a slab, by first yield and the effective inertia (Malite et al. 2000), or else as bare steel."""

from solvers.composite import along_span, first_yield, plastic
from solvers.composite.counted_stress import (
    USUAL_STEEL,
    counted_stress,
    interaction_for_stiffness,
    interaction_rule,
    stress_developed,
    stress_for_stiffness,
)
from solvers.declaration import Analysis, Design
from solvers.dimensions import Force, Inertia, Length, Moment, Real, Stress
from solvers.formula import NOTHING, Ratio, best, greatest, lazily
from solvers.loads import uniform
from solvers.loads.member import Loads
from solvers.north_american import cold_formed
from solvers.parts import shear_connection, slab_floor, staging, wet_stage
from solvers.parts.channels import for_all_channels
from solvers.sections.thin_walled import ThinWalled
from solvers.standards import aisc360
from solvers.symbols import Tag, step

CHANNELS = 2.0
_LEAST_INTERACTION = 0.4


def bare_strength(section: ThinWalled, fy: Stress, unbraced: Length) -> Moment:
    """Each channel buckles on its own, since nothing says how the two are fastened together."""
    return for_all_channels(CHANNELS, cold_formed.bare_strength(section.walls, section.buckling, fy, unbraced))


class Pair:
    """`connection` is the nominal strength of the connectors between a support and midspan."""

    def __init__(
        self,
        x: Design,
        section: ThinWalled,
        member: slab_floor.SlabMember,
        loads: Loads,
        wet: wet_stage.Wet,
        connection: Force,
    ) -> None:
        self._x, self._section, self._member, self._loads, self._wet = x, section, member, loads, wet
        self._connection, self._first_yield = connection, loads.factors.first_yield
        self._width, self._block = member.width, member.concrete.block
        self._design_connection = step(
            "φΣQ",
            "design strength of those connectors",
            loads.factors.connectors.design(connection),
            tag=Tag.DESIGN_CONNECTION,
            renames=True,
        )
        self._developed = stress_developed(connection, member.area, _LEAST_INTERACTION)
        self._full = member.cracked(x, member.concrete.modulus)
        self.bare_modulus = member.inertia / (x.depth / 2)
        self._stiffness_stress = stress_for_stiffness(x.fy, self._flexure(USUAL_STEEL).value)

    def _full_force(self, fy: Stress) -> Force:
        return plastic.full_slab_force(self._member.area, fy, self._block, self._width, self._x.slab_thickness)

    def _inertia(self, force: Force, counted: Stress) -> Inertia:
        share = plastic.degree_of_interaction(force, self._member.area * counted)
        return aisc360.partial_inertia(self._member.inertia, self._full.inertia, share)

    def inertia_in_service(self, concrete_modulus: Stress) -> Inertia:
        member = self._member
        share = interaction_for_stiffness(
            self._connection, member.area, self._stiffness_stress, aisc360.LEAST_INTERACTION
        )
        return aisc360.partial_inertia(member.inertia, member.cracked(self._x, concrete_modulus).inertia, share)

    @property
    def _fibre(self) -> Length:
        return self._x.depth + self._x.slab_thickness - self._full.axis

    def _steel_stress(self, moments: staging.Stages, force: Force, counted: Stress) -> Ratio:
        stress = first_yield.staged_stress(
            moments.bare, self.bare_modulus, moments.composite, self._inertia(force, counted), self._fibre
        )
        return Ratio(stress, self._first_yield.design(counted))

    def _bare_strength(self, fy: Stress) -> Moment:
        """The connectors hold the top flanges sideways."""
        return bare_strength(self._section, fy, self._x.connector_spacing)

    def _as_bare_steel(self, fy: Stress) -> Ratio:
        x = self._x
        moment, strength = uniform.midspan_moment(self._loads.factored, x.span), self._bare_strength(fy)
        return Ratio(moment / self.bare_modulus, self._first_yield.design(strength / self.bare_modulus))

    def _flexure(self, fy: Stress) -> Ratio:
        x, loads, counted = self._x, self._loads, counted_stress(fy, self._developed)
        with_slab = staging.worst_combination(
            x,
            loads,
            self._wet,
            loads.worst_live,
            lambda moments: self._steel_stress(moments, self._design_connection, counted),
        )
        return best(with_slab, self._as_bare_steel(fy))

    def _slab_stress(self, moments: staging.Stages) -> Ratio:
        x, inertia = self._x, self._inertia(self._design_connection, self._stiffness_stress)
        modular_ratio = x.steel_modulus / self._member.concrete.modulus
        stress = first_yield.concrete_stress(moments.composite, inertia, self._full.axis, modular_ratio)
        return Ratio(stress, self._first_yield.design(0.85 * x.fc))

    def _under_patch(self, counted: Stress) -> Ratio:
        x, loads = self._x, self._loads

        def check(share: Real, force: Force) -> Ratio:
            moments = staging.factored_stages(x, loads, self._wet, loads.with_patch)
            return self._steel_stress(staging.Stages(share * moments.bare, share * moments.composite), force, counted)

        with_slab = shear_connection.check_connection(
            x, loads, self._design_connection, self._member.area * counted, check
        )
        return best(with_slab, self._as_bare_steel(x.fy))

    def _with_shear(self, counted: Stress, design_shear: Force) -> Ratio:
        x, loads = self._x, self._loads
        flow = self._design_connection * (2 / x.span)
        loading = along_span.Loading(x.span, loads, flow, design_shear, self._first_yield, self._first_yield)
        moments = staging.factored_stages(x, loads, self._wet, loads.with_patch)

        def design_strength_with(force: Force) -> Moment:
            midspan = uniform.midspan_moment(loads.factored_with_patch, x.span)
            return midspan / self._steel_stress(moments, force, counted).value

        with_slab = along_span.check_patch_with_shear(design_strength_with, self._member.area * counted, loading)
        return best(with_slab, along_span.check_bare_steel(self._bare_strength(x.fy), loading)[1])

    @property
    def slab_force(self) -> Force:
        """Nominal, at midspan."""
        return shear_connection.connection_force(self._connection, self._full_force(self._x.fy))

    def yield_moment(self, fy: Stress) -> Moment:
        return fy * self._inertia(self._connection, fy) / self._fibre

    def analyse(self, design_shear: Force) -> Analysis:
        x, loads, counted = self._x, self._loads, counted_stress(self._x.fy, self._developed)
        yield_moment = self.yield_moment(counted)
        force = shear_connection.connection_force(self._connection, self._full_force(counted))
        couple = plastic.slab_couple(force, x.depth / 2 + x.slab_thickness, self._block, self._width)
        return Analysis(
            outputs={
                "moment_capacity": greatest(yield_moment, self._bare_strength(x.fy)),
                "yield_moment": yield_moment,
                "plastic_moment": plastic.plastic_moment(self._section.bands.times(CHANNELS), counted, force, couple),
                "interaction": plastic.degree_of_interaction(self.slab_force, self._full_force(x.fy)),
                "fy_counted": counted,
                "transformed_inertia": self._full.inertia,
                "effective_inertia": self.inertia_in_service(self._member.concrete.modulus),
            },
            checks={
                "flexure": self._flexure(x.fy),
                "concrete_stress": staging.worst_combination(x, loads, self._wet, loads.worst_live, self._slab_stress),
                "connection": self._under_patch(counted),
                "bending_shear": lazily(
                    loads.is_concentrated, lambda: self._with_shear(counted, design_shear), NOTHING
                ),
                "interaction": interaction_rule(x.fy, self._developed),
            },
        )
