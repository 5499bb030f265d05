"""Who opens what, at every address that shows an exercise."""

import pytest
from django.urls import reverse

from exercises.catalog import urls as catalog_urls
from exercises.catalog.models import Exercise
from exercises.practice import urls as practice_urls
from tests.authoring import CISTERN, drafted, published, revise
from tests.student import TANK, Student

SKETCHED = CISTERN + "  lines: {grade_lines: true}\n"

# The method of each route, and its parts besides the slug and the digest.
ROUTES = {
    "exercise": ("get", None),
    "new-numbers": ("get", None),
    "thumbnail": ("get", {}),
    "variant": ("get", {}),
    "own-numbers": ("get", {}),
    "use-numbers": ("get", {}),
    "figure": ("get", {"language": "en", "key": "schematic-1"}),
    "check": ("post", {"key": "v_B"}),
    "aid": ("post", {"key": "lines"}),
    "keep": ("post", {"key": "lines"}),
    "hint": ("post", {"key": "v_B", "number": 1}),
    "help": ("post", {"key": "v_B", "rung": "law"}),
    "steps": ("post", {"key": "v_B"}),
    "working": ("post", {}),
    "correction": ("post", {}),
    "plot": ("get", {"language": "en", "key": "grade-lines-1", "extension": "svg"}),
}
OPEN_TO = {
    "private": {"owner"},
    "teachers": {"owner", "other teacher"},
    "public": {"owner", "other teacher", "student", "visitor"},
}


@pytest.fixture
def people(teacher, other_teacher, student):
    return {
        "owner": teacher,
        "other teacher": other_teacher,
        "student": student.sign_up(),
        "visitor": Student(),
    }


def ask(person, route, exercise, query=""):
    method, parts = ROUTES[route]
    digest = {} if parts is None else {"digest": exercise.current.digest, **parts}
    url = reverse(route, kwargs={"slug": exercise.slug, **digest})
    return getattr(person.client, method)(url + query)


def routes_open_to(person, exercise, query=""):
    statuses = {route: ask(person, route, exercise, query).status_code for route in ROUTES}
    assert set(statuses.values()) <= {200, 302, 400, 404}
    return {route for route, status in statuses.items() if status != 404}


def share(teacher, exercise, visibility):
    teacher.post(reverse("share-exercise", args=[exercise.slug]), {"visibility": visibility})


def test_these_tests_know_every_route_to_an_exercise():
    outer = [*catalog_urls.urlpatterns, *practice_urls.urlpatterns]
    routes = [one for one in outer if "slug" in str(one.pattern)] + practice_urls.variant_patterns
    assert {route.name for route in routes if hasattr(route, "name")} == set(ROUTES)


@pytest.mark.parametrize("visibility", OPEN_TO)
def test_every_route_obeys_the_visibility(people, visibility):
    exercise = published(people["owner"], SKETCHED, visibility)
    for role, person in people.items():
        expected = set(ROUTES) if role in OPEN_TO[visibility] else set()
        assert routes_open_to(person, exercise) == expected, role


@pytest.mark.parametrize("visibility", OPEN_TO)
def test_only_a_public_exercise_is_listed_found_or_suggested(people, visibility, monkeypatch):
    # A newcomer would be sent to the first lesson.
    monkeypatch.setattr("exercises.skills.learner.lessons", list)
    Exercise.objects.update(archived=True)  # so that no other can be suggested
    exercise = published(people["owner"], SKETCHED, visibility)
    for person in people.values():
        for url in ("/", "/?q=xanthe", "/progress/"):
            assert (exercise.slug in str(person.open(url).page)) == (visibility == "public"), url


@pytest.mark.parametrize("visibility", OPEN_TO)
def test_the_teachers_own_tools_obey_it_too(people, visibility):
    slug = published(people["owner"], SKETCHED, visibility).slug
    readers = OPEN_TO[visibility] - {"student", "visitor"}
    tools = {
        reverse("export", query={"slug": slug}): readers,
        reverse("print", query={"slug": slug}): readers,
        reverse("edit", args=[slug]): {"owner"},
        reverse("preview", args=[slug]): {"owner"},
    }
    for url, allowed in tools.items():
        for role, person in people.items():
            assert (b"Xanthe" in person.client.get(url, follow=True).content) == (role in allowed)


def test_a_draft_opens_to_nobody_as_an_exercise(people):
    exercise = drafted(people["owner"], SKETCHED)
    share(people["owner"], exercise, "public")
    for person in people.values():
        person.open(exercise.get_absolute_url(), status=404)
        assert exercise.slug not in str(person.open("/").page)
    assert exercise.slug not in str(people["other teacher"].open("/teach/").page)


@pytest.mark.parametrize("visibility", OPEN_TO)
def test_no_cache_serves_a_teachers_exercise_without_asking(teacher, visibility):
    exercise = published(teacher, SKETCHED, visibility)
    ask(teacher, "correction", exercise)  # which opens its plots
    for route in (route for route, (method, _) in ROUTES.items() if method == "get"):
        directives = set(ask(teacher, route, exercise)["Cache-Control"].split(", "))
        assert directives >= {"private", "no-cache"}, route
    assert "no-store" in teacher.open("/teach/").response["Cache-Control"]


def test_a_built_in_figure_is_cached_for_everyone(student):
    figure = student.client.get(student.open(TANK).page.select_one("figure img")["src"])
    assert "public" in figure["Cache-Control"]
    assert "Cookie" not in figure["Vary"]


@pytest.mark.parametrize("role", ["other teacher", "student", "visitor"])
def test_a_begun_attempt_stays_open_and_nothing_else_does(people, role):
    owner, person = people["owner"], people[role]
    exercise = published(owner, SKETCHED)
    link = person.open(exercise.get_absolute_url() + "?h=20+m").answer(v_B="20").link
    share(owner, exercise, "private")

    assert "no longer offered" in person.open(link).text()
    assert person.answer(Q="20 L/s").verdict("Q") == "correct"
    for page in (person.page, person.open_correction().page):
        for part in page.select("main a, main img"):
            assert person.client.get(part.get("href") or part["src"]).status_code == 200

    own = {
        "exercise",
        "variant",
        "figure",
        "check",
        "hint",
        "help",
        "steps",
        "working",
        "aid",
        "keep",
        "correction",
        "plot",
    }
    assert routes_open_to(person, exercise, "?h=20+m") == own
    assert routes_open_to(person, exercise, "?h=3+m") == {"exercise"}
    assert routes_open_to(person, exercise, "?h=-3+m") == {"exercise"}
    assert routes_open_to(Student(), exercise, "?h=20+m") == set()


def test_an_attempt_shows_nothing_of_a_later_private_version(teacher, student):
    exercise = published(teacher, SKETCHED)
    link = student.open(exercise.get_absolute_url()).answer(v_B="7").link
    share(teacher, exercise, "private")
    exam = revise(exercise, SKETCHED.replace("Xanthe’s cistern", "The final exam"))

    student.open(f"{exercise.get_absolute_url()}{exam.digest}/", status=404)
    assert student.open(exercise.get_absolute_url()).link == link
    assert "final exam" not in str(student.page)
    assert "final exam" not in str(student.open("/progress/").page)
    assert exercise.slug not in str(student.page.select("#next"))
    assert student.follow("Xanthe’s cistern").typed("v_B") == "7"
