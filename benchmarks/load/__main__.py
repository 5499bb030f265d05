"""Load on real servers of its own: python -m benchmarks.load [SCENARIO...]"""

import argparse
import sys
import traceback
from collections.abc import Callable
from contextlib import nullcontext

from benchmarks.load import (
    faults,
    flood,
    history,
    memory,
    rush,
    sitting,
    teachers,
    throughput,
    weight,
)
from benchmarks.load.crowd import Size
from benchmarks.load.tally import Line
from benchmarks.postgres import Cluster, cluster

SCENARIOS: dict[str, Callable[[Cluster | None, Size], list[Line]]] = {
    "throughput": throughput.measure,
    "rush": rush.measure,
    "weight": weight.measure,
    "memory": memory.measure,
    "history": history.measure,
    "flood": flood.measure,
    "teachers": teachers.measure,
    "faults": faults.measure,
    "sitting": sitting.measure,
}
DATABASES = ("sqlite", "postgresql")


def main() -> int:
    options, misses = _options(), 0
    size = Size(options.students, options.seconds, options.kills, options.bound)
    if size != Size(bound=size.bound):
        print("The targets are for the default sizes, which these are not.")
    databases = [options.database] if options.database else DATABASES
    for name in options.scenarios or SCENARIOS:
        for database in databases[:1] if name == "weight" else databases:
            print(f"{name}, on {database}", flush=True)
            for line in _measure(name, database, size):
                verdict = line.target and f"{line.target:10} {'met' if line.is_met else 'MISSED'}"
                print(f"  {line.name:27} {line.figure:52} {verdict}".rstrip(), flush=True)
                misses += not line.is_met
    print(f"Targets MISSED: {misses}" if misses else "Every target was met.")
    return 1 if misses else 0


def _measure(name: str, database: str, size: Size) -> list[Line]:
    try:
        with cluster() if database == "postgresql" else nullcontext() as postgres:
            return SCENARIOS[name](postgres, size)
    except Exception as error:  # the other scenarios still run
        traceback.print_exc()
        return [Line("stopped", repr(error), "ends", is_met=False)]


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("scenarios", nargs="*", metavar="SCENARIO", help=", ".join(SCENARIOS))
    parser.add_argument("--database", choices=DATABASES, help="both by default")
    for name, meaning in {
        "students": "in the rush; other crowds are in proportion",
        "seconds": "that the rush or the sitting lasts",
        "kills": "in the faults and the sitting",
        "bound": "seconds after which a load is stopped, and counts as missed",
    }.items():
        default = getattr(Size, name)
        parser.add_argument(
            f"--{name}", type=_count, default=default, help=f"{meaning} ({default})"
        )
    options = parser.parse_args()
    if unknown := set(options.scenarios) - set(SCENARIOS):
        parser.error(f"no scenario is called {unknown.pop()}: choose from {', '.join(SCENARIOS)}")
    return options


def _count(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


if __name__ == "__main__":
    sys.exit(main())
