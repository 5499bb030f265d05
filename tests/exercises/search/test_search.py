from urllib.parse import parse_qs, urlsplit

import pytest

import solver
from exercises.catalog import versions
from exercises.catalog.listing import refresh_listings
from exercises.catalog.models import Exercise, Version
from exercises.catalog.terms import index_of, score, terms_of
from tests.authoring import DROP, edit, fresh, published, revise

ZEPPELIN = DROP.replace("A falling drop", "A zeppelin")


def links(student, group):
    return [link["href"] for link in student.page.select(f"#found-{group} a")]


def found(student, words, **filters):
    student.open("/", {"q": words, **filters})
    return [link.split("/")[2] for link in links(student, "exercises")]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("words", "lesson", "part", "exercise"),
    [
        ("cavitation", "siphons", "cavitation", "suction-limit"),
        ("Moody", "friction", "friction", "diameter-by-colebrook"),
        ("viscosity", "friction", "friction", "capillary-viscometer"),
        ("continuité", "flow-rate", "continuity", "drill-continuity"),
        ("the DEVERSOIRS", "free-surfaces", "channels", "v-notch-weir"),
    ],
)
def test_it_finds_the_lesson_the_formula_and_the_exercises(
    student, language, words, lesson, part, exercise
):
    student.open("/formulas/").speak(language)
    slugs = found(student, words)
    assert exercise in slugs
    assert "drill-gauge-absolute" not in slugs
    assert links(student, "lessons")[0] == f"/learn/{lesson}/"
    assert links(student, "formulas")[0] == f"/formulas/#{part}"


@pytest.mark.parametrize(
    ("words", "slug"),
    [
        *[(one, "water-tower") for one in ("water tower", "CHATEAUX d'eau", "pumps tower")],
        ("dimensionnement", "siphon-sizing"),
        ("dimensionnement", "diameter-by-colebrook"),  # it asks for a diameter
        ("Borda", "sudden-expansion"),  # a step's law
        ("minor losses", "water-tower"),  # a skill
        ("viscom", "capillary-viscometer"),  # while it is typed
    ],
)
def test_an_exercise_is_found_by_its_words_laws_and_skills(student, words, slug):
    slugs = found(student, words)
    assert slug in slugs
    assert "drill-weir" not in slugs


@pytest.mark.parametrize(
    "forms",
    [
        "loss losses", "vitesse vitesses", "branch branches", "canal canaux", "tuyau tuyaux",
        "réseau RESEAUX", "viscosity viscosities", "énergie énergies", "manœuvre manoeuvres",
    ],
)  # fmt: skip
def test_a_singular_and_its_plural_find_each_other(forms):
    one, other = forms.split()
    assert score(terms_of(one), index_of([other])) == score(terms_of(other), index_of([one])) == 1


def test_the_middle_of_a_word_is_no_match():
    assert score(terms_of("eau"), index_of(["réseau"])) == 0


def test_a_title_comes_before_a_summary_and_that_before_a_statement(student, teacher):
    sources = [
        DROP.replace("A drop falls", "A zeppelin falls"),
        DROP.replace("topic:", "summary: A zeppelin\ntopic:"),
        ZEPPELIN,
    ]
    slugs = [published(teacher, source).slug for source in sources]
    assert found(student, "zeppelins") == slugs[::-1]


def test_what_a_page_withholds_is_not_matched(student, teacher):
    source = DROP.replace("Its energy", "Its aardvark") + (
        "    mistakes: [{formula: sqrt(g*h), message: A badger}]\n"
        "  pace:\n    text: Is that slow?\n    explanation: A coyote\n    outcome: A dingo\n"
        "    choices:\n      a: {text: An emu, right: true}\n"
        "      b: {text: A ferret, reply: A gazelle}\n"
        "steps: [{text: A hyena}]\n"
    )
    slug = published(teacher, source).slug
    assert found(student, "emu") == found(student, "ferret") == [slug]
    for word in ("aardvark", "badger", "coyote", "dingo", "gazelle", "hyena"):
        assert found(student, word) == []


@pytest.mark.parametrize(
    "hidden", [{"visibility": "private"}, {"visibility": "teachers"}, {"archived": True}]
)
def test_only_listed_exercises_are_found_or_suggested(student, teacher, hidden):
    exercise = published(teacher, ZEPPELIN)
    assert found(student, "zeppelin") == [exercise.slug]
    Exercise.objects.filter(pk=exercise.pk).update(**hidden)
    assert found(student, "zeppelin") == found(student, "zepelin") == []
    assert "zeppelin" not in student.text()


def test_the_published_version_is_searched_and_not_the_draft(student, teacher):
    exercise = published(teacher)
    edit(exercise, ZEPPELIN)
    assert found(student, "zeppelin") == []
    revise(exercise, ZEPPELIN)
    assert found(student, "zeppelin") == [exercise.slug]


def test_a_search_is_one_query_and_parses_nothing(
    student, teacher, django_assert_num_queries, monkeypatch
):
    slugs = {published(teacher, f"{ZEPPELIN}# {number}").slug for number in range(3)}
    found(student, "pump")
    versions.parse.cache_clear()
    monkeypatch.delattr(solver, "parse_exercise")
    with django_assert_num_queries(1):
        assert set(found(student, "zeppelin")) == slugs


def test_an_upgrade_indexes_what_was_stored_even_if_it_no_longer_loads(student, teacher):
    sound, broken = published(teacher, ZEPPELIN), published(teacher)
    version = Version.objects.create(exercise=broken, digest="0", source="[", question_count=1)
    Exercise.objects.filter(pk=sound.pk).update(search_text="", edition="")
    Exercise.objects.filter(pk=broken.pk).update(
        search_text="old zeppelins", edition="", current=version
    )
    refresh_listings()
    assert found(student, "zeppelin") == [sound.slug, broken.slug]
    assert fresh(broken).current == version


def test_an_authors_picture_is_noted_for_the_dark_theme(student, teacher):
    exercise = published(teacher, ZEPPELIN + f"image: {{file: {'a' * 32}.png, alt: A rig}}\n")
    published(teacher, ZEPPELIN)
    found(student, "zeppelin")
    (photo,) = student.page.select(".card img.photo")
    assert f"/{exercise.slug}/" in photo["src"]


@pytest.mark.parametrize("words", ["zeppelin", "<script>zeppelin\0", "zeppelin " * 2000, "a_%z"])
def test_no_match_says_what_to_try(student, words):
    assert found(student, words) == []
    assert "No exercise matches. Try fewer words" in student.text()
    assert not student.page.select("main script")


@pytest.mark.parametrize(
    ("words", "offered"), [("bernouilli", ["Bernoulli"]), ("weir zeppelin pump", ["weir", "pump"])]
)
def test_no_match_offers_words_that_find_something(student, words, offered):
    found(student, words)
    queries = [urlsplit(one["href"]).query for one in student.page.select("#no-exercise a")]
    assert [parse_qs(query)["q"][0] for query in queries if query] == offered
    assert all(found(student, word) for word in offered)


def test_a_topic_narrows_the_exercises_only_and_can_be_dropped(student):
    assert found(student, "weir", topic="machines") == []
    assert links(student, "lessons")
    student.follow("Search in every topic and level")
    assert "/exercises/v-notch-weir/" in links(student, "exercises")
