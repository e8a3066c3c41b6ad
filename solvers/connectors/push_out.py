"""A connector known only from the user's own push-out tests."""

from solvers.connectors.embedded_flange import SLIP_AT_PEAK
from solvers.dimensions import Force, Length, Real, Stress
from solvers.formula import formula, greatest, least
from solvers.symbols import Topic

SIZE = 25.0  # mm. It is not given, so this is that of the smallest hole or tab in the papers.


@formula("Q_n", "strength of one tested connector", clause="ours", topic=Topic.CONNECTION)
def tested_strength(mean: Force, fc: Stress, tested_fc: Stress, thickness: Length, tested_thickness: Length) -> Force:
    """Strength of one tested connector, less in proportion for weaker concrete and for thinner steel."""
    return mean * least(1.0, fc / tested_fc) * least(1.0, thickness / tested_thickness)


@formula("η_min,δ", "least interaction for this connector's slip", clause="ours")
def interaction_for_slip(usual: Real, slip: Length) -> Real:
    """Least degree of connection, raised for a connector that peaks sooner than those tested in panels."""
    return least(usual * greatest(1.0, SLIP_AT_PEAK / slip), 1.0)
