"""An inverse is practised like any exercise, under the rules of the one that it comes from."""

import json
from datetime import timedelta
from io import BytesIO
from math import sqrt
from zipfile import ZipFile

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.authoring.models import Draft
from exercises.authoring.publication import delete_unless_in_use, is_in_use
from exercises.catalog.models import Exercise
from exercises.catalog.versions import publish
from exercises.inverses.models import Search
from exercises.inverses.storage import inverses_of
from exercises.practice.models import Attempt
from exercises.skills.evidence import from_answers
from exercises.skills.learner import Learner
from hydraulics_site.heavy_work.pool import VISITORS, Busy, TooHeavy
from solver.text import Text
from tests.course import Classroom
from tests.forms import submit
from tests.homework import AFTERWARDS, ON_TIME, Work, assign, published
from tests.student import TANK, Student

LIST, OFFER = TANK + "other-way-round/", "The other way round"
# At g = 10, 6 L/s through 10 cm² is 6 m/s, which a depth of 1.8 m gives.
CHOSEN, DEPTH = {"S_B": "10 cm2", "Q": "6 L/s"}, "1.8 m"


@pytest.fixture
def tank(site):
    return Exercise.objects.get(slug="torricelli-tank").current


@pytest.fixture
def at(monkeypatch, settings):
    settings.SESSION_COOKIE_AGE = 10**9

    def at(time):
        monkeypatch.setattr(timezone, "now", lambda: time)

    at(ON_TIME)
    return at


@pytest.fixture
def searches(monkeypatch):
    """The searches that were sent to a worker. Set `error` to have them stopped."""

    class Sent(list):
        error = None

    sent, run = Sent(), VISITORS.run

    def counted(*arguments, **options):
        sent.append(arguments)
        if sent.error:
            raise sent.error
        return run(*arguments, **options)

    monkeypatch.setattr(VISITORS, "run", counted)
    return sent


def depth_of(version):
    return next(one for one in inverses_of(version) if "\n  h:" in one.current.source[-80:])


def test_a_visitor_solves_one_and_keeps_the_work_in_an_account(student, tank):
    student.open(TANK).follow(OFFER)
    assert len(student.page.select(".card")) == 2
    inverse = depth_of(tank)
    student.open(inverse.get_absolute_url(), CHOSEN)
    assert "h" not in student.data
    assert student.answer(h="3.6 m").verdict("h") == "incorrect"
    assert student.answer(h=DEPTH).verdict("h") == "correct"
    assert "1.8" in student.open_correction().text()
    student.sign_up(keep_work="on")
    attempt = Attempt.objects.get(user__username="ada")
    assert (attempt.version, attempt.data) == (inverse.current, CHOSEN)
    assert "(the other way round)" in student.open("/progress/").text()
    with ZipFile(BytesIO(student.client.post("/accounts/data/").getvalue())) as archive:
        texts = [
            json.dumps(json.loads(archive.read(n))) for n in archive.namelist() if ".json" in n
        ]
    assert any(inverse.slug in text and DEPTH in text for text in texts)


def test_an_answer_counts_toward_skills(student, tank):
    student.open(depth_of(tank).get_absolute_url(), CHOSEN).answer(h=DEPTH)
    (work,) = Learner.of(student.response.wsgi_request).works
    assert list(from_answers(work))


def test_it_has_new_numbers_and_leads_back(student, tank):
    student.open(depth_of(tank).get_absolute_url()).follow("New numbers")
    flow, area = (float(student.data[name].split()[0]) for name in ("Q", "S_B"))
    assert student.answer(h=f"{(10 * flow / area) ** 2 / 20:.4g}").verdict("h") == "correct"
    assert not student.page.find("a", string=OFFER)
    student.open(depth_of(tank).get_absolute_url() + "other-way-round/", status=404)
    assert (
        student.open(depth_of(tank).get_absolute_url()).follow("The original exercise").url == TANK
    )


def test_a_version_is_searched_once_and_not_for_its_own_page(student, searches):
    student.open(TANK)
    assert not searches
    first = student.open(LIST).text()
    assert Student().open(LIST).text() == first
    assert len(searches) == 1


def test_a_busy_site_says_so_and_searches_later(student, searches):
    searches.error = Busy(Text.same("Busy."))
    assert "Busy." in student.open(LIST, status=503).text()
    searches.error = None
    assert student.follow("Try again").page.select(".card")


