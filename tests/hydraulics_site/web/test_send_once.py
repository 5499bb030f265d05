"""A form that is sent twice is carried out once, and both copies land on the same page."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from datetime import timedelta
from http.cookiejar import CookieJar

import pytest
from django.apps import apps
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError, transaction
from django.test import Client
from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.courses.models import Course
from hydraulics_site.accounts.models import Invitation, User
from hydraulics_site.environment import ASSETS
from hydraulics_site.jobs.cleanup import clear_expired
from hydraulics_site.models import SentForm
from hydraulics_site.web import send_once
from tests.authoring import DROP, drafted
from tests.class_lists import ADA, choosing, import_rows, slips
from tests.course import Classroom
from tests.forms import filled, hidden_fields, submit
from tests.homework import Work, assign
from tests.queries import verbs_sent
from tests.remote import Remote
from tests.server import query, running
from tests.student import PASSWORD, TANK, Student
from tests.teacher import Teacher
from tests.test_every_route import WHO, routes, world  # noqa: F401 (a fixture)

COURSE = {"name": "Fluids", "time_zone": "UTC", "scale": "20"}
ACCOUNT = {"username": "ada", "password1": PASSWORD, "password2": PASSWORD}
RULES = {
    "title": "Jets",
    "opens_at": "2031-01-10T08:00",
    "due_at": "2031-04-15T23:59",
    "feedback": "at_once",
    "corrections": "at_closing",
}


def row_counts():
    models = set(apps.get_models()) - {SentForm, Session}
    return {model._meta.label: model._base_manager.count() for model in models}


def strict(person):
    """With the CSRF check that the test client leaves out."""
    cookies, person.client = person.client.cookies, Client(enforce_csrf_checks=True)
    person.client.cookies = cookies
    return person


def test_every_form_that_posts_to_this_site_has_the_tag():
    lacking = []
    for path in sorted((ASSETS / "templates").rglob("*.html")):
        for form in re.findall(r'<form[^>]*method="post".*?</form>', path.read_text(), re.S | re.I):
            if "{% csrf_token %}" not in form and '"accounts/fields.html"' not in form:
                lacking.append(path.relative_to(ASSETS / "templates").as_posix())
    assert lacking == ["lms/reply.html"]  # it posts to the LMS


@pytest.mark.slow
def test_no_route_creates_anything_for_a_second_copy(world):  # noqa: F811
    """A view that answers with a page, and forgets `carried_out`, fails here."""
    typed = world.form | COURSE | RULES | {"weeks": "52", "starter": "siphon", "last_name": "Weir"}
    typed |= {"exercise": "pitot-tube", "points": "5"}
    creating, faults = set(), []
    for route, names in routes():
        name = next((n for n in ("teacher", "student", "administrator") if n in WHO[route]), None)
        if name is None or route == "sign-out":
            continue
        person = world.people["student" if route == "hand-in" else name]
        form = filled(person.open("/accounts/"), **typed)[1]
        with transaction.atomic():
            counts, replies = [row_counts()], []
            for _ in range(2):
                reply = person.client.post(world.url(route, names), form)
                replies.append((reply.status_code, reply.get("Location")))
                counts.append(row_counts())
            transaction.set_rollback(True)
        if counts[1] != counts[2] or replies[0] != replies[1]:
            faults.append((route, replies))
        if any(counts[1][model] > count for model, count in counts[0].items()):
            creating.add(route)
    assert faults == []
    expected = """new-course copy-course new-assignment new-exercise copy-exercise teachers
        site-account course-add-student course-add-group"""
    assert creating >= set(expected.split())


def test_the_second_copy_lands_where_the_first_did(teacher):
    form = filled(strict(teacher).open("/courses/new/"), **COURSE)
    first, second = (teacher.post(*form).url for _ in range(2))
    assert first == second == f"/courses/{Course.objects.get().pk}/people/"


def test_the_same_words_on_a_new_page_make_another(teacher):
    for _ in range(2):
        submit(teacher.open("/courses/new/"), **COURSE)
    assert Course.objects.count() == 2


def test_other_words_on_the_same_page_make_another(teacher):
    url, form = filled(teacher.open("/courses/new/"), **COURSE)
    teacher.post(url, form).post(url, form | {"name": "Pumps"})
    assert Course.objects.count() == 2


def test_a_program_may_use_one_token_for_many_posts(teacher):
    url, form = filled(strict(teacher).open("/courses/new/"), **COURSE)
    del form["once"]
    teacher.post(url, form).post(url, form)
    assert Course.objects.count() == 2


def test_files_are_told_apart_by_their_contents(teacher):
    url, form = filled(teacher.open("/teach/import/"))
    for source in (DROP, DROP, DROP.replace("falling", "rolling")):
        teacher.post(url, form | {"files": SimpleUploadedFile("drop.yaml", source.encode())})
    sources = Exercise.objects.filter(owner=teacher.user).values_list("draft__source", flat=True)
    assert sorted("rolling" in source for source in sources) == [False, True]


def test_the_editors_copy_is_made_once(teacher):
    url = f"/teach/edit/{drafted(teacher, DROP).slug}/"
    change = json.dumps({"source": DROP, "revision": 1, "as_copy": True})
    form = filled(teacher.open(url), "#language-switch", change=change)[1]
    first, second = (teacher.client.post(f"{url}save/", form).json() for _ in range(2))
    assert first == second and Exercise.objects.filter(owner=teacher.user).count() == 2


def test_a_preview_is_made_afresh_and_its_confirmation_goes_through(site):
    administrator = Teacher("daniel", is_superuser=True)
    url, form = filled(administrator.open("/accounts/erase/"), "form.stacked", username="henri")
    assert "No account" in administrator.post(url, form).text()
    henri = Teacher().user
    assert "Erase the account henri?" in administrator.post(url, form).text()
    for _ in range(2):
        administrator.post(url, form | {"confirmed": henri.pk})
        assert "henri is erased" in administrator.text()


@pytest.mark.parametrize("first_reply_arrives", [True, False])
@pytest.mark.parametrize("way_in", ["sign-up", "activation"])
def test_a_form_that_signs_in_does_so_from_either_copy(site, way_in, first_reply_arrives):
    ada = strict(Student())
    if way_in == "sign-up":
        form = filled(ada.open("/accounts/sign-up/"), **ACCOUNT)
    else:
        import_rows(room := Classroom(), ADA)
        form = filled(ada.open(slips(room)[0]), "form.stacked", **choosing())
    before = deepcopy(ada.client.cookies)
    landing = ada.post(*form).url
    if not first_reply_arrives:
        ada.client.cookies = before
    assert ada.post(*form).url == landing
    assert ada.is_signed_in and User.objects.filter(is_teacher=False).count() == 1
    submit(ada, "#language-switch", language="fr")  # its CSRF cookie came too


def test_a_link_is_shown_again_to_its_maker_alone_and_is_not_stored_in_clear(site):
    administrator = Teacher("daniel", is_superuser=True)
    form = filled(administrator.open("/accounts/teachers/"))
    first, second = (
        administrator.post(*form).page.select_one("#invitation-link")["value"] for _ in range(2)
    )
    assert first == second and Invitation.objects.count() == 1
    assert first.split("/")[-2] not in SentForm.objects.get().reply
    assert administrator.sign_out().post(*form).url.startswith("/accounts/sign-in/")


def test_a_download_is_made_anew_when_asked_for_later(site, monkeypatch):
    import_rows(room := Classroom(), ADA)
    form = filled(room.teacher.open(f"{room.url}people/links/"), "[value=download]")
    links = room.course.members.get(role="student").user.password_links
    first, second = (room.teacher.client.post(*form).content for _ in range(2))
    assert first == second and links.count() == 1
    later = timezone.now() + timedelta(minutes=1)
    monkeypatch.setattr(timezone, "now", lambda: later)
    room.teacher.client.post(*form)
    assert links.count() == 2


def test_a_form_that_met_an_outage_can_be_sent_again(teacher, monkeypatch):
    def fail(*args, **kwargs):
        raise OperationalError

    form = filled(teacher.open("/courses/new/"), **COURSE)
    with monkeypatch.context() as patch:
        patch.setattr("exercises.courses.views.membership.create_course", fail)
        teacher.post(*form, status=503)
    teacher.post(*form)
    assert Course.objects.count() == 1


def test_a_copy_takes_over_from_a_process_that_died(teacher, monkeypatch):
    form, clock = filled(teacher.open("/courses/new/"), **COURSE), [timezone.now()]
    teacher.post(*form)
    Course.objects.all().delete()
    SentForm.objects.update(reply="", expires_at=clock[0] + timedelta(seconds=45))
    monkeypatch.setattr(timezone, "now", lambda: clock[-1])
    monkeypatch.setattr(
        send_once.time, "sleep", lambda _: clock.append(clock[-1] + timedelta(seconds=10))
    )
    teacher.post(*form)
    assert (len(clock) - 1, Course.objects.count()) == (5, 1)


def test_replies_are_forgotten_after_a_day(teacher):
    submit(teacher.open("/courses/new/"), **COURSE)
    for hours, left in ((23, 1), (25, 0)):
        clear_expired(timezone.now() + timedelta(hours=hours))
        assert SentForm.objects.count() == left


@pytest.mark.parametrize("where", ["practice", "homework"])
def test_answering_costs_no_query(site, where):
    room, now = Classroom(), timezone.now()
    ada = room.student()
    part = Work(ada, assign(room, opens_at=now)).part
    url, key = (TANK, "v_B") if where == "practice" else (part.get_absolute_url(), "v")
    ada.open(url).answer(**{key: "1 m/s"})
    form, sent = hidden_fields(ada.page.select_one("#answers")), []
    assert "once" in form
    for fields, speed in ((form, 2), ({k: v for k, v in form.items() if k != "once"}, 3)):
        with verbs_sent() as verbs:
            ada.client.post(ada.button(key, ".check"), fields | {f"answer-{key}": f"{speed} m/s"})
        sent.append(verbs)
    assert sent[0] == sent[1] and not SentForm.objects.exists()


def test_parallel_copies_in_two_processes_make_one_course(tmp_path):
    def send(_):
        copy = Remote(server.address, cookies=jar).open("/courses/new/", form)
        return copy.status, copy.response.url

    with running(tmp_path, "--workers", "2") as server:
        teacher, join = Remote(server.address, cookies=(jar := CookieJar())), server.setup_link
        join = join.removeprefix(server.address)
        teacher.open(join).post(join, ACCOUNT).open("/courses/new/")
        form = hidden_fields(teacher.page.select_one("main form")) | COURSE
        with ThreadPoolExecutor(8) as pool:
            [(status, landing)] = set(pool.map(send, range(8)))
    assert status == 200 and landing.endswith("/people/")
    assert query(tmp_path, "SELECT count(*) FROM courses_course") == [(1,)]
