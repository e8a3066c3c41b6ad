"""Picks out the steps that lead to each check, and writes them out line by line. Values are in N, mm and kg."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, get_args, get_type_hints

from solvers import dimensions
from solvers.compiler.graph import Node
from solvers.declaration import Check, Input, Output, System
from solvers.dimensions import NUMBER, Dimension, Real
from solvers.formula import FORMULAS, TINY
from solvers.sections import channel, ssma, warping
from solvers.standards import asce7
from solvers.working.calls import Call, Trace, nodes_in
from solvers.working.notation import figure, from_graph, from_source

_SECTION_MODULES = (channel.__name__, ssma.__name__, warping.__name__)


class Line(NamedTuple):
    name: str
    symbols: str  # empty for a value that is only stated
    numbers: str
    value: Any
    dimension: Dimension


class Step(NamedTuple):
    title: str
    lines: list[Line]


class Verdict(NamedTuple):
    check: Check
    steps: list[Step]  # those not already given
    demand: Line
    capacity: Line
    ratio: float
    applies: bool


@dataclass(frozen=True)
class Working:
    section: list[Step]
    loads: list[Step]
    verdicts: list[Verdict]


def show_working(system: System, values: Mapping[str, float]) -> Working:
    """`values` are one design's inputs, in the units of tables."""
    author = _Author(system, Trace(system, values))
    behind = {check.name: author.calls_behind(*author.trace.analysis.checks[check.name]) for check in system.checks}
    used = set().union(*behind.values())
    geometric = [call for call in used if call.function.__module__ in _SECTION_MODULES]
    section = author.catalogued(system) + author.write(author.calls_behind(*(call.result for call in geometric)))
    of_member = [call for call in used if "factored" in getattr(call.result, "_fields", ())]
    factored = of_member or [call for call in used if call.function is asce7.factored]
    loads = author.write(author.calls_behind(*(call.result for call in factored)))
    return Working(section, loads, [author.verdict(check, behind[check.name]) for check in system.checks])


@cache
def _statements(function: Callable[..., Any]) -> list[tuple[str, ast.expr, Any]]:
    """Each line of a formula: the name that it sets, its expression and the dimension stated for it."""
    definition: Any = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    found: list[tuple[str, ast.expr, Any]] = []
    for statement in definition.body[1:]:
        if isinstance(statement, ast.AnnAssign) and statement.value:
            hint = getattr(dimensions, ast.unparse(statement.annotation))
            found.append((ast.unparse(statement.target), statement.value, _dimension(hint)))
        elif isinstance(statement, ast.Assign):
            found.append((ast.unparse(statement.targets[0]), statement.value, NUMBER))
        elif isinstance(statement, ast.Return) and statement.value:
            found.append((function.__name__, statement.value, _hints(function)["return"]))
        else:
            raise TypeError(f"{function.__name__} is not a plain list of assignments. Mark it @numerical.")
    return found


def _dimension(hint: Any) -> Any:
    return get_args(hint)[1] if hasattr(hint, "__metadata__") else NUMBER


@cache
def _hints(annotated: Any) -> dict[str, Any]:
    return {name: _dimension(hint) for name, hint in get_type_hints(annotated, include_extras=True).items()}


def _resolve(call: Call, reference: ast.expr) -> Any:
    if isinstance(reference, ast.Attribute):
        return getattr(_resolve(call, reference.value), reference.attr)
    name = ast.unparse(reference)
    return call.locals[name] if name in call.locals else call.function.__globals__[name]


