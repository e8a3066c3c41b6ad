"""The registry of structural systems. A new system is one module and one line here."""

from solvers.declaration import System
from solvers.systems import embedded_joist

SYSTEMS: dict[str, System] = {system.name: system for system in (embedded_joist.SYSTEM,)}
