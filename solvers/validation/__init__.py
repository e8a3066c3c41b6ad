"""Every model beside the published tests behind it, computed by the functions that the search uses."""

from solvers.validation import abdel_sayed, irwan, lane, malite, shi
from solvers.validation.comparison import Comparison


def comparisons() -> list[Comparison]:
    return [comparison for source in (shi, irwan, malite, lane, abdel_sayed) for comparison in source.comparisons()]
