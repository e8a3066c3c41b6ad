"""The process that holds the connection to Ray, and takes tasks from the driver over a pipe.

When the pipe closes, for whatever reason, it ends everything that it started. Even a killed driver leaves nothing.
"""

import contextlib
import ctypes
import os
import pickle
import queue
import shutil
import signal
import sys
import threading
from concurrent.futures import Future
from typing import Any, NamedTuple

import psutil

_OBJECT_STORE_BYTES = 100 * 2**20  # tasks and results are small, and Ray would reserve 30 % of memory
_PR_SET_CHILD_SUBREAPER = 36


class Settings(NamedTuple):
    address: str  # "local" starts an embedded Ray
    workers: int | None
    folder: str
    packed_study: bytes


def _connect(settings: Settings) -> Any:
    import ray

    from optimise.execution.ray_pool import RayPool
    from optimise.fingerprint import PACKAGES

    if settings.address == "local":
        ray.init(
            address="local",
            _node_ip_address="127.0.0.1",
            include_dashboard=False,
            num_cpus=settings.workers,
            num_gpus=0,
            resources={"TPU": 0},
            object_store_memory=_OBJECT_STORE_BYTES,
            log_to_driver=False,
        )
    else:
        shipped = {"py_modules": [str(package) for package in PACKAGES], "excludes": ["__pycache__"]}
        ray.init(address=settings.address, runtime_env=shipped, log_to_driver=False)
    return RayPool(settings.packed_study, settings.workers)


def _leave(settings: Settings) -> None:
    if settings.address != "local" and "ray" in sys.modules:
        goodbye = threading.Thread(target=sys.modules["ray"].shutdown, daemon=True)
        goodbye.start()
        goodbye.join(timeout=2)
    # Ray ends this process as soon as it sees its raylet die, so the folder goes first, with the children frozen.
    for child in psutil.Process().children(recursive=True):
        with contextlib.suppress(psutil.NoSuchProcess):
            child.suspend()
    shutil.rmtree(settings.folder, ignore_errors=True)
    while children := psutil.Process().children(recursive=True):
        for child in children:
            with contextlib.suppress(psutil.NoSuchProcess):
                child.kill()
        psutil.wait_procs(children, timeout=0.2)
    shutil.rmtree(settings.folder, ignore_errors=True)
    os._exit(0)


def main() -> None:
    if sys.platform == "linux":  # so that Ray's orphans stay ours to end
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    # Ray and its children print to standard output, which must not reach the pipe.
    inbound, outbound = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    settings: Settings = pickle.load(inbound)
    tasks: queue.SimpleQueue[tuple[int, bytes]] = queue.SimpleQueue()
    sending = threading.Lock()

    def send(*message: Any) -> None:
        with sending, contextlib.suppress(OSError):
            pickle.dump(message, outbound)
            outbound.flush()

    def listen() -> None:
        with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                tasks.put(pickle.load(inbound))
        _leave(settings)

    listener = threading.Thread(target=listen)
    listener.start()
    try:
        pool = _connect(settings)
        # A scheduler may signal every process of a job. The driver decides when to stop, after its checkpoint.
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        _serve(pool, tasks, send)
    except Exception as error:
        send("failed", f"{type(error).__name__}: {error}")
    listener.join()


def _serve(pool: Any, tasks: "queue.SimpleQueue[tuple[int, bytes]]", send: Any) -> None:
    from optimise.execution.ray_pool import explained

    def reply(number: int, done: Future[Any]) -> None:
        error = done.exception()
        send(*(("error", number, explained(error)) if error else ("result", number, done.result())))

    workers = None
    while True:
        if pool.workers != workers:
            workers = pool.workers
            send("workers", workers)
        with contextlib.suppress(queue.Empty):
            number, packed = tasks.get(timeout=0.5)
            pool.submit(packed).add_done_callback(lambda done, number=number: reply(number, done))
