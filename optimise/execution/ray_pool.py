"""Runs tasks on a Ray that this process is already connected to."""

import pickle
import time
import uuid
from concurrent.futures import Future
from typing import Any

import ray

from optimise.errors import OptimiseError
from optimise.execution.worker import run_packed
from optimise.fingerprint import code_fingerprint

_RETRIES = 20  # spot workers may die one after another
_RECOUNT_SECONDS = 1.0


class RayPool:
    """Tasks and results pass through as bytes, so the pool needs none of the solver's code."""

    def __init__(self, packed_study: bytes, most_workers: int | None) -> None:
        self._most_workers = most_workers
        # In a list, the study is passed by reference, and a worker that already has it does not fetch it.
        self._shared = (uuid.uuid4().hex, code_fingerprint(), [ray.put(packed_study)])
        self._remote = ray.remote(num_cpus=1, max_retries=_RETRIES)(run_packed)
        self._pending: dict[Future[Any], Any] = {}
        self._cpus, self._counted_at = 0, -_RECOUNT_SECONDS

    @property
    def workers(self) -> int:
        """Counted afresh every second, so that nodes that join are put to work."""
        if time.monotonic() - self._counted_at >= _RECOUNT_SECONDS:
            self._cpus, self._counted_at = int(ray.cluster_resources().get("CPU", 0)), time.monotonic()
        return min(self._cpus, self._most_workers or self._cpus)

    def submit(self, packed_task: bytes) -> Future[Any]:
        reference = self._remote.remote(*self._shared, packed_task)
        future = reference.future()
        self._pending[future] = reference
        future.add_done_callback(self._pending.pop)
        return future

    def close(self) -> None:
        for reference in list(self._pending.values()):
            ray.cancel(reference)


def explained(error: BaseException) -> BaseException:
    """A failed task's error, fit to leave this process."""
    cause = getattr(error, "cause", None)
    if isinstance(cause, OptimiseError):
        return OptimiseError(str(cause))
    if isinstance(cause, ImportError) or "ModuleNotFoundError" in str(error):
        last_line = str(error).strip().splitlines()[-1]
        return OptimiseError(f"A Ray worker lacks a package ({last_line}). Install composite-optimise on every node.")
    if cause is None:
        return OptimiseError(f"Ray could not finish a task: {error}\nRun the same command again to resume.")
    return RuntimeError(f"A task failed on a Ray worker:\n{error}")


class CallersRay:
    """An executor on the Ray that the calling program started, which is left running."""

    name = "ray"

    def __init__(self, study: Any, most_workers: int | None) -> None:
        self._pool = RayPool(pickle.dumps(study), most_workers)

    @property
    def workers(self) -> int:
        return self._pool.workers

    def submit(self, task: Any) -> Future[Any]:
        unpacked: Future[Any] = Future()

        def unpack(done: Future[Any]) -> None:
            if error := done.exception():
                unpacked.set_exception(explained(error))
            else:
                unpacked.set_result(pickle.loads(done.result()))

        self._pool.submit(pickle.dumps(task)).add_done_callback(unpack)
        return unpacked

    def close(self) -> None:
        self._pool.close()
