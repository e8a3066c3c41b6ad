"""The registry of structural systems. A new system is one module and one line here."""

from solvers.declaration import System
from solvers.systems import double_channel, embedded_joist, ribbed_deck_beam, soffit_beam, soffit_column

SYSTEMS: dict[str, System] = {
    system.name: system
    for system in (
        embedded_joist.SYSTEM,
        double_channel.SYSTEM,
        ribbed_deck_beam.SYSTEM,
        soffit_beam.SYSTEM,
        soffit_column.SYSTEM,
    )
}
