"""The registry of structural systems. A new system is one package and one line here."""

from solvers.bases.lrfd import LRFD
from solvers.declaration import System
from solvers.systems import double_channel, embedded_joist, ribbed_deck_beam, soffit_beam, soffit_column

BUILDERS = (embedded_joist.build, double_channel.build, ribbed_deck_beam.build, soffit_beam.build, soffit_column.build)
SYSTEMS: dict[str, System] = {system.name: system for system in (build(LRFD) for build in BUILDERS)}
