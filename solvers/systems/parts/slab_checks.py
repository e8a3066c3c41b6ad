"""The slab between the members: its loads, the mesh that they call for, and its checks."""

from typing import NamedTuple

import numpy as np

from solvers.composite import slab
from solvers.declaration import Analysis, Check, Design, Input, Output, choice, rule
from solvers.dimensions import (
    FORCE,
    LENGTH,
    LINE_LOAD,
    MESH,
    MOMENT_PER_WIDTH,
    NUMBER,
    AreaMass,
    Force,
    Length,
    LineLoad,
    Mesh,
    MomentPerWidth,
    Pressure,
    Real,
    RigidityPerWidth,
)
from solvers.formula import NOTHING, Ratio, choose, greatest, lazily, least, where, worst
from solvers.loads import concentrated
from solvers.sections import mesh
from solvers.standards import aci318, asce7
from solvers.systems.parts.loading import factors_of
from solvers.systems.parts.materials import Concrete

STOCKS = ("exact", *mesh.FAMILIES)

MESH_STOCK = choice("mesh_stock", "Mesh to the exact area needed, or the lightest stock sheet", STOCKS, "exact")
MESH_COVER = Input("mesh_cover", LENGTH, "Concrete over the mesh", (5, 100), 19)

OUTPUTS = (
    Output("mesh_across", MESH, "Mesh needed across the members"),
    Output("mesh_along", MESH, "Mesh needed along the members"),
    Output("mesh_sheet", NUMBER, "Name of the stock sheet; blank for `exact`", choices=mesh.NAMES),
    Output("mesh_depth", LENGTH, "From the top of the slab to the wires that run across the members"),
)
CHECKS = (
    Check("slab_flexure", MOMENT_PER_WIDTH, "Some mesh can carry the slab between members", "ACI 318-19 7.3.3.1"),
    Check("slab_shear", LINE_LOAD, "One-way shear in the slab", "ACI 318-19 22.5.5.1"),
    Check("slab_punching", FORCE, "The concentrated load does not punch through", "ACI 318-19 22.6.5.2"),
    Check("slab_splitting", LINE_LOAD, "Some mesh can stop the slab splitting along the member", "ACI 318-19 22.9.4.4"),
    Check(
        "slab_deflection", NUMBER, "The slab is thick enough, or its calculated sag passes", "ACI 318-19 7.3.1, 7.3.2"
    ),
)
RULES = (
    rule("mesh_fit", LENGTH, "The mesh fits in the slab under its cover", "ACI 318-19 20.5.1.3"),
    rule("mesh_size", MESH, "A stock sheet has the area needed", "stock sizes"),
    rule("mesh_pitch", LENGTH, "A stock sheet's wires are close enough", "ACI 318-19 7.7.2.3, 24.3.2 and 24.4.3.3"),
)


class Deck(NamedTuple):
    """A steel deck that stays under the slab, and has carried its weight. The rest holds only if it is composite."""

    rigidity: RigidityPerWidth
    is_composite: Real
    composite_rigidity: RigidityPerWidth
    design_moment: MomentPerWidth
    design_shear: LineLoad


class _Actions(NamedTuple):
    """Factored."""

    across: MomentPerWidth
    along: MomentPerWidth
    shear: LineLoad


