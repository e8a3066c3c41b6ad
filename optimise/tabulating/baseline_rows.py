"""baseline.parquet: today's product in each case, and what the best design saves over it."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from optimise.evaluation.solving import designs_table
from optimise.naming.quantities import numeric
from optimise.search.scored import Findings
from optimise.study.baseline import baseline_study
from optimise.study.model import Study


def baseline_rows(study: Study, findings: Mapping[int, Findings]) -> pd.DataFrame:
    """`saving_pct` is above zero where the best design is the better, and null where none passes."""
    cases = np.arange(study.case_count)
    table = designs_table(baseline_study(study), cases, np.empty((len(cases), 0), np.int32))
    goal = study.objectives[0]
    today = table[numeric(study.system)[goal.name].column].to_numpy(float).round(6)
    best = goal.sign * np.array([findings[case].least if case in findings else np.inf for case in range(len(cases))])
    with np.errstate(all="ignore"):
        saving = goal.percent_better(today, best) + 0.0
    return table.copy().assign(saving_pct=np.where(np.isfinite(saving), saving, np.nan))
