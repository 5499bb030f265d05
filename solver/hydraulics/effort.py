"""Count the work of solving, and stop it at a budget.

A unit is about one evaluation of one pipe's losses. Unlike a time limit, a count stops the same
data at the same place on every machine.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(eq=False)
class Budget:
    left: float


class OverBudget(Exception):
    """The error raised when solving has spent its budget.

    It is not an arithmetic error, so that no search for a root takes it for a bad trial.
    """

    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self.budget = budget


_budgets: ContextVar[tuple[Budget, ...]] = ContextVar("budgets", default=())


@contextmanager
def budget(units: float) -> Iterator[Budget]:
    """Raise `OverBudget` in the block once it has spent this much. Outer budgets still hold."""
    own = Budget(units)
    token = _budgets.set((*_budgets.get(), own))
    try:
        yield own
    finally:
        _budgets.reset(token)


def spend(units: float) -> None:
    for one in _budgets.get():
        one.left -= units
        if one.left < 0:
            raise OverBudget(one)
