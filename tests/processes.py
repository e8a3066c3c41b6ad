"""Ways to watch the processes of a run."""

import contextlib
import shutil
import subprocess
import sys
from pathlib import Path

import psutil

from optimise.execution import confinement
from tests.support import ROOT, wait_for


def checkpoints(folder):
    return sorted(Path(folder).glob("checkpoints/*.segment"))


def descendants(process):
    with contextlib.suppress(psutil.Error):
        return psutil.Process(process.pid).children(recursive=True)
    return []


def busy_workers(process):
    """Ray retitles a worker after the task that it is running."""
    found = []
    for child in descendants(process):
        with contextlib.suppress(psutil.Error):
            found += [child] * " ".join(child.cmdline()).startswith("ray::run_packed")
    return found


def listeners(processes):
    found = set()
    for process in processes:
        with contextlib.suppress(psutil.Error):
            found |= {
                socket.laddr.ip for socket in process.net_connections("inet") if socket.status == psutil.CONN_LISTEN
            }
    return found


def alive(processes):
    found = []
    for process in processes:
        with contextlib.suppress(psutil.Error):
            found += [process] * (process.is_running() and process.status() != psutil.STATUS_ZOMBIE)
    return found


class LoopbackCluster:
    """A head with one core, under the same settings as the embedded Ray."""

    def __init__(self, *options):
        self.folder = confinement.private_folder()
        self.environment = confinement.confined_environment(self.folder)
        self.host = subprocess.Popen(
            [sys.executable, ROOT / "tests" / "cluster_host.py", *options],
            env=self.environment,
            cwd=self.folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )
        self.address, self.dashboard_port = self._answer()

    def _answer(self):
        return next(line for line in self.host.stdout if line.startswith("ready")).split()[1:]

    def tell(self, command):
        print(command, file=self.host.stdin, flush=True)
        self._answer()

    def close(self):
        started = descendants(self.host)
        self.host.kill()
        for process in started:
            with contextlib.suppress(psutil.Error):
                process.kill()
        self.host.communicate()
        wait_for(lambda: not alive(started))
        shutil.rmtree(self.folder, ignore_errors=True)
