"""Scored designs, the Pareto front among them, and what a task reports."""

from dataclasses import dataclass, field
from typing import Any

import moocore
import numpy as np

from optimise.study.model import Indices, Study
from solvers.compiler.kernel import Floats

#: After the objectives, a score holds the two tie-breakers and then the violation.
TRAILING_SCORES = 3


@dataclass(frozen=True)
class Designs:
    """Designs of one case, a row each. Objectives are signed so that less is better, and rounded."""

    indices: Indices
    scores: Floats

    @classmethod
    def none(cls, study: Study) -> "Designs":
        return cls(np.empty((0, len(study.vary)), np.int32), np.empty((0, len(study.objectives) + TRAILING_SCORES)))

    def __len__(self) -> int:
        return len(self.scores)

    def __getitem__(self, rows: Any) -> "Designs":
        return Designs(self.indices[rows], self.scores[rows])

    def __add__(self, other: "Designs") -> "Designs":
        return Designs(np.concatenate([self.indices, other.indices]), np.concatenate([self.scores, other.scores]))

    @property
    def objectives(self) -> Floats:
        return self.scores[:, :-TRAILING_SCORES]

    @property
    def violation(self) -> Floats:
        """0 for a design that passes and meets the requirements; otherwise its worst ratio, which is over 1."""
        return self.scores[:, -1]

    def ranked(self) -> "Designs":
        """By objectives, then fewer connectors, then lower utilisation, then order in the space."""
        return self[np.lexsort((*self.indices.T[::-1], *self.scores.T[::-1]))]

    def front(self) -> "Designs":
        """The passing designs that none dominates, ranked, with one design for each point."""
        passing = self[self.violation == 0]
        if len(passing) < 2:
            return passing
        objectives = passing.objectives
        if objectives.shape[1] == 1:
            undominated = objectives[:, 0] == objectives.min()
        else:
            undominated = moocore.is_nondominated(objectives, keep_weakly=True)
        ranked = passing[undominated].ranked()
        return ranked[np.append(True, (np.diff(ranked.objectives, axis=0) != 0).any(axis=1))]

    def nearest_miss(self) -> "Designs":
        failing = self[self.violation > 0]
        return failing[
            np.round(failing.violation, 6) == np.round(failing.violation.min(initial=np.inf), 6)
        ].first_by_rank()

    def first_by_rank(self) -> "Designs":
        return self[np.lexsort((*self.indices.T[::-1], *self.scores.T[-2::-1]))[:1]]


@dataclass
class Proof:
    """How far the proof of one case has got. It is whole when every design is either evaluated or skipped."""

    evaluated: int = 0
    skipped: int = 0
    boxes: int = 0
    floor: float = -np.inf  # no passing design has a lower first objective


@dataclass
class Findings:
    """What a task, or all the tasks of a case, found. Merging gives the same front in any order."""

    front: Designs
    miss: Designs  # the nearest, while the front is empty
    samples: Designs
    ends: Designs  # where descents stopped
    evaluated: int = 0
    proof: Proof = field(default_factory=Proof)
    #: Rows of designs evaluated, best first objective and size of the front.
    history: Floats = field(default_factory=lambda: np.empty((0, 3)))

    @classmethod
    def none(cls, study: Study) -> "Findings":
        none = Designs.none(study)
        return cls(none, none, none, none)

    def consider(self, designs: Designs) -> None:
        if len(designs):
            self.front = (self.front + designs).front()
            self.miss = self.miss[:0] if len(self.front) else (self.miss + designs).nearest_miss()

    def settle(self, known: Designs) -> None:
        """Take a front, or a nearest miss, in place of what was found."""
        self.front, self.miss = (known[:0], known) if known.violation.any() else (known, known[:0])

    def merge(self, other: "Findings") -> None:
        self.consider(other.front + other.miss)
        self.evaluated += other.evaluated

    @property
    def best(self) -> Designs:
        return self.known[:1]

    @property
    def known(self) -> Designs:
        return self.front if len(self.front) else self.miss

    @property
    def least(self) -> float:
        """The best first objective of a passing design."""
        return float(self.front.objectives[0, 0]) if len(self.front) else np.inf

    def note_progress(self) -> None:
        best = self.front.objectives[0, 0] if len(self.front) else np.nan
        self.history = np.vstack([self.history, [self.evaluated, best, len(self.front)]])
