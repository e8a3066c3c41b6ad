"""The exact front of a whole space: every design is evaluated, or skipped by a rule that cannot lose one."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from optimise.execution.tasks import Stage
from optimise.search.designs import Designs, Findings
from optimise.search.grid import stacked
from optimise.search.staircase import Staircase
from optimise.search.sweep_plan import BranchPlan, plans_for
from optimise.study.model import Study
from solvers.kernel import Floats, Kernel

_BLOCKS_AT_ONCE = 2**16
_DESIGNS_AT_ONCE = 2**15


@dataclass(frozen=True)
class Sweep:
    """One part of a branch. It takes every n-th step, so all parts cost alike and the time left is known early."""

    case: int
    branch: int
    part: int
    known: Designs  # a front to start from, or else the nearest miss

    def run(self, study: Study) -> Findings:
        plan = plans_for(study, self.case)[self.branch]
        steps = np.arange(self.part, plan.steps.size, plan.task_count)
        sweeper = _Sweeper(study, self.case, plan, self.known)
        at_once = max(1, _BLOCKS_AT_ONCE // plan.lanes.size)
        for start in range(0, len(steps), at_once):
            sweeper.sweep(steps[start : start + at_once])
        findings = sweeper.findings
        findings.skipped = len(steps) * plan.covered_a_step - findings.evaluated
        # The driver has the known designs already, and need not get them back from a million tasks.
        known = {row.tobytes() for row in self.known.indices}
        findings.front = findings.front[np.array([row.tobytes() not in known for row in findings.front.indices], bool)]
        return findings


class _Sweeper:
    def __init__(self, study: Study, case: int, plan: BranchPlan, known: Designs) -> None:
        self.findings = Findings.none(study)
        self._study, self._plan, self._fixed = study, plan, study.values(case)
        self._learn(known)

    def _learn(self, designs: Designs) -> None:
        self.findings.consider(designs)
        self._stairs = Staircase(self.findings.front.objectives)
        # Until something passes, a failing design is worth seeing if it could be the nearest miss.
        miss = self.findings.miss.violation
        self._worst_wanted = 0.0 if len(self.findings.front) else miss[0] + 2e-6 if len(miss) else np.inf

    def _wanted(self, results: Floats) -> Any:
        """Positions among rows of objectives, or of their bounds, that end with a row of violations."""
        return self._stairs.undominated(results[: len(self._study.objectives)], results[-1] <= self._worst_wanted)

    def sweep(self, steps: Any) -> None:
        plan = self._plan
        step_values = plan.steps.values(steps)
        screened = plan.first_screen.run(
            self._fixed, plan.lane_block, stacked(step_values, plan.first_screen.inner, len(steps))
        )
        screened[-1, :, plan.lanes.size :] = np.nan  # padding
        step, lane = np.divmod(self._wanted(screened.reshape(len(screened), -1)), screened.shape[2])

        def run(kernel: Kernel, step: Any, lane: Any, inner: Floats | None = None) -> Floats:
            block = kernel.block(len(lane))
            for row, name in zip(block, kernel.outer, strict=True):
                column, at = (step_values[name], step) if name in step_values else (plan.lane_values[name], lane)
                np.take(column, at, out=row[: len(at)], mode="clip")
            results = kernel.run(self._fixed, block, inner)
            results[-1, :, len(lane) :] = np.nan
            return results

        if plan.second_screen and len(lane):
            kept = np.flatnonzero(run(plan.second_screen, step, lane)[0, 0] <= self._worst_wanted)
            step, lane = step[kept], lane[kept]
        self.findings.evaluated += len(lane) * plan.inner.size
        at_once = _DESIGNS_AT_ONCE // plan.inner.size // 16 * 16
        for start in range(0, len(lane), at_once):
            some_step, some_lane = step[start : start + at_once], lane[start : start + at_once]
            results = run(plan.full, some_step, some_lane, plan.inner_block)
            scores = results.reshape(len(results), -1)
            if len(wanted := self._wanted(scores)):
                inner, block = np.divmod(wanted, results.shape[2])
                positions = (
                    plan.steps.decode(steps[some_step[block]])
                    | plan.lanes.decode(some_lane[block])
                    | plan.inner.decode(inner)
                )
                indices = np.array([positions[place] for place in sorted(positions)], np.int32).reshape(-1, len(wanted))
                self._learn(Designs(indices.T, scores[:, wanted].T))


def sweep_case(study: Study, case: int, findings: Findings, advance: Callable[[int], None]) -> Iterator[Stage]:
    """Every task starts from the same known designs, so the counts too are the same on any number of workers."""
    known = findings.front + findings.miss

    def tasks() -> Iterator[Sweep]:
        for branch, plan in enumerate(plans_for(study, case)):
            stride = _coprime_stride(plan.task_count)
            for number in range(plan.task_count):
                yield Sweep(case, branch, number * stride % plan.task_count, known)

    def take(position: int, result: Findings) -> None:
        findings.merge(result)
        advance(result.evaluated + result.skipped)

    yield Stage(tasks(), take)
    findings.note_progress()


def _coprime_stride(count: int) -> int:
    """Visits the parts out of order, so that a sweep cut short has looked everywhere."""
    return next(stride for stride in range(max(1, int(0.618 * count)), count + 2) if math.gcd(stride, count) == 1)
