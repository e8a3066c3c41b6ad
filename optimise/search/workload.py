"""Rough guesses at a study's work, made before any is done. They place and group the work, and change no result."""

import math
from collections.abc import Iterator

from optimise.search.proof.proving import BUDGET, budget_a_case
from optimise.search.proposals import effort_for
from optimise.study.model import Study

_SECONDS_A_TASK = 1.2  # well over a hundred times what it costs the driver
SECONDS_A_BOX = 5e-7
_SECONDS_A_SAMPLE = 2e-7
_MANY_CASES = 16


def has_many_cases(study: Study) -> bool:
    return study.case_count >= _MANY_CASES


def _seconds_a_case(study: Study, phase: str) -> float:
    if phase == "sample":
        return (study.search.samples or 0) * _SECONDS_A_SAMPLE
    if phase == "search":
        each = 0.005 if study.space_size < 10**6 else 0.015
        return 0.006 + each * min(effort_for(study, study.search.proves).most_trials, 64)
    boxes = min(3 * math.isqrt(study.space_size), budget_a_case(study), 100 * BUDGET)
    return 0.005 + boxes * SECONDS_A_BOX


def phases(study: Study) -> list[str]:
    return ["sample"] if study.search.method == "sample" else ["search", "sweep"] if study.search.proves else ["search"]


def expected_seconds(study: Study) -> float:
    """On one core."""
    return study.case_count * sum(_seconds_a_case(study, phase) for phase in phases(study))


def cases_by_job(study: Study, phase: str) -> Iterator[range]:
    """Quick cases go together, but never in so few jobs that a laptop's cores stand idle."""
    size = 1
    if has_many_cases(study) and phase != "sample":
        size = min(math.ceil(_SECONDS_A_TASK / _seconds_a_case(study, phase)), 2 * study.case_count // _MANY_CASES)
    return (range(first, min(first + size, study.case_count)) for first in range(0, study.case_count, size))
