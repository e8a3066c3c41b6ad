"""What executors run, and how work is handed to them."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future
from typing import Any, NamedTuple, Protocol

from optimise.study.model import Study


class Task(Protocol):
    """Pure and short: a task may be run twice, on any machine, and writes nothing."""

    def run(self, study: Study) -> Any: ...


class Executor(Protocol):
    """Runs tasks of one study."""

    name: str

    @property
    def workers(self) -> int: ...

    def submit(self, task: Task) -> Future[Any]: ...


class Stage(NamedTuple):
    """Tasks that can run side by side. `take` gets each one's position and result, in any order."""

    tasks: Iterable[Task]
    take: Callable[[int, Any], None]


class Job(NamedTuple):
    """Stages that must follow one another. The next is asked for once every result of the last is taken."""

    key: tuple[int, int]  # names the job in checkpoints
    stages: Iterator[Stage]


def gathered(tasks: Sequence[Task], on_arrival: Callable[[Any], None]) -> Generator[Stage, None, list[Any]]:
    """One stage, which returns its results in the order asked."""
    results: list[Any] = [None] * len(tasks)

    def take(position: int, result: Any) -> None:
        results[position] = result
        on_arrival(result)

    yield Stage(tasks, take)
    return results
