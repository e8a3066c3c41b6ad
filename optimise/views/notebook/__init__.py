"""What a Result shows in a notebook."""

from optimise.views.notebook.plots import plot_curves, plot_front, plot_space
from optimise.views.notebook.summary import summary_html

__all__ = ["plot_curves", "plot_front", "plot_space", "summary_html"]
