"""A variant's address: its exercise, its version and its data, as in `?d=40+mm&h=2+m`."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from django.urls import reverse
from django.utils.functional import cached_property

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse


def variant_url(route: str, version: Version, data: Mapping[str, str], **parts: str | int) -> str:
    names = {"slug": version.exercise.slug, "digest": version.digest}
    return reverse(route, kwargs=names | parts, query=sorted(data.items()))


def data_in(query: Mapping[str, object], version: Version) -> dict[str, str]:
    """The values in a query. Other names are left alone: mail and chat add their own to links."""
    return {name: str(query[name]) for name in parse(version.source).parameters if name in query}


@dataclass(frozen=True)
class Problem:
    """A variant of a stored version: what a student has in front of them."""

    version: Version
    variant: solver.Variant

    @classmethod
    def with_data(cls, version: Version, data: Mapping[str, str]) -> "Problem":
        """Raises `solver.ImpossibleData`. What is not given keeps its nominal value."""
        return cls(version, _variant(version.source, tuple(sorted(data.items()))))

    @classmethod
    def restored(cls, version: Version, data: Mapping[str, str]) -> "Problem":
        """Sooner, for data that a variant of this version has given."""
        return cls(version, _restored(version.source, tuple(data.items())))

    @property
    def exercise(self) -> solver.Exercise:
        return parse(self.version.source)

    @cached_property
    def fingerprint(self) -> str:
        # The data are written in each parameter's own unit, so 4 cm and 40 mm are one variant.
        canonical = json.dumps(self.variant.data, sort_keys=True)
        return hashlib.sha256(canonical.encode()).hexdigest()[:32]

    def url(self, route: str = "variant", **parts: str | int) -> str:
        return variant_url(route, self.version, self.variant.data, **parts)


# A page is followed by its figures. Once they are drawn, each variant takes about 30 kB.
@lru_cache(maxsize=64)
def _restored(source: str, data: tuple[tuple[str, str], ...]) -> solver.Variant:
    exercise = parse(source)
    return exercise.restored({name: text for name, text in data if name in exercise.parameters})


@lru_cache(maxsize=64)
def _variant(source: str, data: tuple[tuple[str, str], ...]) -> solver.Variant:
    return parse(source).variant(given=dict(data))
