from datetime import timedelta
from importlib import import_module

import pytest
from django.apps import apps
from django.utils import timezone

from exercises.courses.models import Member
from exercises.lms import roster_sync
from exercises.lms.models import CourseLink, Seat
from exercises.lms.protocol import services
from exercises.lms.sync_jobs import sync_due
from tests.campus import Comer, tie
from tests.lms import CLAIM, INSTRUCTOR, LEARNER, TEST_USER, VOCABULARY


def listed(name, role=LEARNER, **more):
    names = {"given_name": name.title(), "family_name": "Student"}
    return {"user_id": name, "roles": [role]} | names | more


def sync(classroom, lms, *people, context="fluids"):
    """Press the button, and let the worker pass. Gives the first names of the students."""
    lms.rosters[context] = [listed(one) if isinstance(one, str) else one for one in people]
    link = CourseLink.objects.get(context=context)
    classroom.teacher.post(f"{classroom.lms_url}links/{link.pk}/sync/")
    sync_due(timezone.now())
    classroom.teacher.open(classroom.lms_url)
    students = classroom.course.members.filter(role="student", active=True)
    return sorted(students.values_list("first_name", flat=True))


def test_every_page_is_read_with_one_token(lms, classroom, jets):
    others = [
        listed("henri", INSTRUCTOR),
        listed("claude", INSTRUCTOR),
        listed("parent", f"{VOCABULARY}membership#Mentor"),
        listed("gone", status="Inactive"),
    ]
    cy = listed("cy", "Learner", lis_person_sourcedid="007", email=None)
    assert sync(classroom, lms, "ada", "bob", *others, cy) == ["Ada", "Bob", "Cy"]
    assert (lms.count("/members"), lms.count("/token")) == (4, 2)  # the other is for columns
    assert classroom.course.members.count() == 4
    assert Comer(lms, "cy").launch(jets).member.student_id == "007"
    assert "3 students come from this LMS course" in classroom.teacher.text()


def test_the_worker_reads_it_and_not_the_request(lms, classroom):
    lms.rosters["fluids"] = [listed("ada")]
    assert lms.count("/members") == 0
    for hours, readings in [(0, 1), (5, 1), (7, 2), (24 * 62, 3), (24 * 70, 3)]:
        sync_due(timezone.now() + timedelta(hours=hours))
        assert lms.count("/members") == readings


def test_leavers_are_made_inactive_and_come_back(lms, classroom):
    classroom.student("local")
    sync(classroom, lms, "ada", "bob")
    assert sync(classroom, lms, "ada") == ["Ada", "Local"]
    assert sync(classroom, lms, "ada", listed("bob", given_name="Rob")) == ["Ada", "Local", "Rob"]
    assert classroom.course.members.get(role="teacher").active  # unlisted, but the last


def test_a_teacher_who_left_loses_the_course(lms, classroom, jets):
    claude = Comer(lms, "claude", [INSTRUCTOR]).launch(jets).press("new")
    sync(classroom, lms, listed("henri", INSTRUCTOR))
    claude.open(classroom.url, status=404)


def test_a_teachers_removal_stands(lms, classroom):
    sync(classroom, lms, "ada", "bob")
    Member.objects.filter(first_name="Bob").update(active=False)
    sync(classroom, lms, "ada")
    assert sync(classroom, lms, "ada", "bob") == ["Ada"]


def test_the_teacher_is_told_that_a_leaver_whom_they_put_back_gets_no_marks(lms, classroom):
    sync(classroom, lms, "ada", "bob")
    sync(classroom, lms, "ada")
    assert "marks are not sent" not in classroom.teacher.text()
    Member.objects.filter(first_name="Bob").update(active=True)
    assert sync(classroom, lms, "ada") == ["Ada", "Bob"]
    assert "1 student of this course has not come through an LMS, or has left it" in (
        classroom.teacher.text()
    )


def test_a_student_who_changes_section_stays(lms, classroom):
    tie(lms, classroom, "evening")
    sync(classroom, lms, "ada", "bob")
    sync(classroom, lms, "bob", "cy", context="evening")
    assert sync(classroom, lms, "ada") == ["Ada", "Bob", "Cy"]
    assert sync(classroom, lms, "cy", context="evening") == ["Ada", "Cy"]


def test_someone_who_came_while_it_was_read_has_not_left(lms, jets):
    before = timezone.now()
    ada = Comer(lms).launch(jets)
    seat = Seat.objects.get(member=ada.member)
    roster_sync.unseat(seat.link, seat.pk, listed_at=before)
    assert ada.member.active


def test_a_student_who_may_have_an_account_is_neither_linked_nor_doubled(lms, classroom):
    own = classroom.student("ada", email="ada@example.edu")
    assert sync(classroom, lms, listed("ada", email="ada@example.edu")) == ["Ada"]
    assert not own.user.lms_identities.exists()
    assert "1 more seems to have an account" in classroom.teacher.text()


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((500, {}, b"broken"), "met an error"),
        ((200, {}, b"<html>"), "could not be read"),
        ((200, {}, {"members": [{"roles": []}]}), "could not be read"),
        ((200, {}, {"members": [], "context": {"id": "other"}}), "could not be read"),
        ((200, {"Link": '<?After=1>; rel="next"'}, {"members": []}), "too long"),
    ],
)
def test_a_roster_read_in_part_removes_nobody(lms, classroom, reply, words):
    sync(classroom, lms, "ada", "bob", "cy")
    lms.intercept = lambda request: "After" in request.path and reply
    assert sync(classroom, lms, "ada", "bob", "cy") == ["Ada", "Bob", "Cy"]
    assert words in classroom.teacher.text(".refusal")


