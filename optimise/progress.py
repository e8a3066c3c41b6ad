"""Shows how far work has got, on standard error."""

import contextlib
import math
import sys
import time
from collections.abc import Callable, Iterator
from datetime import timedelta

Advance = Callable[[float], None]


class Progress:
    """Shows nothing, as suits a call from Python."""

    @contextlib.contextmanager
    def phase(self, title: str, total: float) -> Iterator[Advance]:
        yield lambda amount: None


class ProgressBar(Progress):
    @contextlib.contextmanager
    def phase(self, title: str, total: float) -> Iterator[Advance]:
        from rich import progress
        from rich.console import Console

        columns = (
            f"{title:<10}",
            progress.BarColumn(),
            progress.TaskProgressColumn(),
            progress.TimeElapsedColumn(),
            "{task.fields[left]}",
        )
        pace = _Pace(total)
        with progress.Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as bar:
            task = bar.add_task(title, total=1, left="")
            yield lambda amount: bar.update(task, completed=pace.advance(amount), left=pace.time_left())


class ProgressLines(Progress):
    """For a log file: a line at the start, then at lengthening intervals."""

    @contextlib.contextmanager
    def phase(self, title: str, total: float) -> Iterator[Advance]:
        pace, due = _Pace(total), 0.0

        def show(ending: str) -> None:
            bar = "#" * round(20 * pace.share)
            print(f"{title:<10} [{bar:-<20}] {pace.share:4.0%}  {ending}", file=sys.stderr, flush=True)

        def advance(amount: float) -> None:
            nonlocal due
            pace.advance(amount)
            if pace.elapsed >= due and (left := pace.time_left()):
                due = pace.elapsed + min(max(2.0, pace.elapsed), 60.0)
                show(left)

        yield advance
        show(f"in {pace.elapsed:.1f} s")


def terminal_progress() -> Progress:
    return ProgressBar() if sys.stderr.isatty() else ProgressLines()


class _Pace:
    """Estimates the time left from the pace of the last half of the time, so that resumed work soon drops out."""

    def __init__(self, total: float) -> None:
        self.share = 0.0
        self._total = total
        self._started = time.monotonic()
        self._older = self._newer = (0.0, 0.0)

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def advance(self, amount: float) -> float:
        self.share = min(self.share + amount / self._total, 1.0)
        if self.elapsed > 2 * self._newer[0] + 0.5:
            self._older, self._newer = self._newer, (self.elapsed, self.share)
        return self.share

    def time_left(self) -> str:
        seconds, share = self._older
        too_early = self.elapsed < 1 and self.share < 0.02  # start-up would swamp the estimate
        if too_early or not share < self.share < 0.9999:
            return ""
        left = (1 - self.share) * (self.elapsed - seconds) / (self.share - share)
        return (
            f"about {math.ceil(left)} s left" if left < 90 else f"about {timedelta(seconds=round(min(left, 1e9)))} left"
        )
