"""Shares out the walk of one tree among the workers."""

import math
from collections.abc import Callable, Generator

import numpy as np

from optimise.execution.tasks import Stage, Task, gathered
from optimise.search.proof import walking
from optimise.search.proof.scouting import Forecast
from optimise.search.proof.tasks import Headway
from optimise.search.proof.walking import Stretch, divided

#: As a factor. Work is given up only when it is foreseen to be this far over what is allowed.
FORECAST_ERROR = 2
_FIRST_WAVE = 16
_LARGEST_WAVE = 2048


def in_waves(
    forecast: Forecast, task: Callable[[Stretch], Task], take: Callable[[Headway], None], work_left: Callable[[], float]
) -> Generator[Stage, None, bool]:
    """Says whether the walk was finished, rather than given up for want of work left.

    All tasks of a wave start from what was known before it, so even the counts are the same on any number of workers.
    What is left of a stretch goes first in the next wave, which keeps the stretches that wait few.
    """
    share = min(max(forecast.work / _FIRST_WAVE, walking.LEAST_TASK_WORK), walking.TASK_WORK)
    count = math.ceil(min(forecast.work / share, len(forecast.landmarks)))
    waiting = divided(0, 1 << len(forecast.plan.order), forecast.landmarks, forecast.work, count)
    # Out of order, so that the first wave looks everywhere for better designs.
    waiting = [waiting[place] for place in np.random.default_rng(0).permutation(len(waiting))]
    size = _FIRST_WAVE
    while waiting:
        if sum(stretch.work for stretch in waiting) > FORECAST_ERROR * work_left():
            return False
        count = int(min(size, max(_FIRST_WAVE, work_left() / walking.TASK_WORK / 4)))
        waiting, wave = waiting[:-count], waiting[-count:]
        for headway in (yield from gathered([task(stretch) for stretch in wave], take)):
            waiting += headway.left
        size = min(4 * size, _LARGEST_WAVE)
    return True