def test_a_search_that_is_too_heavy_is_not_tried_or_offered_again(student, searches):
    searches.error = TooHeavy(Text.same("Too long."))
    assert "cannot be turned round" in student.open(LIST).open(LIST).text()
    assert len(searches) == 1
    assert not student.open(TANK).page.find("a", string=OFFER)


def test_none_is_offered_with_no_installation(student, searches):
    assert not student.open("/exercises/two-sheets/").page.find("a", string=OFFER)
    assert "cannot be turned" in student.open("/exercises/two-sheets/other-way-round/").text()
    assert not searches


def test_no_list_shows_one(teacher, tank):
    slugs = [one.slug for one in inverses_of(tank)]
    for url in ("/", "/?q=other+way+round", "/teach/"):
        page = teacher.open(url).response.content.decode()
        assert not any(slug in page for slug in slugs)


def test_it_follows_the_visibility_of_its_exercise(teacher, other_teacher, student, tank):
    version = published(teacher, tank.source)
    inverse, people = depth_of(version), (teacher, other_teacher, student)
    urls = [
        inverse.get_absolute_url(),
        reverse("inverses", args=[version.exercise.slug]),
        reverse("thumbnail", args=[inverse.slug, inverse.current.digest]),
    ]
    for visibility, admitted in (("private", 1), ("teachers", 2), ("public", 3), ("private", 1)):
        Exercise.objects.filter(pk=version.exercise_id).update(visibility=visibility)
        for url in urls:
            statuses = [person.client.get(url).status_code for person in people]
            assert statuses == [200] * admitted + [404] * (3 - admitted)


def test_a_new_version_keeps_the_inverses_that_it_does_not_change(teacher, tank):
    first = published(teacher, tank.source)
    before = inverses_of(first)
    assert inverses_of(publish(first.exercise, tank.source + "# Read again.\n")) == before
    changed = publish(first.exercise, tank.source.replace("g: 10 m/s2", "g: 9.8 m/s2"))
    assert not set(inverses_of(changed)) & set(before)


def test_it_is_deleted_with_its_exercise_unless_someone_has_worked_on_it(teacher, tank):
    kept, gone = (published(teacher, tank.source) for _ in range(2))
    teacher.open(depth_of(kept).get_absolute_url(), CHOSEN).answer(h=DEPTH)
    assert is_in_use(kept.exercise)
    assert not delete_unless_in_use(kept.exercise)
    unused = depth_of(gone)
    assert delete_unless_in_use(gone.exercise)
    assert not Exercise.objects.filter(pk=unused.pk).exists()
    assert Search.objects.get().version == kept


def test_it_is_paused_with_its_exercise(student, tank, at):
    classroom, url = Classroom(), depth_of(tank).get_absolute_url()
    student.open(url, CHOSEN).answer(h="1 m")
    at(ON_TIME + timedelta(minutes=1))
    assign(classroom, tank)
    assert "set as homework" in student.open(url, CHOSEN, status=403).text()
    student.open(url).follow("New numbers")
    student.open(student.page.find("a", string="Use my own numbers")["href"], status=403)
    classroom.teacher.open(url, CHOSEN)
    at(AFTERWARDS)
    student.open(url, CHOSEN)


def test_numbers_that_could_be_someones_homework_stay_closed(student, tank, at):
    classroom, url = Classroom(), depth_of(tank).get_absolute_url()
    work = Work(classroom.student(), assign(classroom, tank))
    flow = work.datum("S_B") / 10 * sqrt(20 * work.datum("h"))  # in L/s
    data = {"S_B": work.part.data["S_B"], "Q": f"{flow:.3g}"}
    # Even if the site itself had drawn them for this visitor.
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("exercises.practice.pauses._may_be_chosen", lambda *_: False)
        student.open(url, data, status=403)
        student.open(url, data | {"S_B": "3.21 cm2"})
        student.open(url, data | {"Q": f"{1.1 * flow:.3g}"})


def test_a_teacher_saves_one_as_a_draft_which_as_homework_pauses_both(student, tank, at):
    classroom, inverse = Classroom(), depth_of(tank)
    url, teacher = inverse.get_absolute_url(), classroom.teacher
    assert "Save as a draft" not in student.open(url).text()
    submit(teacher.open(url), "form[action$='save-inverse/']")
    draft = Draft.objects.get(exercise__owner=teacher.user)
    assert (draft.source, draft.exercise.visibility) == (inverse.current.source, "private")
    assert teacher.url == reverse("edit", args=[draft.exercise.slug])
    assign(classroom, publish(draft.exercise, draft.source))
    student.open(url, CHOSEN, status=403)
    student.open(TANK, {"h": DEPTH}, status=403)
