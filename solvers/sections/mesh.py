"""Welded wire mesh: stock sheets, and wire to any area."""

from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from solvers.dimensions import AREA_MASS, INCH, LENGTH, MESH, STEEL_DENSITY, AreaMass, Length, Mesh, Real
from solvers.formula import choose, formula, greatest, search, where
from solvers.symbols import Topic, detail

#: The W2.9 wire of the tested panels. Mesh of any area is made of it, down to a pitch of 75 mm.
TESTED_WIRE = 4.88
_CLOSEST_PITCH = 75.0
_NOISE = 1 + 1e-10


class Sheet(NamedTuple):
    number: Real  # its place in NAMES
    area: Mesh  # each way
    wire: Length
    pitch: Length
    mass: AreaMass
    #: The thickest wire of any sheet up to this one. Depths go by it, so that more load never makes a slab stronger.
    thickest_wire: Length


def _us(pitch: int, wire: str, diameter: float, area: float, pounds: float) -> tuple[str, float, float, float, float]:
    return f"{pitch}x{pitch}-W{wire}xW{wire}", area, diameter, pitch * INCH, pounds * 0.048824


#: Name, mm²/m, wire, pitch and kg/m², lightest first. US masses are given in lb for 100 ft².
_STOCK = {
    "us": (
        _us(6, "1.4", 3.39, 59, 21),
        _us(6, "2.0", 4.05, 85, 29),
        _us(4, "1.4", 3.39, 89, 31),
        _us(6, "2.9", 4.88, 123, 42),
        _us(4, "2.0", 4.05, 127, 43),
        _us(6, "4.0", 5.73, 169, 58),
        _us(4, "2.9", 4.88, 184, 62),
        _us(4, "4.0", 5.73, 254, 85),
    ),
    "metric": (
        ("A98", 98, 5, 200, 1.54),
        ("A142", 142, 6, 200, 2.22),
        ("A193", 193, 7, 200, 3.02),
        ("A252", 252, 8, 200, 3.95),
        ("A393", 393, 10, 200, 6.16),
    ),
}
NAMES = (None, *(row[0] for rows in _STOCK.values() for row in rows))
FAMILIES = {
    family: tuple(
        Sheet(*map(np.float64, (NAMES.index(name), area * 1e-3, wire, pitch, mass * 1e-6, thickest)))
        for (name, area, wire, pitch, mass), thickest in zip(
            rows, accumulate((row[2] for row in rows), max), strict=True
        )
    )
    for family, rows in _STOCK.items()
}


@search
def lightest_sheet(
    sheets: tuple[Sheet, ...], needed: Callable[[Length], Mesh], is_allowed: Callable[[Sheet], Real]
) -> Sheet:
    """Of those allowed, the lightest with the area `needed` for its wire, or else the heaviest."""
    chosen = sheets[0]
    for sheet in sheets[1:]:
        chosen = choose(is_allowed(sheet), sheet, chosen)
    for sheet in reversed(sheets[:-1]):
        chosen = choose(is_allowed(sheet) & (needed(sheet.thickest_wire) <= sheet.area * _NOISE), sheet, chosen)
    return Sheet(
        chosen.number,
        detail("A_prov", "area of the stock sheet", chosen.area, MESH),
        detail("d_m", "diameter of its wire", chosen.wire, LENGTH),
        detail("s_m", "centres of its wires", chosen.pitch, LENGTH),
        detail("m_sheet", "mass of the stock sheet", chosen.mass, AREA_MASS),
        detail("d_m,max", "wire taken for depths", chosen.thickest_wire, LENGTH),
    )


@formula("A_bar", "bars added to the sheet", topic=Topic.MESH)
def bars_needed(needed: Mesh, sheet: Mesh) -> Mesh:
    """Bars that make up what the sheet lacks."""
    return where(needed > sheet * _NOISE, greatest(needed - sheet, 0.0), 0.0)


@formula("d_75", "wire that gives that area at 75 mm", is_detail=True, clause="ours")
def thinnest_wire(area: Mesh) -> Length:
    """Thinnest wire or bar that gives an area at centres of 75 mm."""
    return np.sqrt(4 / np.pi * _CLOSEST_PITCH * area)


@formula("d_m", "diameter of the mesh's wire", is_detail=True, clause="ours")
def wire_for(area: Mesh) -> Length:
    """Wire of a mesh made to an exact area."""
    thinnest: Length = thinnest_wire(area)
    return greatest(TESTED_WIRE, thinnest)


@formula("m_mesh", "steel in the mesh")
def mesh_mass(along: Mesh, across: Mesh) -> AreaMass:
    """Mass of the mesh."""
    return STEEL_DENSITY * (along + across)


@formula("m_mesh", "steel in the mesh and bars")
def mass_with_bars(sheet: AreaMass, across: Mesh, along: Mesh) -> AreaMass:
    """Mass of the sheet and of any bars, which run the whole way."""
    return sheet + STEEL_DENSITY * (across + along)
