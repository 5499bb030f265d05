"""What an assistant sees and does. tests/test_every_route.py has the routes closed to them."""

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.courses import personal_data, succession
from exercises.courses.models import Member
from exercises.homework import assignments
from hydraulics_site.accounts.rights import Change
from tests.course import signed_in
from tests.homework import AFTERWARDS, CLOSES, DUE, LATE, ON_TIME, Work, assign
from tests.student import words

IN_MAY = {"due_at": "2031-05-01T12:00"}


class Team:
    """Tim assists tutorial A and lab L. Ada is in A, Lea in B and L, Bob in B, Noa in none."""

    def __init__(self, room):
        self.room, self.teacher = room, room.teacher
        self.ada, self.bob = room.student("ada", "A"), room.student("bob", "B")
        self.lea, self.noa = room.student("lea", "B", lab="L"), room.student("noa")
        self.tim = room.assistant("tim", "A", "L")
        self.assignment = assign(room, late_penalty=50)
        self.home = self.assignment.get_absolute_url()
        self.results = f"{room.url}gradebook/{self.assignment.pk}/"
        self.adas, self.bobs = Work(self.ada, self.assignment), Work(self.bob, self.assignment)
        self.adas.answer(LATE, v=self.adas.v)
        self.bobs.answer(v=self.bobs.v, Q=self.bobs.Q)

    def add(self, person, *groups):
        form = {"user": person.user.pk, "groups": [self.room.group(one).pk for one in groups]}
        return self.teacher.post(f"{self.room.url}assistants/", form)

    def change(self, person, **form):
        return self.teacher.post(f"{self.room.url}assistants/{person.member.pk}/", form)


@pytest.fixture
def team(room, settings, monkeypatch):
    settings.SESSION_COOKIE_AGE = 10**9
    monkeypatch.setattr(timezone, "now", lambda: AFTERWARDS)
    room.teacher.client.force_login(room.teacher.user)
    return Team(room)


def names_in(person):
    text = person.response.content.decode()
    return [name for name in ("Ada", "Bob", "Lea", "Noa", "Tim") if re.search(rf"\b{name}\b", text)]


def test_results_and_their_statistics_cover_their_own_groups(team):
    assert names_in(team.tim.open(f"{team.room.url}gradebook/")) == ["Ada", "Lea"]
    assert names_in(team.tim.open(team.results)) == ["Ada", "Lea"]
    # Six points of ten, halved for lateness. Bob's 20 would raise the mean.
    assert "started: 1 of 2. Mean of final marks: 6 / 20" in team.tim.text("#summary")
    assert "started: 2 of 4. Mean of final marks: 13 / 20" in team.teacher.open(team.results).text()
    for kind in ("csv-en", "questions-csv-fr", "moodle-username", "canvas"):
        assert names_in(team.tim.open(f"{team.room.url}gradebook/export/{kind}/")) == ["Ada", "Lea"]
    assert names_in(team.tim.open(f"{team.results}{team.ada.member.pk}/")) == ["Ada", "Lea"]
    team.tim.open(team.results, {"group": team.room.group("B").pk}, status=404)


def test_skills_cover_their_own_groups(team):
    tank = assign(team.room, Exercise.objects.get(slug="torricelli-tank").current)
    for student in (team.ada, team.bob, team.noa):
        Work(student, tank).answer(v_B="0.1")
    for person, count in ((team.tim, "1"), (team.teacher, "3")):
        seen = re.findall(r"Struggling: \d of (\d)", person.open(f"{team.room.url}skills/").text())
        assert set(seen) == {count}


def test_an_export_leaves_out_a_number_that_a_student_of_another_group_shares(team):
    Member.objects.filter(first_name__in=["Ada", "Bob"]).update(student_id="7")
    Member.objects.filter(first_name="Lea").update(student_id="8")
    assert names_in(team.tim.open(f"{team.room.url}gradebook/export/moodle-number/")) == ["Lea"]


def test_they_mark_a_student_only_while_that_one_is_in_their_group(team):
    paper, mark = f"{team.results}{team.ada.member.pk}/", {"target": "whole-paper", "points": "9"}
    team.tim.post(paper, mark)
    team.tim.post(f"{team.results}{team.bob.member.pk}/", mark, status=404)
    assert (team.adas.points, team.bobs.points) == (9, 10)
    team.change(team.tim, groups=[team.room.group("B").pk])
    team.tim.open(paper, status=404)
    team.tim.open(team.adas.part.get_absolute_url(), status=404)
    team.tim.open(team.bobs.part.get_absolute_url())
    team.change(team.tim)
    assert names_in(team.tim.open(team.results)) == []
    assert "once a teacher has given you a group" in team.tim.open(team.room.url).text()


