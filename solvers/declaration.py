"""What a structural system declares. Schemas, columns, help, docs and calculation sheets all come from it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from types import SimpleNamespace
from typing import Any, Literal, NamedTuple

import numpy as np

from solvers.curves import Behaviour, Curves
from solvers.dimensions import NUMBER, Dimension, Real
from solvers.formula import Ratio, greatest, where
from solvers.sections.outline import Drawing

#: A design's inputs in N and mm, as attributes. A choice is its position; a blank is NaN.
Design = SimpleNamespace


class When(NamedTuple):
    """Holds for the designs whose choice `name` is one of `choices`."""

    name: str
    choices: tuple[str, ...]


class Tested(NamedTuple):
    """The range of an input in the tests behind a model."""

    low: float
    high: float
    when: When | None = None
    #: What the range is of, if not the input itself.
    measure: Callable[[Design], Real] | None = None


@dataclass(frozen=True)
class Input:
    """One input. Its numbers are in the unit of `dimension.symbol`."""

    name: str
    dimension: Dimension
    meaning: str
    valid: tuple[float, float]
    default: float | None = None
    if_blank: str = ""  # in words, the default that depends on other inputs
    tested: tuple[Tested, ...] = ()
    applies: When | None = None
    kind: Literal["real", "integer", "choice", "flag"] = "real"
    choices: tuple[str, ...] = ()
    needs: str = ""  # another input that must be given along with this one
    is_strict: bool = False  # whether to refuse it where it applies to no design, lest it be taken for another
    renamed: str = ""  # its column, where a study has taken the usual one

    @property
    def column(self) -> str:
        return self.renamed or self.dimension.column(self.name)

    @property
    def required(self) -> bool:
        return self.default is None and not self.if_blank

    def tested_over(self, low: float, high: float | None = None, when: When | None = None) -> "Input":
        return replace(self, tested=(*self.tested, Tested(low, low if high is None else high, when)))

    def meaning_is(self, meaning: str) -> "Input":
        return replace(self, meaning=meaning)

    def with_default(self, default: float) -> "Input":
        return replace(self, default=default, if_blank="")


def choice(name: str, meaning: str, choices: tuple[str, ...], default: str | None = None) -> Input:
    position = None if default is None else choices.index(default)
    return Input(name, NUMBER, meaning, (0, len(choices) - 1), position, kind="choice", choices=choices)


def flag(name: str, meaning: str, default: bool) -> Input:
    return Input(name, NUMBER, meaning, (0, 1), int(default), kind="flag", choices=("false", "true"))


@dataclass(frozen=True)
class Output:
    name: str
    dimension: Dimension
    meaning: str
    integer: bool = False
    choices: tuple[str | None, ...] = ()  # a table shows these in place of their positions
    needs: tuple[str, ...] = ()  # inputs without which it is blank
    renamed: str = ""

    @property
    def column(self) -> str:
        return self.renamed or self.dimension.column(self.name)


@dataclass(frozen=True)
class Check:
    """A strength or serviceability check (`util_`), or a detailing rule (`rule_`)."""

    name: str
    dimension: Dimension  # of its demand and capacity
    meaning: str
    source: str
    prefix: Literal["util", "rule"] = "util"
    is_structural: bool = False  # of a rule that a reader wants to see beside the checks, even while it holds

    @property
    def is_always_shown(self) -> bool:
        return self.prefix == "util" or self.is_structural

    @property
    def column(self) -> str:
        return f"{self.prefix}_{self.name}"


def rule(name: str, dimension: Dimension, meaning: str, source: str, is_structural: bool = False) -> Check:
    return Check(name, dimension, meaning, source, "rule", is_structural)


@dataclass(frozen=True)
class Catalogue:
    """Named sections, each of which sets several values at once."""

    key: str  # the study key and the column that holds the name
    meaning: str
    sets: Mapping[str, Callable[[], list[str]]]  # the names behind a word such as `ssma`
    find: Callable[[str], tuple[str, dict[str, float]] | None]  # a name's spelling and values
    sizes: tuple[str, ...] = ()  # the required inputs that a name sets
    #: Inputs that a name sets which hold only for its own sizes.
    published: tuple[str, ...] = ()
    #: Values that only the name can set. They are not inputs, so a catalogue that has any is required.
    properties: tuple[Output, ...] = ()


@dataclass
class Analysis:
    """What a system's formulas return, in N and mm."""

    outputs: dict[str, Real] = field(default_factory=dict)
    checks: dict[str, Ratio] = field(default_factory=dict)
    #: Called only to draw curves, so that none of its work joins the compiled graph.
    behaviour: Callable[[], Behaviour] | None = None

    def __or__(self, other: "Analysis") -> "Analysis":
        return Analysis(self.outputs | other.outputs, self.checks | other.checks, self.behaviour or other.behaviour)


