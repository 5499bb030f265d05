from exercises.catalog.bank import BANK
from exercises.catalog.models import Exercise


def found(student, **query):
    links = student.open("/", query).page.select("#shelves .card a, #drills a")
    return {link["href"].split("/")[2] for link in links}


def test_every_exercise_is_listed_in_one_query(student, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert found(student) == {path.stem for path in BANK.rglob("*.yaml")}


def test_topic_and_level_narrow_the_list(student):
    tee = Exercise.objects.get(slug="tee-force")
    slugs = found(student, topic=tee.topic, level=tee.level)
    assert "tee-force" in slugs
    kinds = Exercise.objects.filter(slug__in=slugs).values_list("topic", "level")
    assert set(kinds) == {(tee.topic, tee.level)}


def test_an_unknown_topic_or_level_is_no_filter(student):
    assert found(student, topic="astrology", level="²") == found(student)


def test_every_card_has_a_picture_that_browsers_may_keep(student):
    for image in student.open("/").page.select(".card img"):
        response = student.client.get(image["src"], follow=True)
        assert response["Content-Type"].startswith("image/svg+xml")
        assert "public" in response["Cache-Control"]
        assert "sandbox" in response["Content-Security-Policy"]
