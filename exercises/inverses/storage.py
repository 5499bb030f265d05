"""Find a version's inverses, once, and store each as an exercise that no list shows."""

from functools import lru_cache

from django.db import transaction

from exercises.catalog.models import Exercise, Version, Visibility
from exercises.catalog.versions import KEPT, digest_of, parse, publish
from exercises.inverses.models import Search
from hydraulics_site.heavy_work.pool import VISITORS, TooHeavy
from solver.inverse.search import find_inverses, is_worth_searching

SEARCH_SECONDS = 15


def may_have_inverses(version: Version) -> bool:
    """Tell, without searching, whether a version is worth offering the other way round."""
    if version.exercise.origin_id or not _is_worth_searching(version.source):
        return False
    return _stored_slugs(version) != []


def inverses_of(version: Version) -> list[Exercise]:
    """Return a version's inverses. The first call searches, in a worker, and may raise `Busy`."""
    if not may_have_inverses(version):
        return []
    if (slugs := _stored_slugs(version)) is None:
        try:
            sources = VISITORS.run(_search, version.source, seconds=SEARCH_SECONDS)
        except TooHeavy:  # it would be again, so that is stored too
            sources = []
        slugs = _store(version, sources)
    found = Exercise.objects.select_related("current").in_bulk(slugs, field_name="slug")
    return [found[slug] for slug in slugs]


def _stored_slugs(version: Version) -> list[str] | None:
    return Search.objects.filter(version=version).values_list("slugs", flat=True).first()


@lru_cache(maxsize=KEPT)
def _is_worth_searching(source: str) -> bool:
    return is_worth_searching(parse(source))


# Those who asked while the first search ran come here next.
@lru_cache(maxsize=8)
def _search(source: str) -> list[str]:
    return find_inverses(parse(source))


def _store(version: Version, sources: list[str]) -> list[str]:
    origin = version.exercise
    # Named by its content: a version that only rewords the statement has the same inverses.
    by_slug = {f"{origin.slug[:80]}-{digest_of(source)}": source for source in sources}
    for source in sources:
        parse(source)  # before the transaction, which then stays short
    with transaction.atomic():
        search, is_new = Search.objects.get_or_create(
            version=version, defaults={"slugs": [*by_slug]}
        )
        for slug, source in by_slug.items() if is_new else ():
            # Private and nobody's, so that no list has it. Who may open it is up to its origin.
            hidden = {"origin": origin, "visibility": Visibility.PRIVATE}
            publish(Exercise.objects.get_or_create(slug=slug, defaults=hidden)[0], source)
    return list(search.slugs)