#: Rounding noise decides nothing: a ratio holds up to this.
PASS_LIMIT = 1 + 1e-9


@dataclass(frozen=True, eq=False)
class System:
    name: str
    summary: str
    inputs: tuple[Input, ...]
    outputs: tuple[Output, ...]
    checks: tuple[Check, ...]
    analyse: Callable[[Design], Analysis]
    draw: Callable[[Design], Drawing]
    section: tuple[str, ...]  # what a manufacturer tools up for: inputs, or the catalogue's key
    objectives: tuple[str, ...]  # minimised when a study names none; the first measures steel
    assumptions: tuple[str, ...]
    not_checked: tuple[str, ...]
    catalogue: Catalogue | None = None  # of sections
    other_catalogues: tuple[Catalogue, ...] = ()
    leaves_out: str = ""  # a part of the floor that its steel, concrete, cost and depth do not cover
    curves: Callable[[Design], Curves] | None = None  # of load against deflection and slip, if its model gives them

    @cached_property
    def catalogues(self) -> dict[str, Catalogue]:
        return {found.key: found for found in (self.catalogue, *self.other_catalogues) if found}

    @cached_property
    def input(self) -> dict[str, Input]:
        return {item.name: item for item in self.inputs}

    @cached_property
    def output(self) -> dict[str, Output]:
        return {item.name: item for item in self.outputs}

    @cached_property
    def properties(self) -> tuple[Output, ...]:
        return self.catalogue.properties if self.catalogue else ()

    @cached_property
    def ties(self) -> Mapping[str, frozenset[str]]:
        """The inputs that a study ties to others, each with the free inputs that it rests on."""
        return {}

    def with_ties(self, values: Mapping[str, Real]) -> Mapping[str, Real]:
        return values

    def design(self, values: Mapping[str, Real]) -> Design:
        """Turn values in table units into a design. What is missing takes its default, or stays blank."""
        values = self.with_ties(values)
        blanks = {item.name: np.nan if item.default is None else item.default for item in self.inputs}
        declared: list[Input | Output] = [*self.inputs, *self.properties]
        design = Design()
        for item in declared:
            value = values[item.name] if item.name in values else blanks[item.name]
            value = np.float64(value) if isinstance(value, int | float) else value
            setattr(design, item.name, value if item.dimension.scale == 1 else value * item.dimension.scale)
        return design

    def solve(self, values: Mapping[str, Real]) -> "Solution":
        """Run the formulas on numbers or arrays in table units, or on nodes to compile them."""
        with np.errstate(all="ignore"):  # `where` computes the branch that it then drops
            analysis = self.analyse(self.design(values))
            return Solution(
                outputs={item.name: self._in_table_units(item.name, analysis.outputs) for item in self.outputs},
                ratios={check.column: analysis.checks[check.name].value for check in self.checks},
                optional=frozenset(item.name for item in self.outputs if item.needs),
            )

    def _in_table_units(self, name: str, values: Mapping[str, Real]) -> Real:
        scale = self.output[name].dimension.scale if name in self.output else 1
        return values[name] if scale == 1 else values[name] / scale

    def holds(self, when: When | None, values: Mapping[str, Real]) -> Any:
        if when is None:
            return np.True_
        item = self.input[when.name]
        chosen: Real = values.get(when.name, np.nan if item.default is None else item.default)
        return reduce(np.bitwise_or, (np.equal(chosen, item.choices.index(name)) for name in when.choices))


class Solution(NamedTuple):
    """A system's results in table units, and the one definition of passing."""

    outputs: dict[str, Real]
    ratios: dict[str, Real]  # by column: util_flexure, rule_cover
    optional: frozenset[str] = frozenset()  # outputs that may be blank in a design that passes

    @property
    def largest_check(self) -> Real:
        return greatest(*(ratio for name, ratio in self.ratios.items() if name.startswith("util_")))

    @property
    def checks_hold(self) -> Real:
        return reduce(np.bitwise_and, (ratio <= PASS_LIMIT for ratio in self.ratios.values()))

    @property
    def feasible(self) -> Real:
        needed = (value for name, value in self.outputs.items() if name not in self.optional)
        return reduce(np.bitwise_and, map(np.isfinite, needed), self.checks_hold)

    @property
    def counted(self) -> dict[str, Real]:
        """The ratios that may govern: a rule counts only when it is broken."""
        return {
            name: ratio if name.startswith("util_") else where(ratio <= PASS_LIMIT, 0.0, ratio)
            for name, ratio in self.ratios.items()
        }

    @property
    def utilisation(self) -> Real:
        return greatest(*self.counted.values())
