"""Opens stored results, with a warning if the solver has changed since."""

import logging
from typing import NamedTuple

from optimise.analysis import solver_change
from optimise.errors import InputError
from optimise.store.folder import Folder, Location
from optimise.store.stored_run import StoredRun

log = logging.getLogger(__name__)


class Opened(NamedTuple):
    result: StoredRun
    notice: str  # the warning, for pages and workbooks to repeat


def open_results(results: Location | StoredRun, must_be_finished: bool = False, warns: bool = True) -> Opened:
    result = results if isinstance(results, StoredRun) else StoredRun(Folder(results))
    if must_be_finished and (result.status != "complete" or len(result.best) < result.study.case_count):
        raise InputError(f"The run in {result.path} is unfinished. Run its study again to resume it, and then this.")
    if (notice := solver_change.notice(result)) and warns:
        log.warning(notice)
    return Opened(result, notice)
