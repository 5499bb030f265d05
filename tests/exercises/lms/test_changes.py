"""What changes in the LMS during a term: an activity's assignment, and people's roles."""

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.courses import activation_links
from exercises.courses.models import Member
from exercises.homework.models import Paper
from exercises.lms.models import Column, Identity
from exercises.lms.passback import pass_back, set_stopped
from tests.campus import Comer
from tests.course import Classroom
from tests.exercises.lms.test_passback import MINUTE, failing, six_points, work_of
from tests.exercises.lms.test_roster import listed, sync
from tests.homework import ON_TIME, assign
from tests.lms import INSTRUCTOR, LEARNER
from tests.student import Student
from tests.teacher import Teacher

HENRI = listed("henri", INSTRUCTOR)
CLEARED = (None, None)


@pytest.fixture
def pumps(classroom, jets):
    return assign(classroom, jets.items.get().version, 5, opens_at=jets.opens_at)


def list_column(lms, assignment):
    lms.line_items[:] = [{"id": lms.column_url("fluids", "1"), "resourceId": str(assignment.pk)}]


@pytest.mark.parametrize("who", ["student", "maker"])
def test_a_teachers_link_is_judged_again_when_roles_change(lms, classroom, jets, who):
    other = Classroom(Teacher("mallory"), name="Other")
    sam = other.student("sam", made_account=True)
    [slip] = activation_links.make_slips(
        other.member, [sam.member], "/accounts/reset/", now=timezone.now()
    )
    assert Student().client.get(slip.link).status_code == 200
    if who == "student":
        Comer(lms, "sam", [INSTRUCTOR]).launch(jets).prove("sam")
    else:
        Member.objects.filter(pk=other.member.pk).update(role="student")
    assert Student().client.get(slip.link).status_code in (404, 410)


def test_a_column_follows_its_activity_there_and_back(lms, classroom, jets, pumps):
    list_column(lms, jets)  # and never changed
    six_points(lms, jets)
    six_points(lms, jets, "bob")
    pass_back(ON_TIME)
    six_points(lms, pumps, "bob")
    sync(classroom, lms, HENRI, "ada", "bob")
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": CLEARED, "bob": (3, 5)}
    classroom.instructor.launch(jets)
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": (6, 10), "bob": (6, 10)}


def test_a_column_follows_before_any_launch(lms, classroom, jets, pumps):
    six_points(lms, jets)
    pass_back(ON_TIME)
    bob = work_of(lms, jets, "bob")
    list_column(lms, pumps)
    sync(classroom, lms, HENRI, "ada", "bob")
    bob.answer(v=bob.v)
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": CLEARED}
    assert Column.objects.get().assignment == pumps
    assert "Sent: 0 · waiting: 0 · failed: 0" in classroom.teacher.open(classroom.lms_url).text()


def test_a_clearing_that_waited_does_not_wipe_the_new_mark(lms, classroom, jets, pumps):
    six_points(lms, jets)
    six_points(lms, jets, "bob")
    pass_back(ON_TIME)
    set_stopped(Column.objects.get(), True)
    classroom.instructor.launch(pumps)
    pass_back(ON_TIME)
    assert len(lms.scores) == 2
    set_stopped(Column.objects.get(), False)
    lms.intercept = failing(500)
    pass_back(ON_TIME)
    lms.intercept = lambda request: None
    six_points(lms, pumps)
    pass_back(ON_TIME)
    pass_back(ON_TIME + MINUTE)
    assert lms.marks() == {"ada": (3, 5), "bob": CLEARED}


@pytest.mark.parametrize("goes_on", [False, True])
def test_a_student_listed_as_a_teacher_for_a_while_loses_nothing(lms, classroom, jets, goes_on):
    work = work_of(lms, jets)
    work.answer(at=timezone.now() - timedelta(hours=1), v=work.v)
    ada = Member.objects.filter(pk=work.paper.member_id)
    ada.update(group=classroom.group("G"))
    assert sync(classroom, lms, HENRI, listed("ada", INSTRUCTOR)) == []
    if goes_on:
        Paper.objects.update(worked_at=timezone.now())
    assert sync(classroom, lms, HENRI, "ada") == ["Ada"]
    pass_back(ON_TIME)
    assert (lms.marks(), ada.get().group.name) == ({"ada": (6, 10)}, "G")


def test_only_a_launch_or_leaving_ends_a_role_that_a_launch_gave(lms, classroom, jets):
    tom = Comer(lms, "tom", [INSTRUCTOR]).launch(jets).press("new")
    assert sync(classroom, lms, HENRI, "tom") == [] and tom.member.teaches
    assert not tom.launch(jets, roles=[LEARNER]).member.teaches
    assert tom.launch(jets).member.teaches
    sync(classroom, lms, HENRI)
    assert not tom.member.active
    assert sync(classroom, lms, HENRI, "tom") == ["Tom"]


def test_cutting_a_link_ends_that_accounts_sessions(lms, classroom, jets):
    ada, bob = Comer(lms).launch(jets), Comer(lms, "bob").launch(jets)
    root = Teacher("root", is_superuser=True)
    root.post(f"/lms/identities/{Identity.objects.get(subject='ada').pk}/forget/")
    assert [one.client.get(classroom.url).status_code for one in (ada, bob)] == [302, 200]
