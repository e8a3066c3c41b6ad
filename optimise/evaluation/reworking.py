"""One stored design worked out afresh, step by step."""

from typing import Any, NamedTuple

import pandas as pd

from optimise.evaluation.row_values import Row, row_values
from optimise.evaluation.solving import solved_again
from optimise.study.model import Study
from solvers.working.steps import Working, show_working


class Reworked(NamedTuple):
    """Both are today's, so they agree whatever code made the stored row."""

    row: Row
    working: Working


def rework(study: Study, stored: Row) -> Reworked:
    row: Any = solved_again(study, pd.DataFrame([stored])).to_dict("records")[0]
    return Reworked(row, show_working(study.plain_system, row_values(study.system, stored)))
