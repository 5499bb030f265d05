from django.utils import timezone

from exercises.courses import assistants
from exercises.courses.models import Member
from exercises.lms.models import CourseLink, Platform
from exercises.lms.sync_jobs import sync_due
from tests.campus import Comer
from tests.lms import INSTRUCTOR, LEARNER, VOCABULARY

# As Canvas's doc/api/canvas_roles.md has them.
ASSISTANT = [INSTRUCTOR, f"{VOCABULARY}membership/Instructor#TeachingAssistant"]


def read_roster(lms, **roles):
    people = {"henri": [INSTRUCTOR]} | roles
    lms.rosters["fluids"] = [{"user_id": name, "roles": held} for name, held in people.items()]
    CourseLink.objects.update(due_at=timezone.now())
    sync_due(timezone.now())


def test_a_new_link_makes_an_assistant_who_is_no_teacher_of_the_site(lms, classroom, jets):
    Platform.objects.update(makes_teachers=True)
    tim = Comer(lms, "tim", ASSISTANT).launch(jets).press("new")
    assert (tim.member.role, tim.member.user.is_teacher) == ("assistant", False)
    assert tim.url == jets.get_absolute_url()
    tim.open(classroom.lms_url, status=404)
    assert "must open it once" in tim.launch(context="untied", status=403).text()


def test_an_earlier_link_goes_on_making_teachers(lms, jets):
    CourseLink.objects.update(maps_assistants=False)
    tim = Comer(lms, "tim", ASSISTANT).launch(jets).press("new")
    read_roster(lms, tim=ASSISTANT)
    assert tim.member.teaches


def test_a_student_who_assists_for_a_while_gets_both_groups_back(lms, classroom, jets):
    ada = Comer(lms).launch(jets)
    groups = {"group": classroom.group("TD"), "second_group": classroom.group("Lab", 2)}
    Member.objects.filter(pk=ada.member.pk).update(**groups)
    read_roster(lms, ada=ASSISTANT)
    assert (ada.member.role, ada.member.group_names) == ("assistant", "")
    assert ada.launch(jets, roles=[INSTRUCTOR]).member.teaches
    assert ada.launch(jets, roles=ASSISTANT).member.assists
    assert ada.launch(jets, roles=[LEARNER]).member.studies
    assert ada.member.group_names == "TD, Lab"


def test_a_roster_removes_an_assistant_but_does_not_promote_them(lms, classroom, jets):
    tim = Comer(lms, "tim", ASSISTANT).launch(jets).press("new")
    tim.member.assisted_groups.add(classroom.group("TD"))
    read_roster(lms, tim=[INSTRUCTOR])
    assert tim.member.assists
    read_roster(lms)
    tim.open(classroom.url, status=404)
    read_roster(lms, tim=ASSISTANT)
    assert "Your groups: TD" in tim.open(classroom.url).text()


def test_an_assistant_made_here_stays_one_whatever_the_lms_goes_on_saying(lms, classroom, jets):
    claude, ada = Comer(lms, "claude", [INSTRUCTOR]).launch(jets).press("new"), Comer(lms)
    for one in (claude, ada.launch(jets)):
        assistants.add(classroom.course, one.member.user, [])
    read_roster(lms, claude=[LEARNER], ada=[LEARNER])
    assert [one.launch(jets).member.role for one in (claude, ada)] == ["assistant"] * 2
    claude.member.lms_seats.all().delete()  # as when the course is tied again
    assert claude.launch(jets).member.assists
