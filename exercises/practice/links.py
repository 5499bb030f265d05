"""A variant's address: its exercise, its version and its data, as in `?d=40+mm&h=2+m`."""

import hashlib
import json
import secrets
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from django.urls import reverse
from django.utils.functional import cached_property

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from hydraulics_site.heavy_work.pool import VISITORS, Stopped, TooHeavy
from solver.exercise.definition import Definition
from solver.exercise.own_numbers import data_names, own_variant
from solver.exercise.packed import Packed
from solver.hydraulics.effort import OverBudget, budget
from solver.text import Text

QUICK_EFFORT = 10_000  # under a tenth of a second: twenty times the costliest built-in exercise
OWN_NUMBERS_SECONDS = 5

_TOO_HARD = Text(
    "These data take too long to solve. Try values closer to those of the exercise.",
    "Ces données sont trop longues à résoudre. Essayez des valeurs plus proches de celles de"
    " l’exercice.",
)

_MORE_SEEDS = 2


def variant_url(route: str, version: Version, data: Mapping[str, str], **parts: str | int) -> str:
    names = {"slug": version.exercise.slug, "digest": version.digest}
    return reverse(route, kwargs=names | parts, query=sorted(data.items()))


def data_in(query: Mapping[str, object], version: Version) -> dict[str, str]:
    """Return the values that a query string gives to the exercise's parameters.

    Other names are ignored: mail and chat add their own to links.
    """
    return {name: str(query[name]) for name in data_names(parse(version.source)) if name in query}


def drawn_parameters(version: Version) -> list[str]:
    """Return the names of the data that differ from one draw to the next."""
    parameters = parse(version.source).parameters.items()
    return [name for name, one in parameters if one.among or one.bounds]


@dataclass(frozen=True)
class Problem:
    """A variant of a stored version: what a student has in front of them."""

    version: Version
    variant: solver.Variant

    @classmethod
    def with_data(cls, version: Version, data: Mapping[str, str]) -> "Problem":
        """Solve the version with these data. What is not given keeps its nominal value.

        Raises `solver.ImpossibleData`.
        """
        return cls(version, _variant(version.source, tuple(sorted(data.items()))))

    @classmethod
    def drawn(cls, version: Version) -> "Problem":
        """Draw new numbers. One seed may run out of tries where the next does not."""
        exercise = parse(version.source)
        for _ in range(_MORE_SEEDS):
            with suppress(solver.ImpossibleData):
                return cls(version, exercise.variant(seed=secrets.randbits(64)))
        return cls(version, exercise.variant(seed=secrets.randbits(64)))

    @classmethod
    def restored(cls, version: Version, data: Mapping[str, str]) -> "Problem":
        """Rebuild a problem faster than `with_data`, from the data of one that was drawn."""
        return cls(version, _restored(version.source, tuple(data.items())))

    @property
    def exercise(self) -> Definition:
        return self.variant.exercise

    @cached_property
    def fingerprint(self) -> str:
        # The data are written in each parameter's own unit, so 4 cm and 40 mm are one variant.
        canonical = json.dumps(self.variant.data, sort_keys=True)
        return hashlib.sha256(canonical.encode()).hexdigest()[:32]

    @property
    def is_nominal(self) -> bool:
        """Whether its data are those written in the exercise's file."""
        return self.fingerprint == Problem.with_data(self.version, {}).fingerprint

    def url(self, route: str = "variant", **parts: str | int) -> str:
        return variant_url(route, self.version, self.variant.data, **parts)


# A page is followed by its figures. Once they are drawn, each variant takes about 30 kB.
@lru_cache(maxsize=64)
def _restored(source: str, data: tuple[tuple[str, str], ...]) -> solver.Variant:
    exercise = parse(source)
    return exercise.restored({name: text for name, text in data if name in exercise.parameters})


@lru_cache(maxsize=64)
def _variant(source: str, data: tuple[tuple[str, str], ...]) -> solver.Variant:
    return variant_with(source, dict(data)) if data else parse(source).variant()


def variant_with(source: str, data: Mapping[str, str], language: str = "en") -> solver.Variant:
    """Solve anyone's data: here if that is quick, as it nearly always is, and else in a worker.

    Raises `solver.ImpossibleData`, also if the worker is stopped.
    """
    exercise = parse(source)
    with suppress(OverBudget), budget(QUICK_EFFORT):
        return own_variant(exercise, data, language)
    try:
        packed = VISITORS.run(_packed, source, dict(data), language, seconds=OWN_NUMBERS_SECONDS)
    except Stopped as stopped:
        cause = _TOO_HARD if isinstance(stopped, TooHeavy) else stopped.message
        raise solver.ImpossibleData({"": cause}, language) from None
    return packed.variant(exercise)


def _packed(source: str, data: dict[str, str], language: str) -> Packed:
    return Packed.of(own_variant(parse(source), data, language))
