"""A plot as a file: SVG, PNG or PDF. Recent ones are kept."""

from functools import lru_cache
from threading import Lock

from solver.figures.plots.model import Plot
from solver.figures.plots.page import lay_out

EXTENSIONS = ("svg", "png", "pdf")

_MATPLOTLIB = Lock()  # its settings and its fonts are shared by all threads


def plot_file(plot: Plot, extension: str = "svg") -> bytes:
    """Render a plot as the bytes of an SVG, PNG or PDF file.

    The same plot always gives the same bytes, so that a browser can keep its copy.
    """
    return _shown(plot) if extension == "svg" else _in_turn(plot, extension)


@lru_cache(maxsize=128)
def _shown(plot: Plot) -> bytes:
    """Return a plot's SVG, through a larger cache than the other formats have.

    Pages show it, so it is kept for longer, and is then served without waiting for the lock.
    """
    return _in_turn(plot, "svg")


def _in_turn(plot: Plot, extension: str) -> bytes:
    with _MATPLOTLIB:
        return _drawn(plot, extension)


@lru_cache(maxsize=8)  # those who wait together for one plot get one drawing
def _drawn(plot: Plot, extension: str) -> bytes:
    # Imported late: matplotlib is slow to load, and most requests need no plot.
    from solver.figures.plots.render import render

    return render(lay_out(plot), extension)
