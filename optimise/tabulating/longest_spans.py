"""load_spans.parquet: each case's longest design, what stops it going further, and the shorter spans that it fails."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from optimise.evaluation.solving import designs_table
from optimise.search.scored import Findings
from optimise.search.scoring import Scorer
from optimise.study.model import Axis, Indices, Study
from solvers.declaration import PASS_LIMIT


def longest_spans(study: Study, span: Axis, findings: Mapping[int, Findings]) -> pd.DataFrame:
    """A case in which nothing passes has its nearest miss."""
    place, lengths = study.vary.index(span), span.values[span.name]
    rising = np.argsort(lengths)
    cases = [case for case in sorted(findings) if len(findings[case].known)]
    # For each case: the longest design, the same one step longer, and at the shortest and longest spans that it fails.
    designs = np.zeros((4, len(cases), len(study.vary)), np.int32)
    passes, has_longer, has_gap = np.zeros((3, len(cases)), bool)
    for row, case in enumerate(cases):
        known = findings[case].known
        designs[:, row] = longest = known.indices[lengths[known.indices[:, place]].argmax()]
        if not len(findings[case].front):
            continue
        rank = int(np.flatnonzero(rising == longest[place])[0])
        shorter = np.tile(longest, (rank, 1))
        shorter[:, place] = rising[:rank]
        failing = rising[:rank][Scorer(study, case)(shorter).violation > 0]
        passes[row], has_longer[row], has_gap[row] = True, rank + 1 < len(rising), len(failing) > 0
        designs[1, row, place] = rising[min(rank + 1, len(rising) - 1)]
        designs[2:, row, place] = failing[[0, -1]] if len(failing) else longest[place]

    def cause(indices: Indices, applies: Any) -> pd.Series:
        return _causes(study, designs_table(study, cases, indices)).where(applies)

    fails_from, fails_to = np.where(has_gap, lengths[designs[2:, :, place]], np.nan)
    added = {
        "limited_by": cause(designs[1], has_longer),
        "shorter_spans_pass": passes & ~has_gap,
        "fails_from_mm": fails_from,
        "fails_to_mm": fails_to,
        "shorter_fails": cause(designs[3], has_gap),
    }
    return designs_table(study, cases, designs[0]).copy().assign(**added)


def _causes(study: Study, table: pd.DataFrame) -> pd.Series:
    """The worst check that each design fails, or else the first requirement. Null if it passes."""
    causes = table["governing"].mask(table["feasible"])
    for need in study.requirements:
        causes = causes.mask(causes.isna() & ~(study.ratio_to(need, table) <= PASS_LIMIT), need.label)
    return causes