def test_a_removed_student_or_assistant_is_out_of_reach(team):
    Member.objects.filter(pk=team.ada.member.pk).update(active=False)
    team.tim.open(team.adas.part.get_absolute_url(), status=404)
    team.tim.open(f"{team.results}{team.ada.member.pk}/", status=404)
    Member.objects.filter(pk=team.ada.member.pk).update(active=True)
    team.change(team.tim, remove="")
    team.tim.open(team.adas.part.get_absolute_url(), status=404)
    team.tim.open(team.room.url, status=404)
    team.add(team.tim, "A")
    team.tim.open(team.adas.part.get_absolute_url())


def test_an_extension_is_previewed_without_the_names_of_other_groups(team):
    url = f"{team.home}extensions/"
    for whom in (f"student-{team.bob.member.pk}", f"group-{team.room.group('B').pk}"):
        assert "Select a valid choice" in team.tim.post(url, IN_MAY | {"whom": whom}).text()
    team.tim.post(url, IN_MAY | {"whom": f"student-{team.ada.member.pk}"})
    assert names_in(team.tim) == ["Ada", "Lea"]
    assert "2 students outside your groups" in team.tim.text("#effects")  # lose the correction
    assert team.adas.points == 3
    team.tim.confirm()
    assert team.adas.points == 6


def test_they_withdraw_neither_another_groups_extension_nor_a_groups_opening(team):
    assignments.extend(team.assignment, team.bob.member, CLOSES, CLOSES, now=ON_TIME)
    dates = {"opens_at": DUE - timedelta(days=3), "due_at": DUE, "closes_at": CLOSES}
    team.assignment.extensions.create(group=team.room.group("L"), **dates)
    assert "Bob" not in team.tim.open(f"{team.home}extensions/").text()
    for one in team.assignment.extensions.all():
        team.tim.post(f"{team.home}extensions/{one.pk}/withdraw/", status=404)
    assert team.assignment.extensions.count() == 2


def test_an_assistants_trial_is_no_students_paper(team):
    trial = Work(team.tim, team.assignment)
    trial.answer(AFTERWARDS, v=trial.v)
    assert (trial.points, trial.paper.is_late) == (6, False)
    assert "This is your trial" in team.tim.open(f"{team.home}trial/").text()
    assert "started: 2 of 4" in team.teacher.open(team.results).text()
    assert "tim" not in team.teacher.open(f"{team.room.url}people/").text("#students")
    team.teacher.open(f"{team.results}{team.tim.member.pk}/", status=404)
    team.room.assistant("una", "A").open(trial.part.get_absolute_url(), status=404)
    assert "Jets" not in team.tim.open("/").text()


def test_no_link_on_their_pages_is_closed_to_them(team):
    to_open, seen = [team.room.url], set()
    while to_open:
        team.tim.open(to_open.pop())
        links = {link["href"].partition("#")[0] for link in team.tim.page.select("main a[href]")}
        new = {link for link in links if link.startswith(team.room.url) and "/export/" not in link}
        to_open += new - seen
        seen |= new
    assert {team.results, f"{team.home}extensions/", f"{team.home}trial/"} <= seen


def test_a_student_becomes_an_assistant_and_back_through_the_preview(team):
    assert "assistant of the course" in team.add(team.ada, "B").text("#effects")
    team.ada.open(team.results, status=404)
    assert "ada" not in team.teacher.confirm().text("#teachers").lower()
    assert "Ada Student" in team.teacher.text("#assistants")
    assert names_in(team.ada.open(team.results)) == ["Bob", "Lea"]
    team.adas.answer(AFTERWARDS, Q="1")  # scores the paper as a trial, with no late penalty
    assert team.adas.points == 6
    rows = team.change(team.ada, study="").page.select(".marks-moved tbody tr")
    assert ["6 / 20" in words(row) for row in rows] == [True]
    team.teacher.confirm()
    assert team.adas.points == 3
    team.ada.open(team.results, status=404)


def test_a_co_teacher_can_be_made_an_assistant_but_not_a_stranger_or_oneself(team):
    for person in (signed_in("zoe"), team.teacher):
        assert "Select a valid choice" in team.add(person).text()
    claude = team.room.co_teacher()
    team.add(claude, "A")
    claude.open(f"{team.room.url}settings/", status=404)
    assert names_in(claude.open(team.results)) == ["Ada"]
    team.teacher.post(f"{team.room.url}teachers/", {"teacher": claude.user.pk})
    claude.open(f"{team.room.url}settings/")


def test_the_course_that_made_an_account_cannot_reset_it_once_it_assists(room, other_room):
    ada = room.student("ada", made_account=True)
    assert ada.member.can_be_reset
    other_room.course.members.create(user=ada.user, role="assistant")
    assert not ada.member.can_be_reset


def test_a_demotion_ends_their_place_and_the_download_has_their_groups(room):
    room.group("A")
    tim = room.assistant("tim", "A")
    assert personal_data.describe(tim.user)[0]["assisted_groups"] == ["A"]
    assert list(succession.follow_rights(Change.DEMOTE, tim.user, room.teacher.user))
    tim.open(room.url, status=404)
