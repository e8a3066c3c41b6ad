"""Chooses which axis to halve next. This decides how long a proof takes, and never what it finds."""

from typing import Any

import numpy as np

from optimise.search.proof.bounding import Bounder
from optimise.search.proof.boxes import Boxes
from optimise.search.proof.keepers import Keeper
from solvers.compiler.kernel import Floats

_LOOK_AHEAD = 2  # halvings of every other axis
_WEIGHT_OF_NOW = 2.0
_WEIGHT_OF_COMING_NEAR = 0.02  # beside ruling a box out


def best_axis(
    bounder: Bounder, keeper: Keeper, boxes: Boxes, bounds: Floats, left: Any, random: np.random.Generator
) -> int:
    """Tries every axis that has halvings `left`, on boxes whose `bounds` are known.

    Halving an axis that does not matter doubles all later work, yet near the top no single halving rules much out. So
    an axis is judged both by what halving it rules out now, and by what leaving it whole would spoil further down.
    """
    space, places = bounder.space, np.flatnonzero(left)
    if len(places) == 1:
        return int(places[0])
    further_down = space.somewhere_in(boxes, np.minimum(left, _LOOK_AHEAD), random)
    # By axis, then the axis tried, then its two halves and the box further down, then the box.
    trials = np.repeat(np.stack([boxes, boxes, further_down], axis=1)[:, None], len(places), axis=1)
    for number, place in enumerate(places):
        parts = boxes[place]
        trials[place, number] = 2 * parts, 2 * parts + (space.axes[place].size[parts] > 1), parts
    flat = trials.reshape(len(boxes), -1)
    tighter = bounder.bounds(flat)

    before = _slack(keeper, bounds, boxes)[:, None]
    after = _slack(keeper, tighter, flat).reshape(2, -1, boxes.shape[1])
    came_near = ((before - after) / (before + 1e-3)).max(axis=0).clip(0, 1).ravel()
    gain, wanted = np.ones(flat.shape[1]), keeper.wanted(tighter, flat)
    gain[wanted] = _WEIGHT_OF_COMING_NEAR * came_near[wanted]
    first, second, if_left_whole = gain.reshape(len(places), 3, -1).mean(axis=2).T
    return int(places[np.argmax(_WEIGHT_OF_NOW * (first + second) / 2 - if_left_whole)])


def _slack(keeper: Keeper, bounds: Floats, boxes: Boxes) -> Floats:
    """How far each box is from being ruled out, by its first objective and by its worst ratio, from 0 to 1."""
    objective, ratio = keeper.to_beat(bounds, boxes)
    with np.errstate(all="ignore"):
        slack = np.array([(objective - bounds[0]) / np.abs(objective), 1 - bounds[-1] / ratio])
    return np.where(np.isnan(slack), 1, slack).clip(0, 1)
