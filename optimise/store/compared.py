"""Several runs side by side, as an analysis hands them to the views."""

from typing import NamedTuple

import pandas as pd

from optimise.store.stored_run import StoredRun
from optimise.study.model import Objective


class Run(NamedTuple):
    name: str
    result: StoredRun
    comparisons: list[int]  # for each of its cases, a number that it shares with the like cases of other runs


class Compared(NamedTuple):
    runs: list[Run]
    table: pd.DataFrame  # by comparison, and then by the objectives
    objectives: list[Objective]
    conditions: list[str]  # the inputs that make cases alike
    warnings: list[str]