class SlabDesign:
    """Wires lie no lower than `seat` above the slab's underside. `slab_force` is nominal, at midspan."""

    def __init__(
        self,
        x: Design,
        concrete: Concrete,
        self_weight: Pressure,
        slab_force: Force,
        seat: Length | None = None,
        deck: Deck | None = None,
    ) -> None:
        self._x, self._concrete, self._self_weight, self._seat, self._deck = x, concrete, self_weight, seat, deck
        self._strip = slab.Slab(x.slab_thickness, x.fc, concrete.lightweight, x.mesh_fy)
        self._is_concentrated = x.concentrated_load > 0
        self._on_deck = deck.is_composite if deck else np.False_
        self._flow = slab.splitting_flow(slab_force, x.span)
        self._beside_patch = x.dead_load_factor * (self_weight + x.dead_load) + x.live_load_factor * x.partition_load
        self._actions = self._factored_actions()
        self._sheet = self._choose_mesh()

    @property
    def mesh_mass(self) -> AreaMass:
        return self._sheet.mass

    def _factored_actions(self) -> _Actions:
        """A strip of slab is too small for the live load to be reduced, and walls stand on the members."""
        x = self._x
        pressure = asce7.factored(self._self_weight + x.dead_load, x.live_load + x.partition_load, factors_of(x))
        uniform = _Actions(slab.slab_moment(pressure, x.spacing), np.float64(0), slab.slab_shear(pressure, x.spacing))

        def with_patch() -> _Actions:
            patch = (x.live_load_factor * x.concentrated_load, x.concentrated_patch, x.spacing, x.span)
            moments = concentrated.patch_slab_moments(*patch)
            shear = concentrated.patch_slab_shear(*patch, x.slab_thickness)
            return _Actions(
                greatest(uniform.across, slab.slab_moment(self._beside_patch, x.spacing) + moments.across),
                moments.along,
                greatest(uniform.shear, slab.slab_shear(self._beside_patch, x.spacing) + shear),
            )

        return lazily(self._is_concentrated, with_patch, uniform)

    def _depth(self, wire: Length, layer: int = 1) -> Length:
        thickness = self._x.slab_thickness
        return thickness / 2 if self._seat is None else slab.mesh_depth(thickness, self._seat, wire, layer)

    def _bending(self, moment: MomentPerWidth, d: Length) -> Mesh:
        return slab.bending_mesh(self._strip, d, least(moment, slab.slab_moment_limit(self._strip, d)))

    def _across(self, wire: Length) -> Mesh:
        bending = where(self._on_deck, 0.0, self._bending(self._actions.across, self._depth(wire)))
        return greatest(
            slab.minimum_mesh(self._x.slab_thickness), bending, slab.splitting_mesh(self._strip, self._flow)
        )

    def _along(self, wire: Length) -> Mesh:
        minimum = slab.minimum_mesh(self._x.slab_thickness)
        return lazily(
            self._is_concentrated,
            lambda: greatest(minimum, self._bending(self._actions.along, self._depth(wire, 2))),
            minimum,
        )

    def _needed(self, wire: Length) -> Mesh:
        return greatest(self._across(wire), self._along(wire))

    def _fit(self, sheet: mesh.Sheet) -> Ratio:
        x = self._x
        top = slab.mesh_top(x.slab_thickness, 0.0 if self._seat is None else self._seat, sheet.wire)
        return Ratio(top + x.mesh_cover, x.slab_thickness)

    def _pitch(self, sheet: mesh.Sheet) -> Ratio:
        x = self._x
        under = x.slab_thickness - self._depth(sheet.wire) - sheet.wire / 2
        in_bending = greatest(aci318.widest_flexural_spacing(x.slab_thickness, under, x.mesh_fy), 1.0)
        return Ratio(sheet.pitch, where(self._on_deck, aci318.widest_shrinkage_spacing(x.slab_thickness), in_bending))

    def _choose_mesh(self) -> mesh.Sheet:
        def is_allowed(sheet: mesh.Sheet) -> Real:
            return (self._fit(sheet).value <= 1) & (self._pitch(sheet).value <= 1)

        wire = mesh.wire_for(self._needed(mesh.TESTED_WIRE))
        chosen = mesh.Sheet(0.0, 0.0, wire, 0.0, mesh.mesh_mass(self._along(wire), self._across(wire)), wire)
        for family in mesh.FAMILIES:
            chosen = lazily(
                self._x.mesh_stock == STOCKS.index(family),
                lambda family=family: mesh.lightest_sheet(family, self._needed, is_allowed),  # type: ignore[misc]
                chosen,
            )
        return chosen

    def _deflection(self, d: Length, across: Mesh) -> Ratio:
        x, deck = self._x, self._deck
        dead = slab.end_span_moment(
            slab.slab_moment(x.dead_load if deck else self._self_weight + x.dead_load, x.spacing)
        )
        uniform = slab.slab_moment(x.live_load + x.partition_load, x.spacing)

        def with_patch() -> MomentPerWidth:
            patch = concentrated.patch_slab_moments(x.concentrated_load, x.concentrated_patch, x.spacing, x.span)
            return greatest(uniform, slab.slab_moment(x.partition_load, x.spacing) + patch.across)

        live = slab.end_span_moment(lazily(self._is_concentrated, with_patch, uniform))
        rigidity = slab.slab_rigidity(self._strip, d, across, self._concrete.modulus, dead + live)
        if deck:
            rigidity = where(deck.is_composite, deck.composite_rigidity, rigidity + deck.rigidity)
        by_thickness = x.spacing / aci318.longest_plain_span(x.slab_thickness, x.mesh_fy, x.concrete_density)
        return Ratio(least(by_thickness, slab.slab_sag_ratio(dead, live, x.spacing, rigidity)), 1.0)

    def check(self) -> Analysis:
        x, strip, actions, sheet = self._x, self._strip, self._actions, self._sheet
        wire, is_stock = sheet.thickest_wire, x.mesh_stock > 0
        d, upper, across = self._depth(wire), self._depth(wire, 2), self._across(wire)
        moment_strength, shear_strength = slab.slab_moment_limit(strip, d), slab.slab_shear_strength(strip, d, across)
        if self._deck:
            moment_strength = where(self._on_deck, self._deck.design_moment, moment_strength)
            shear_strength = where(self._on_deck, self._deck.design_shear, shear_strength)
        flexure = Ratio(actions.across, moment_strength)

        def punching() -> Ratio:
            side, mean = x.concentrated_patch, (d + upper) / 2
            load = slab.punching_load(x.live_load_factor * x.concentrated_load, self._beside_patch, side, mean)
            return Ratio(load, slab.punching_strength(strip, side, mean))

        return Analysis(
            outputs={
                "mesh_across": across,
                "mesh_along": self._along(wire),
                "mesh_sheet": sheet.number,
                "mesh_depth": d,
            },
            checks={
                "slab_flexure": choose(
                    self._is_concentrated,
                    worst(flexure, Ratio(actions.along, slab.slab_moment_limit(strip, upper))),
                    flexure,
                ),
                "slab_shear": Ratio(actions.shear, shear_strength),
                "slab_punching": lazily(self._is_concentrated, punching, NOTHING),
                "slab_splitting": Ratio(self._flow, slab.splitting_limit(strip)),
                "slab_deflection": self._deflection(d, across),
                "mesh_fit": self._fit(sheet),
                "mesh_size": lazily(is_stock, lambda: Ratio(self._needed(wire), sheet.area), NOTHING),
                "mesh_pitch": lazily(is_stock, lambda: self._pitch(sheet), NOTHING),
            },
        )