def test_an_empty_roster_removes_nobody(lms, classroom):
    sync(classroom, lms, "ada")
    assert sync(classroom, lms) == ["Ada"]
    assert "lists nobody" in classroom.teacher.text(".refusal")


@pytest.mark.parametrize("bound", ["MOST_PAGES", "MOST_ENTRIES"])
def test_a_roster_is_bounded(lms, classroom, monkeypatch, bound):
    monkeypatch.setattr(services, bound, 2)
    assert sync(classroom, lms, *"abcdefgh") == []
    assert lms.count("/members") == 2


def test_a_next_page_elsewhere_is_not_given_the_token(lms, other_lms, classroom):
    reply = 200, {"Link": f"<{other_lms.address}/fluids/members>; rel=next"}, {"members": []}
    lms.intercept = lambda request: "members" in request.path and reply
    sync(classroom, lms)
    assert other_lms.requests == []
    assert other_lms.address in classroom.teacher.text(".refusal")


def test_a_column_is_found_before_anyone_opens_its_activity(lms, classroom, jets):
    lms.line_items.append({"id": lms.column_url("fluids", 9), "resourceId": str(jets.pk)})
    sync(classroom, lms, "ada")
    assert jets.lms_columns.get().url == lms.column_url("fluids", 9)


def test_a_column_is_added_once_for_an_activity_that_has_none(lms, classroom, jets):
    sync(classroom, lms, "ada")
    assert lms.line_items == []
    Comer(lms).launch(jets, graded=False)
    sync_due(timezone.now())
    sync(classroom, lms, "ada")
    (item,) = lms.line_items
    assert (item["label"], item["scoreMaximum"], item["resourceLinkId"]) == ("Jets", 10, "1")
    assert jets.lms_columns.get().url == item["id"]


def test_a_module_item_gets_a_column_that_stands_alone(lms, classroom, jets):
    lms.module_items.add("1")
    Comer(lms).launch(jets, graded=False)
    for _ in range(2):
        sync(classroom, lms, "ada")
    (item,) = lms.line_items
    assert "resourceLinkId" not in item and jets.lms_columns.get().url == item["id"]
    assert not classroom.teacher.page.select(".refusal")


def test_a_refused_column_is_asked_for_again_only_by_the_teacher(lms, classroom, jets):
    Comer(lms).launch(jets, graded=False)
    asked = []

    def refuse(request):
        if request.command == "POST" and "/lineitems" in request.path:
            asked.append(request.body)
            return 403, {}, b"No columns"
        return None

    lms.rosters["fluids"], lms.intercept = [listed("ada")], refuse
    for hours in (0, 1, 7, 14):
        sync_due(timezone.now() + timedelta(hours=hours))
    assert len(asked) == 1
    words = classroom.teacher.open(classroom.lms_url).text()
    assert "would not add a column for it" in words and "Add it there as a graded activity" in words
    lms.intercept = lambda request: None
    sync(classroom, lms, "ada")
    assert jets.lms_columns.exists()


def test_the_test_student_is_neither_listed_nor_let_in(lms, classroom, jets):
    roles = [LEARNER, TEST_USER]
    assert sync(classroom, lms, "ada", listed("test", roles=roles)) == ["Ada"]
    assert "Leave the student view" in Comer(lms, "test", roles).launch(jets, 403).text()
    assert classroom.course.members.count() == 2


@pytest.mark.parametrize(
    "variable", ["$Person.sourcedId", "$Canvas.user.sisSourceId", "${User.id}"]
)
def test_a_variables_name_is_no_student_number(lms, classroom, jets, variable):
    sync(
        classroom, lms, listed("ada", lis_person_sourcedid=variable, email="$Person.email.primary")
    )
    bob = Comer(lms, "bob").launch(jets, claims={CLAIM + "lis": {"person_sourcedid": variable}})
    assert bob.url == jets.get_absolute_url()
    assert set(classroom.course.members.values_list("student_id", "email")) == {("", "")}


def test_a_whole_name_does_not_replace_one_in_two_parts(lms, classroom, jets):
    sync(classroom, lms, "ada")
    assert str(Comer(lms).launch(jets, claims={"name": "Ada S."}).member) == "Ada Student"
    assert str(Comer(lms, "bob").launch(jets, claims={"name": "Bob S."}).member) == "Bob S."


def test_the_upgrade_empties_the_variables_that_were_stored(lms, classroom):
    sync(classroom, lms, "ada", listed("bob", lis_person_sourcedid="007"))
    Member.objects.filter(first_name="Ada").update(student_id="$Person.sourcedId")
    migration = import_module("exercises.lms.migrations.0003_registration_and_refusals")
    migration.clear_variables(apps, None)
    assert set(Member.objects.values_list("student_id", flat=True)) == {"", "007"}
