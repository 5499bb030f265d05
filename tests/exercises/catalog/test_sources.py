from exercises.catalog.models import Version
from exercises.catalog.versions import digest_of


def source_of(pk):
    return Version.objects.defer("source").get(pk=pk).source


def test_a_deferred_source_is_read_once(site, django_assert_num_queries):
    version = Version.objects.first()
    assert source_of(version.pk) == version.source
    with django_assert_num_queries(1):
        assert source_of(version.pk) == version.source


def test_a_version_that_takes_the_id_of_another_has_its_own_source(site):
    exercise = Version.objects.first().exercise
    for source in ("title: Before a restore", "title: After it"):
        Version.objects.filter(pk=9999).delete()
        exercise.versions.create(pk=9999, source=source, digest=digest_of(source), question_count=0)
        assert source_of(9999) == source
