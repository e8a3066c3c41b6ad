"""What `why` finds."""

from typing import NamedTuple

import pandas as pd

from optimise.store import record
from optimise.store.result import Result


class Reasons(NamedTuple):
    limits: pd.DataFrame  # why.parquet
    designs: pd.DataFrame  # why_designs.parquet


def stored_reasons(result: Result) -> Reasons | None:
    limits, designs = result.optional(record.WHY), result.optional(record.WHY_DESIGNS)
    return None if limits is None or designs is None else Reasons(limits, designs)
