"""What the clients saw, and how it compares with the targets and with the database."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from math import ceil
from typing import NamedTuple
from uuid import UUID

from benchmarks.load.site import Site

QUICK = 300  # milliseconds, at the 95th percentile

_STORED = """
    SELECT part_id, question, text,
        (SELECT COUNT(*) FROM homework_marking WHERE submission_id = homework_submission.id)
    FROM homework_submission JOIN homework_part ON homework_part.id = part_id
    WHERE item_id IN (SELECT homework_item.id FROM homework_item
        JOIN homework_assignment ON homework_assignment.id = assignment_id
        WHERE closes_at = (SELECT MAX(closes_at) FROM homework_assignment))
"""


class Line(NamedTuple):
    """A row of the report. With no target, it is there to explain the others."""

    name: str
    figure: str
    target: str = ""
    is_met: bool = True


def none_of(name: str, count: int, detail: str = "") -> Line:
    return Line(name, f"{count} {detail}".strip(), "none", count == 0)


def percentile(values: list[float], share: float) -> float:
    """Return a percentile by nearest rank, or infinity if there are no values.

    >>> percentile(list(range(1, 101)), 0.95), percentile([7], 0.5), percentile([], 0.5)
    (95, 7, inf)
    """
    return sorted(values)[ceil(share * len(values)) - 1] if values else float("inf")


@dataclass
class Tally:
    waits: defaultdict[str, list[float]] = field(default_factory=lambda: defaultdict(list))  # ms
    errors: Counter[str] = field(default_factory=Counter)
    resent: Counter[str] = field(default_factory=Counter)
    verdicts: Counter[str] = field(default_factory=Counter)
    acknowledged: list[tuple[UUID, str, str]] = field(default_factory=list)  # part, question, text
    checks_under_way: int = 0

    def timing(self, name: str, *kinds: str, is_judged: bool = False) -> Line:
        waits = [wait for kind in kinds or [name] for wait in self.waits[kind]]
        median, high, most = (percentile(waits, share) for share in (0.5, 0.95, 1))
        figure = f"p95 {high:.0f} ms (median {median:.0f}, most {most:.0f}, of {len(waits)})"
        return (
            Line(name, figure, f"< {QUICK} ms", high < QUICK) if is_judged else Line(name, figure)
        )

    def failures(self, name: str = "errors") -> Line:
        kinds = ", ".join(f"{kind} ×{count}" for kind, count in self.errors.most_common(4))
        return none_of(name, self.errors.total(), kinds and f"({kinds})")

    def mix(self) -> Line:
        total = self.verdicts.total()
        shares = (f"{count / total:.0%} {name}" for name, count in self.verdicts.most_common())
        return Line("verdicts", ", ".join(shares))

    def audit(self, site: Site) -> Line:
        """Check that the open assignment holds the acknowledged answers, marked, and no other."""
        rows = site.query(_STORED)
        stored = Counter((UUID(str(part)), key, text) for part, key, text, _ in rows)
        sent = Counter(self.acknowledged)
        faults = {
            "lost": (sent - stored).total(),
            "extra": (stored - sent).total(),
            "unmarked": sum(not markings for *_, markings in rows),
        }
        counts = ", ".join(f"{count} {name}" for name, count in faults.items())
        is_met = bool(sent) and not any(faults.values())
        return Line(
            "answers stored", f"{len(rows)} of {sent.total()}: {counts}", "each once", is_met
        )
