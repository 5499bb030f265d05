"""Have a worker process draw plots, and keep the recent files.

matplotlib holds Python's lock for as long as it draws, so in a web process it would slow checks.
Only a request for a plot's own address draws it. A preview's plots are drawn with the preview,
under its limits, and are not kept.
"""

from functools import lru_cache
from threading import Lock

from hydraulics_site.heavy_work.pool import PLOTS
from solver.figures.plots.files import plot_file
from solver.figures.plots.model import Plot

SECONDS = 30  # a worker's first plot may have to list the machine's fonts

_TURN = Lock()


def plot_file_from_worker(plot: Plot, extension: str) -> bytes:
    """Return a plot's file, which the worker draws unless it is cached. Raises `Stopped`."""
    return _cached_svg(plot) if extension == "svg" else _in_turn(plot, extension)


@lru_cache(maxsize=128)
def _cached_svg(plot: Plot) -> bytes:
    """Return a plot's SVG. Pages show it, so it is kept for longer, and served without a turn."""
    return _in_turn(plot, "svg")


def _in_turn(plot: Plot, extension: str) -> bytes:
    with _TURN:
        return _cached_file(plot, extension)


@lru_cache(maxsize=8)  # those who wait together for one plot get one drawing
def _cached_file(plot: Plot, extension: str) -> bytes:
    return PLOTS.run(plot_file, plot, extension, seconds=SECONDS)