class _Author:
    def __init__(self, system: System, trace: Trace) -> None:
        self.trace = trace
        self._written: set[Call] = set()
        self._stated: set[int] = set()
        self._maker: dict[int, Call] = {}
        self._name: dict[int, str] = {}
        self._dimension: dict[int, Dimension] = {}
        declared: list[Input | Output] = [*system.inputs, *system.properties]
        for item in declared:
            self._note(getattr(trace.design, item.name), item.name, item.dimension)
        for call in trace.calls:
            self._register(call)

    def _note(self, value: Any, name: str | None, dimension: Any) -> None:
        if isinstance(value, Node):
            if name:
                self._name.setdefault(value.index, name)
            if isinstance(dimension, Dimension) and dimension is not NUMBER:
                self._dimension.setdefault(value.index, dimension)

    def _register(self, call: Call) -> None:
        given = {node.index for node in nodes_in(list(call.arguments.values()))}
        for name, value in call.arguments.items():
            self._note(value, None, _hints(call.function).get(name))
        hints = _hints(type(call.result)) if isinstance(call.result, tuple) else {}
        for name, value in call.results.items():
            if isinstance(value, Node) and value.index not in given:
                dimension = hints.get(name, _hints(call.function)["return"])
                if dimension == "alike":
                    alike = [
                        call.arguments[key]
                        for key, hint in _hints(call.function).items()
                        if hint == "alike" and key != "return"
                    ]
                    dimension = next((found for found in map(self._dimension_of, alike) if found is not NUMBER), NUMBER)
                self._maker.setdefault(value.index, call)
                self._note(value, name, dimension)

    def _dimension_of(self, value: Any) -> Dimension:
        return self._dimension.get(value.index, NUMBER) if isinstance(value, Node) else NUMBER

    def _chosen(self, value: Any) -> Any:
        """Through a choice made between formulas, such as the worst section or combination, to the one taken."""
        while isinstance(value, Node) and value.index not in self._name:
            if value.operation == "where":
                value = value.arguments[1 if self.trace.value(value.arguments[0]) else 2]
            elif value.operation == "maximum" and self._is_only_a_choice(value):
                value = next(part for part in value.arguments if self.trace.value(part) == self.trace.value(value))
            else:
                break
        return value

    def _is_only_a_choice(self, maximum: Node) -> bool:
        """A guard against dividing by zero, or the worst of many stations."""
        nested = any(
            isinstance(part, Node) and part.operation in ("maximum", "where") and part.index not in self._name
            for part in maximum.arguments
        )
        alike = len({self._name.get(part.index) if isinstance(part, Node) else part for part in maximum.arguments}) == 1
        return nested or alike or any(isinstance(part, float) and part == TINY for part in maximum.arguments)

    def _references(self, call: Call) -> dict[str, Any]:
        """Every value that the formula's lines name."""
        if call.is_numerical:
            return {name: value for name, value in call.arguments.items() if isinstance(value, Node)}
        found: dict[str, Any] = {}

        def collect(reference: ast.Name | ast.Attribute) -> str:
            found[ast.unparse(reference)] = _resolve(call, reference)
            return "_"

        for _, expression, _ in _statements(call.function):
            from_source(expression, collect)
        return {name: value for name, value in found.items() if isinstance(value, Node)}

    def calls_behind(self, *values: Real) -> set[Call]:
        found: set[Call] = set()
        seen: set[int] = set()
        waiting: list[Any] = list(nodes_in(values))
        while waiting:
            node = self._chosen(waiting.pop())
            if not isinstance(node, Node) or node.index in seen:
                continue
            seen.add(node.index)
            if (call := self._maker.get(node.index)) is None:
                waiting += [] if node.operation == "input" else node.arguments
            elif call not in found:
                found.add(call)
                waiting += self._references(call).values()
                waiting += [] if call.is_numerical else [v for v in call.locals.values() if isinstance(v, Node)]
        return found

    def catalogued(self, system: System) -> list[Step]:
        lines = [
            self._derived(item.name, getattr(self.trace.design, item.name), item.dimension)
            for item in system.properties
        ]
        return [Step("From the catalogue", lines)] if lines else []

    def write(self, calls: set[Call]) -> list[Step]:
        due = [call for call in self.trace.calls if call in calls - self._written]
        self._written |= calls
        return [Step((call.function.__doc__ or "").splitlines()[0].rstrip("."), self._lines(call)) for call in due]

    def _derived(self, name: str, value: Any, dimension: Dimension) -> Line:
        """A value that was put together between formulas, in terms of inputs and earlier results."""

        def as_number(node: Node) -> str | None:
            return figure(self.trace.value(node)) if node.index in self._name else None

        symbols = from_graph(value, lambda node: self._name.get(node.index), self._chosen)
        numbers = from_graph(value, as_number, self._chosen)
        return Line(name, "" if symbols in (name, numbers) else symbols, numbers, self.trace.value(value), dimension)

    def _lines(self, call: Call) -> list[Line]:
        lines = []
        for name, value in self._references(call).items():
            chosen = self._chosen(value)
            is_argument = name.partition(".")[0] in call.arguments
            is_new = isinstance(chosen, Node) and chosen.index not in self._name and chosen.index not in self._stated
            if is_argument and (is_new or call.is_numerical):
                self._stated.add(chosen.index if is_new else -1)
                lines.append(self._derived(name.rpartition(".")[2], value, self._stated_dimension(call, name, value)))
        if call.is_numerical:
            return lines + [
                Line(name, "", "", self.trace.value(value), self._dimension_of(value))
                for name, value in call.results.items()
            ]
        for name, expression, dimension in _statements(call.function):
            value = call.locals.get(name, call.result) if name != call.function.__name__ else call.result
            if isinstance(value, tuple):
                continue
            dimension = dimension if isinstance(dimension, Dimension) else self._dimension_of(value)
            if isinstance(expression, ast.Call) and _is_formula(call, expression):
                symbols, numbers = f"{ast.unparse(expression.func).rpartition('.')[2]}, above", ""
            elif isinstance(expression, ast.Call) and _takes_a_record(call, expression):
                _, symbols, numbers, _, _ = self._derived(name, value, dimension)
            else:
                symbols = from_source(expression, lambda reference: self._symbol(call, reference))
                numbers = from_source(expression, lambda reference: figure(self.trace.value(_resolve(call, reference))))
            lines.append(Line(name, symbols, numbers, self.trace.value(value), dimension))
        return lines

    def _stated_dimension(self, call: Call, name: str, value: Node) -> Dimension:
        owner, _, field = name.rpartition(".")
        holder: Any = type(_resolve(call, ast.parse(owner, mode="eval").body)) if owner else call.function
        stated = _hints(holder).get(field)
        return (
            stated if isinstance(stated, Dimension) else self._dimension_of(value if stated != "alike" else call.result)
        )

    @staticmethod
    def _symbol(call: Call, reference: ast.Name | ast.Attribute) -> str:
        """A constant is shown as its number, and a field by its own name unless a variable has that name too."""
        written = ast.unparse(reference)
        if written.partition(".")[0] not in call.locals:
            return figure(_resolve(call, reference))
        short = written.rpartition(".")[2]
        return written if short in call.locals else short

    def verdict(self, check: Check, calls: set[Call]) -> Verdict:
        ratio = self.trace.analysis.checks[check.name]
        applies = any(isinstance(self._chosen(side), Node) for side in ratio)
        demand, capacity = (self._derived(name, side, check.dimension) for name, side in ratio._asdict().items())
        return Verdict(
            check, self.write(calls), demand, capacity, float(self.trace.value(self.trace.ratios[check.name])), applies
        )


def _is_formula(call: Call, expression: ast.Call) -> bool:
    return getattr(_resolve(call, expression.func), "__code__", None) in FORMULAS


def _takes_a_record(call: Call, expression: ast.Call) -> bool:
    """A helper that is given a whole section cannot be shown with numbers for its arguments."""
    return any(
        isinstance(argument, ast.Name) and isinstance(_resolve(call, argument), tuple) for argument in expression.args
    )
