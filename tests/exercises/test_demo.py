import re

from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.courses.models import Course
from exercises.demo import sample_course as demo
from exercises.gradebook.insight import insight_of
from exercises.gradebook.regrades import plan_for
from exercises.gradebook.table import sorted_students, table_of
from hydraulics_site.accounts.models import User
from tests.course import signed_in
from tests.gradebook import gradebook_url
from tests.student import Student


def printed_accounts(capsys):
    assert demo.print_demo() == 0
    return dict(re.findall(r"^  (demo\S+) +(\S+)", capsys.readouterr().out, re.MULTILINE))


def test_it_makes_a_term_that_its_printed_passwords_open(site, capsys):
    accounts = printed_accounts(capsys)
    assert len(set(accounts.values())) == User.objects.count() == 21
    assert all(User.objects.get(username=name).check_password(p) for name, p in accounts.items())
    assert not any(user.is_superuser or user.is_staff for user in User.objects.all())
    course, now = Course.objects.get(), timezone.now()
    teacher = Student().sign_in("demo-teacher", accounts["demo-teacher"])
    teacher.open(gradebook_url(course)).follow("Marking").follow("Start marking")
    assert len(teacher.page.select("[name=ticked]")) == 3
    assert "between which two points" in teacher.open(f"/courses/{course.pk}/messages/").text()
    assert Exercise.objects.filter(title__en="Torricelli’s tank").count() == 1

    table = table_of(course, now=now)
    closed, tested, still_open = zip(*(row.cells for row in table.rows), strict=True)
    assert {cell.state for cell in closed} == {"final", "not_started"}
    assert {cell.state for cell in still_open} == {"in_progress", "not_started"}
    assert [cell.awaits_marking for cell in tested] == [True] * 19 + [False]
    assert [one.weight for one in course.categories.all()] == [40, 60]
    assert sum(cell.is_late for cell in closed) == 1
    past = table.columns[0].assignment
    extended = past.papers.get(member=past.extensions.get().member)
    assert extended.worked_at > past.closes_at and not extended.is_late
    assert len(insight_of(past, sorted_students(course), "en").mistakes) >= 3
    item = past.items.first()
    assert plan_for(item, item.version.exercise.current, "en", now).ups


def test_it_takes_no_account_and_can_be_run_again(site, capsys, monkeypatch):
    monkeypatch.setattr(demo, "_NAMES", demo._NAMES[:4])  # a small class is quicker
    monkeypatch.setattr(demo, "_ABSENT", 3)
    signed_in("demo-teacher")
    first = printed_accounts(capsys)
    users = list(User.objects.order_by("pk").values())
    second = printed_accounts(capsys)
    assert "demo-teacher" not in first | second and not first.keys() & second.keys()
    assert list(User.objects.order_by("pk").values())[: len(users)] == users
    assert not User.objects.get(username="demo-teacher").memberships.exists()
