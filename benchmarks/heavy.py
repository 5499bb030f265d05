"""Processor time and peak memory for costly inputs: python -m benchmarks.heavy

Each is handled by a new worker process, as on the site. It reads /proc, and so needs Linux.
"""

import sys
import time
from collections.abc import Callable
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import Any

import PIL.Image

import solver
from benchmarks import heavy_inputs
from benchmarks.scratch import scratch_site
from exercises.catalog.pixels import pixels_only
from exercises.courses.roster.files import sheets_in
from hydraulics_site.heavy_work.pool import Pool

DRAW_SECONDS, DRAW_MEGABYTES = 2, 300


def read_and_draw(source: str) -> None:
    solver.parse_exercise(source).variant(seed=1)


def refuse_import(content: bytes) -> None:
    from exercises.transfer.errors import Refused
    from exercises.transfer.file_import import check_all
    from exercises.transfer.zip_files import File

    try:
        check_all([File(PurePosixPath("junk.zip"), content)], frozenset())
    except Refused:
        return
    raise AssertionError("The import was taken.")


def cost(function: Callable[[Any], object], given: object) -> tuple[float, float]:
    """Call the function, and return its CPU seconds and the process's peak memory in MB."""
    start = time.process_time()
    function(given)
    peak = Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]
    return time.process_time() - start, int(peak) * 1024 / 1e6


def measure() -> bool:
    PIL.Image.new("RGBA", (8000, 6500), (0, 80, 160, 128)).save(png := BytesIO(), "PNG")
    cases: dict[str, tuple[Callable[[Any], object], object]] = {
        "draining network of 15 pipes": (read_and_draw, heavy_inputs.ladder(5)),
        "50 pipes with 30 things each": (read_and_draw, heavy_inputs.main(50, 15)),
        "3 kB zip of exercises": (refuse_import, heavy_inputs.junk_zip(9)),
        "xlsx with 300,000 styles": (sheets_in, heavy_inputs.styled_workbook(300_000)),
        "PNG of 52 million pixels": (pixels_only, png.getvalue()),
    }
    is_met = True
    for name, (function, given) in cases.items():
        workers = Pool(1)
        seconds, peak = workers.run(cost, function, given, seconds=60)
        workers.close()
        is_missed = function is read_and_draw and (seconds > DRAW_SECONDS or peak > DRAW_MEGABYTES)
        print(f"{name:30} {seconds:5.2f} s {peak:4.0f} MB", "MISSED" * is_missed, flush=True)
        is_met &= not is_missed
    return is_met


def main() -> int:
    with scratch_site():
        return 0 if measure() else 1


if __name__ == "__main__":
    from benchmarks import heavy  # a worker finds functions by their module's real name

    sys.exit(heavy.main())
