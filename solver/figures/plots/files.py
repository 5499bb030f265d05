"""A plot as a file: SVG, PNG or PDF."""

from threading import Lock

from solver.figures.plots.model import Plot
from solver.figures.plots.page import lay_out

EXTENSIONS = ("svg", "png", "pdf")

_MATPLOTLIB = Lock()  # its settings and its fonts are shared by all threads


def plot_file(plot: Plot, extension: str = "svg") -> bytes:
    """Render a plot as the bytes of an SVG, PNG or PDF file.

    The same plot always gives the same bytes, so that a browser can keep its copy.
    """
    with _MATPLOTLIB:
        # Imported late: matplotlib is slow to load, and most programs need no plot.
        from solver.figures.plots.render import render

        return render(lay_out(plot), extension)
