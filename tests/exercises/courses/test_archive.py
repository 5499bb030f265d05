"""Archiving a course, bringing it back, and deleting it."""

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.courses import archive
from exercises.courses.enrolment import enrol
from exercises.courses.models import Course
from exercises.homework import attachments, hand_ins
from hydraulics_site.accounts.models import User
from tests.class_lists import ADA, BLAISE, choosing, import_rows, slips
from tests.course import signed_in
from tests.forms import filled, submit
from tests.homework import ON_TIME, Work, assign
from tests.student import Student
from tests.test_every_route import WHO, is_refusal, routes, stored, world  # noqa: F401 (a fixture)

STILL_POSTED_TO = {"archive-course", "unarchive-course", "delete-course", "copy-course"}


def archived(room):
    return submit(room.teacher.open(f"{room.url}archive/"))


@pytest.mark.parametrize("person", ["teacher", "student"])
def test_an_archived_course_takes_no_form_and_still_opens(world, person):  # noqa: F811
    of_the_course = {
        route: world.url(route, names)
        for route, names in routes()
        if "course_id" in names and person in WHO[route] and route not in STILL_POSTED_TO
    }

    def opening():
        replies = {route: world.request(person, "get", url) for route, url in of_the_course.items()}
        return {route for route, (reply, _) in replies.items() if not is_refusal(reply)}

    opened = opening()
    Course.objects.update(archived_at=ON_TIME)
    world.stored = stored()
    for route, url in of_the_course.items():
        reply, has_changed = world.request(person, "post", url)
        assert reply.status_code in (403, 405) and not has_changed, route
    assert "assignment" in opened and opening() == opened


def test_it_leaves_the_lists_and_comes_back(room):
    ada = room.student()
    room.teacher.open(f"{room.url}archive/")
    assert room.teacher.open("/courses/").text("#courses").startswith("Hydraulics")
    for person in (archived(room), ada):
        assert "Hydraulics" not in str(person.open("/courses/").page.select("#courses"))
        assert "archived" in person.follow("Archived courses (1)").follow("Hydraulics").text(
            "#archived"
        )
    assert not ada.page.select("#archived form")
    ada.post(f"{room.url}unarchive/", status=404)
    assert "not saved" in room.teacher.post(f"{room.url}groups/", {"name": "A"}, status=403).text()

    assert not submit(room.teacher, "#archived form").confirm().page.select("#archived")
    assert "in the course read-only: the course is archived" in ada.open(room.url).text("#notices")
    room.teacher.post(f"{room.url}groups/", {"name": "B"})
    assert [group.name for group in room.course.groups.all()] == ["B"]
    assert "Hydraulics" in ada.open("/courses/").text("#courses")


def test_the_preview_names_the_assignments_that_are_still_open(room):
    assign(room)
    assign(room, title="Draft", published=False)
    effects = room.teacher.open(f"{room.url}archive/").text()
    assert "“Jets” closes on Thu 17 April 2031, 23:59 CEST, but will take no more" in effects
    assert "Draft" not in effects


def test_open_homework_leaves_the_agenda_and_takes_no_answer(room):
    ada = room.student()
    work = Work(ada, assign(room, opens_at=timezone.now()))
    check = ada.open(work.part.get_absolute_url()).button("v", ".check")
    assert "Jets" in ada.open("/courses/").text("#due")
    archived(room)
    assert not ada.open("/courses/").page.select("#due")
    ada.client.post(check, {"answer-v": f"{work.v:.5g}"})
    assert work.points is None
    assert submit(room.teacher.open(room.url), "#archived form").page.select("#archived")
    room.teacher.confirm()
    ada.client.post(check, {"answer-v": f"{work.v:.5g}"})
    assert work.points == pytest.approx(6)


def test_nobody_joins_it_but_a_listed_student_can_still_get_in_to_read(room):
    import_rows(room, ADA)
    [link], eve = slips(room), signed_in("eve")
    form = filled(eve.open(f"/courses/join/{room.course.join_code}/"), "form.stacked")
    archived(room)
    assert "archived" in eve.post(form[0], form[1] | {"first_name": "E", "last_name": "V"}).text()
    assert "archived" in eve.post(link, {"use_account": ""}).text("#objection")
    assert not eve.user.memberships.exists()
    assert Student().post(link, choosing()).open(room.url).url == room.url


def test_it_can_be_copied_for_next_year(room):
    assign(room)
    archived(room).post(f"{room.url}copy/", {"name": "Next", "weeks": 52})
    copy = Course.objects.get(name="Next")
    assert (copy.archived_at, copy.assignments.count()) == (None, 1)


@pytest.mark.parametrize("is_archived", [True, False])
def test_deleting_shows_what_goes_offers_the_marks_and_spares_the_rest(
    room, other_room, is_archived
):
    jets, ada = assign(room), room.student("countess")
    work = Work(ada, jets)
    work.answer(v=work.v)
    Work(room.student("idle", active=False), jets)
    for name in ("a.pdf", "b.pdf"):
        file = SimpleUploadedFile(name, b"%PDF-1.7" + name.encode())
        attachments.attach(work.paper.pk, file, now=ON_TIME)
    hand_ins.hand_in(work.paper.pk, now=ON_TIME)
    import_rows(room, ADA, BLAISE, "Henry,Darcy,,44,TD2\n")
    used, _, unused = slips(room)  # Lovelace, Darcy, Pascal
    Student().post(used, choosing())
    enrol(other_room.course, User.objects.get(username="henry.darcy"))
    if is_archived:
        archive.set_archived(room.course, True, now=timezone.now())

    henri = room.teacher.open(f"{room.url}delete/")
    assert [count.text for count in henri.page.select("#contents strong")] == list("151121")
    export = henri.client.get(henri.page.select("#exports a")[2]["href"]).content.decode()
    assert "Countess" in export and "12" in export
    assert "not the name" in submit(henri, "#deletion", name="Pumps").text()
    form = filled(henri, "#deletion", name=" hydraulics")
    assert henri.post(*form).url == henri.post(*form).url == "/courses/"

    assert Course.objects.get() == other_room.course
    assert not any(model.objects.exists() for model in apps.get_app_config("homework").get_models())
    students = set(User.objects.filter(is_teacher=False).values_list("username", flat=True))
    assert students == {"countess", "idle", "ada.lovelace", "henry.darcy"}
    assert Exercise.objects.filter(owner=henri.user).exists()
    Student().open(unused, status=410)
    ada.open(room.url, status=404)
