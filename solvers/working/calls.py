"""Watches one design being analysed, and keeps each call of a formula with its values."""

import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from types import FrameType
from typing import Any

import numpy as np

from solvers.compiler.graph import Graph, Node
from solvers.declaration import Analysis, System
from solvers.dimensions import Real
from solvers.formula import FORMULAS, NUMERICAL


@dataclass(eq=False)
class Call:
    function: Callable[..., Any]
    arguments: dict[str, Any]
    locals: dict[str, Any]
    result: Any

    @property
    def is_numerical(self) -> bool:
        return self.function.__code__ in NUMERICAL

    @property
    def results(self) -> dict[str, Any]:
        """By the name of the field, or of the function if it returns one value."""
        return self.result._asdict() if isinstance(self.result, tuple) else {self.function.__name__: self.result}  # type: ignore[attr-defined]


def nodes_in(value: Any) -> Iterator[Node]:
    if isinstance(value, Node):
        yield value
    elif isinstance(value, tuple | list):
        for part in value:
            yield from nodes_in(part)


class Trace:
    """The analysis as a graph, the value of each node, and the calls in the order that they finished."""

    def __init__(self, system: System, values: Mapping[str, float]) -> None:
        graph, design = Graph(), system.design(values)
        numbers = dict(vars(design))
        for name, number in numbers.items():
            if not (np.isnan(number) or (name in system.input and system.input[name].choices)):
                setattr(design, name, graph.input(name))
        self.design = design
        self.calls: list[Call] = []
        self._open: list[dict[str, Any]] = []
        self._hidden = 0
        previous = sys.getprofile()
        sys.setprofile(self._watch)
        try:
            with np.errstate(all="ignore"):
                self.analysis: Analysis = system.analyse(design)
                self.ratios = {name: ratio.value for name, ratio in self.analysis.checks.items()}
        finally:
            sys.setprofile(previous)
        self._values = graph.values(numbers)

    def value(self, item: Real) -> Any:
        return self._values[item.index] if isinstance(item, Node) else item

    def _watch(self, frame: FrameType, event: str, result: Any) -> None:
        code = frame.f_code
        if code not in FORMULAS or event not in ("call", "return"):
            return
        if event == "call":
            self._open.append({name: frame.f_locals[name] for name in code.co_varnames[: code.co_argcount]})
            self._hidden += code in NUMERICAL
            return
        arguments = self._open.pop()
        self._hidden -= code in NUMERICAL
        if not self._hidden:
            self.calls.append(Call(FORMULAS[code], arguments, dict(frame.f_locals), result))
