"""What a task costs the driver and its relay, and so how many workers one driver can feed."""

import resource
import tempfile
import time
from contextlib import closing

import numpy as np
import psutil

from benchmarks.common import LARGE, as_dict, long_proof, show
from optimise.execution.relay import Relay
from optimise.progress import Progress
from optimise.search.campaign import Campaign
from optimise.store.checkpoints import Checkpoints
from optimise.store.folder import Folder
from optimise.study.reader import read_study

_IDLE_SECONDS = 10
_WARM_TASKS = 4  # left out of each phase, since the first ones wait for a worker to start


class _Metered(Relay):
    """Notes the clock, and the processor time of the driver and of its relay, as each task is handed over."""

    def __init__(self, campaign):
        super().__init__(campaign.study, "local", 1, lambda: False)
        self.campaign, self.marks = campaign, {"search": [], "proof": []}
        self._relay = psutil.Process(self._process.pid)

    def clocks(self):
        driver, relay = resource.getrusage(resource.RUSAGE_SELF), self._relay.cpu_times()
        return np.array([time.perf_counter(), sum(driver[:2]), sum(relay[:2])])

    def submit(self, task):
        phase = "proof" if "search" in self.campaign.seconds else "search"
        self.marks[phase].append(self.clocks())
        return super().submit(task)


def _rows(label, study, *phases):
    campaign = Campaign(read_study(study))
    campaign.compile()
    with tempfile.TemporaryDirectory() as folder, closing(_Metered(campaign)) as executor:
        checkpoints = Checkpoints(Folder(folder), "")
        campaign.run(executor, Progress(), lambda: bool(checkpoints.save_if_due()), checkpoints)
        before = executor.clocks()
        time.sleep(_IDLE_SECONDS)
        idle = executor.clocks() - before
    for phase in phases:
        marks = executor.marks[phase][_WARM_TASKS:]
        seconds, driver, relay = marks[-1] - marks[0]
        relay -= seconds * idle[2] / idle[0]  # Ray's heartbeats, which go on with no tasks at all
        each = (f"{1e3 * figure / (len(marks) - 1):.1f}" for figure in (seconds, driver, relay))
        yield f"{phase}, {label}", *each, f"{seconds / max(driver, relay):.0f}"


def _with_cases(count):
    study = as_dict(LARGE["embedded_joist"])
    del study["given"]["live_load"]
    return study | {"cases": {"live_load": [f"{2 + 2 * step / count:g} kPa" for step in range(count)]}}


def main():
    rows = [
        *_rows("400 cases", _with_cases(400), "search", "proof"),
        *_rows("one long case", long_proof(), "proof"),
        *_rows("`method: optuna` on 6 cases", _with_cases(6) | {"search": {"method": "optuna"}}, "search"),
    ]
    headers = ("tasks", "task", "driver", "relay", "workers one driver can feed")
    show("Milliseconds a task, on one Ray worker", headers, rows)
