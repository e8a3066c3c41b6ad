"""One or two lipped channels with their tops cast into a thin slab (Shi, Liu, Dawe and Bischoff, 2009)."""

from functools import partial

from solvers.bases.basis import Basis
from solvers.declaration import System
from solvers.parts import channels, floor
from solvers.sections import ssma
from solvers.systems import floors
from solvers.systems.assembly import assembled
from solvers.systems.embedded_joist import connectors, declared
from solvers.systems.embedded_joist.analysis import analyse
from solvers.systems.embedded_joist.drawing import draw


def build(basis: Basis) -> System:
    return assembled(
        basis,
        analyse,
        declared.inputs(basis),
        declared.outputs(basis),
        declared.checks(basis),
        name="embedded_joist",
        summary="One or two cold-formed channels with their tops cast into a thin precast slab",
        draw=draw,
        listed=partial(channels.listed, 1),
        push_outs=connectors.push_outs(*basis.factor_inputs.connectors),
        section=channels.SECTION,
        objectives=("steel", "total_depth"),
        catalogue=ssma.CATALOGUE,
        conditions=(*basis.rules_for_cold_formed().conditions, *floors.slab_floor_conditions(basis)),
        assumptions=(
            *floors.slab_floor_assumptions(basis),
            "Panels are cast upside down, so the bare steel never carries wet concrete.",
            "Joints between panels carry shear and moment. If they do not, give one panel's width as `floor_width`.",
            "Bridging holds the free bottom flange in line. Its steel is not counted.",
            "The mesh lies at mid-depth or on the flange, whichever is higher.",
            "The slab holds the top flange against distortional and lateral buckling.",
            "Two channels have twice the connection, shear and crippling strength of one.",
        ),
        not_checked=(
            *floor.NOT_CHECKED,
            "Service holes in the web, and the strength of the end stiffeners",
            "The real size, cover and steel of a `tested` connector",
        ),
    )
