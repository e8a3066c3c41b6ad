"""`optimise.calibrate`: push-out tests in, and lines for a study out."""

import logging
import warnings
from typing import Any

from optimise.evaluation.calibration import Calibration
from optimise.reading.push_outs import Tests, read_push_outs

log = logging.getLogger(__name__)


def calibrate(tests: Tests) -> dict[str, Any]:
    """A connector from your own push-out tests, as lines for a study's `given`.

    `tests` is a spreadsheet's path, a DataFrame or a dict of columns: `peak_load` on one connector, `slip`, `fc` and
    `thickness`, each with its unit. The strength is the mean, and `phi_connector` follows AISI S100 K2. Fewer than
    three tests raise InputError. Outliers are kept, and named in a warning, as is a row that is hidden or left out.
    """
    found = Calibration(read_push_outs(tests))
    if found.tests.ties:
        log.warning(found.tests.ties)
    for warning in found.warnings:
        warnings.warn(warning, stacklevel=2)
    return found.lines
