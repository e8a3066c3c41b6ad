"""An executor on an embedded Ray or on a cluster, by way of a child process.

The child takes Ray's settings, signal handlers and hangs, so the caller's process keeps its own.
"""

import contextlib
import itertools
import os
import pickle
import shutil
import site
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

import psutil

from optimise.errors import OptimiseError
from optimise.execution import cluster, confinement
from optimise.execution.relay_host import Settings
from optimise.execution.tasks import Task
from optimise.fingerprint import PACKAGES
from optimise.study.model import Study

_SECONDS_TO_START = {True: 120, False: 22}  # by whether the Ray is embedded


class Relay:
    name = "ray"

    def __init__(self, study: Study, address: str, workers: int | None, should_stop: Callable[[], bool]) -> None:
        self.workers = 0
        self._address = address
        self._numbers = itertools.count()
        self._futures: dict[int, Future[Any]] = {}
        self._lock = threading.Lock()
        self._failure: OptimiseError | None = None
        self._answered = threading.Event()
        embedded = address == "local"
        environment = None if embedded else cluster.environment_for(address)
        self._folder = confinement.private_folder()
        self._log = self._folder / "relay.log"
        with self._log.open("wb") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", "from optimise.execution.relay_host import main; main()"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                cwd=self._folder,
                env=_with_our_packages(environment or confinement.confined_environment(self._folder)),
                start_new_session=True,  # out of reach of the terminal's Ctrl-C
            )
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()
        try:
            self._send(Settings(address, workers, str(self._folder), pickle.dumps(study)))
            self._wait_for_start(time.monotonic() + _SECONDS_TO_START[embedded], should_stop)
        except BaseException:
            self.close()
            raise

    def _wait_for_start(self, deadline: float, should_stop: Callable[[], bool]) -> None:
        while not self._answered.wait(0.1) and not should_stop():
            if time.monotonic() > deadline:
                raise self._explain("no answer")
        if self._failure:
            raise self._failure

    def submit(self, task: Task) -> Future[Any]:
        number, future = next(self._numbers), Future[Any]()
        with self._lock:
            if self._failure:
                raise self._failure
            self._futures[number] = future
        self._send((number, pickle.dumps(task)))
        return future

    def _send(self, message: Any) -> None:
        assert self._process.stdin is not None
        with contextlib.suppress(OSError):  # the reader reports a dead child
            pickle.dump(message, self._process.stdin)
            self._process.stdin.flush()

    def _read(self) -> None:
        assert self._process.stdout is not None
        reason = "its process ended"
        with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
            while (message := pickle.load(self._process.stdout))[0] != "failed":
                if message[0] == "workers":
                    self.workers = message[1]
                    self._answered.set()
                elif message[0] == "result":
                    self._futures.pop(message[1]).set_result(pickle.loads(message[2]))
                else:
                    self._futures.pop(message[1]).set_exception(message[2])
            reason = message[1]
        with self._lock:
            self._failure = self._explain(reason)
        self._answered.set()
        for future in self._futures.values():
            future.set_exception(self._failure)

    def _explain(self, reason: str) -> OptimiseError:
        if self._answered.is_set():
            return OptimiseError(f"Lost contact with Ray ({reason}). Run the same command again to resume.")
        log = ""
        with contextlib.suppress(OSError):
            log = self._log.read_text(errors="replace")[-4000:]
        if self._address == "local":
            last_lines = "\n".join(log.splitlines()[-5:])
            return OptimiseError(f"Ray did not start on this machine ({reason}). Use --ray off.\n{last_lines}".strip())
        return cluster.refusal(self._address, reason, log)

    def close(self) -> None:
        assert self._process.stdin is not None and self._process.stdout is not None
        with contextlib.suppress(OSError):
            self._process.stdin.close()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(timeout=4)
        self._process.kill()
        _end_session(self._process.pid)
        self._process.wait()
        self._reader.join()
        self._process.stdout.close()
        shutil.rmtree(self._folder, ignore_errors=True)


def _end_session(leader: int) -> None:
    """End what the child started, in case it was itself killed before it could."""
    for pid in psutil.pids() if hasattr(os, "getsid") else ():
        with contextlib.suppress(OSError, psutil.Error):
            if os.getsid(pid) == leader:
                psutil.Process(pid).kill()


def _with_our_packages(environment: dict[str, str]) -> dict[str, str]:
    """A checkout that was never installed must still be found from another folder."""
    root = str(PACKAGES[0].parent)
    installed = root in (*site.getsitepackages(), site.getusersitepackages())
    inherited = [os.path.abspath(part) for part in environment.get("PYTHONPATH", "").split(os.pathsep) if part]
    paths = inherited if installed else [root, *inherited]
    return environment | {"PYTHONPATH": os.pathsep.join(paths)} if paths else environment
