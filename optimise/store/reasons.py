"""What `why` finds."""

from typing import NamedTuple

import pandas as pd

from optimise.store import record
from optimise.store.stored_run import StoredRun


class Reasons(NamedTuple):
    limits: pd.DataFrame  # why.parquet
    designs: pd.DataFrame  # why_designs.parquet


def stored_reasons(result: StoredRun) -> Reasons | None:
    limits, designs = result.optional(record.WHY), result.optional(record.WHY_DESIGNS)
    return None if limits is None or designs is None else Reasons(limits, designs)
