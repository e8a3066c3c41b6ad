"""`optimise.Result` and `optimise.load`: a stored run that can show itself in a notebook."""

from types import ModuleType
from typing import TYPE_CHECKING

from optimise.store.folder import Folder, Location
from optimise.store.stored_run import StoredRun
from optimise.units.display import Units

if TYPE_CHECKING:
    from plotly.graph_objects import Figure


def _notebook() -> ModuleType:
    """Most programs only read the tables, and need not wait for it."""
    import optimise.views.notebook

    return optimise.views.notebook


class Result(StoredRun):
    """The tables of a run, as DataFrames, and its record.

    `pareto`, `best` and `samples` are the Parquet files of those names, as are `baseline` and `load_spans`, which are
    None unless the study asks for them. `record` is run.json, and `path` is where they are. A notebook shows its
    summary, and the `plot_` methods return Plotly figures. Other attributes are for this package's own use.
    """

    def __repr__(self) -> str:
        return f"<Result {self.path}: {self.status}, {'proved' if self.proved else 'not proved'}>"

    def _repr_html_(self) -> str:
        return _notebook().summary_html(self)

    def plot_front(self, case: int | None = None, units: Units = "si") -> "Figure":
        """The front of one case, or of all, against the objectives."""
        return _notebook().plot_front(self, case, units)

    def plot_space(self, case: int = 0, units: Units = "si") -> "Figure":
        """The first objective against each varied input, for a sample of a case's passing and failing designs."""
        return _notebook().plot_space(self, case, units)

    def plot_curves(self, case: int = 0, row: int = 0, units: Units = "si") -> "Figure":
        """Load against deflection and slip, for one row of a case's front, or for its nearest miss."""
        return _notebook().plot_curves(self, case, row, units)


def load(results: Location) -> Result:
    """Open the results of a run, from a folder or a URI such as s3://bucket/name."""
    return Result(Folder(results))
