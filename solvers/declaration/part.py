"""A share of a system that comes as a whole: what it declares, and the formulas that go with that."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from solvers.declaration.items import Check, Condition, Input, Output

Analyse = TypeVar("Analyse", covariant=True)


@dataclass(frozen=True)
class Part(Generic[Analyse]):
    analyse: Analyse
    inputs: tuple[Input, ...] = ()
    outputs: tuple[Output, ...] = ()
    checks: tuple[Check, ...] = ()
    rules: tuple[Check, ...] = ()
    conditions: tuple[Condition, ...] = ()
    assumptions: tuple[str, ...] = ()
