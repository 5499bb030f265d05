"""Timed tests. The main sitting runs from minute 0 to 90, and the test lasts 60."""

from datetime import timedelta

import pytest
from django.urls import reverse

from exercises.catalog.models import Exercise
from exercises.courses.enrolment import enrol
from exercises.courses.models import Member, Role
from exercises.gradebook.question_export import rows_by_question
from exercises.gradebook.table import table_of
from exercises.homework import assignments, hand_ins
from exercises.homework.course_copies import repeat
from exercises.homework.models import Assignment, Paper, Submission
from exercises.homework.personal_data import describe
from exercises.homework.submissions import Closed
from exercises.homework.timed import clocks, pools
from exercises.homework.timed.invigilation import rooms_of
from exercises.homework.timetable import Timetable
from exercises.practice.models import Pause
from tests.course import signed_in
from tests.forms import submit
from tests.gradebook import results_url
from tests.homework import AFTERWARDS, ON_TIME, OPENS, Work, assign, begin, published, set_test
from tests.marking import EXPLAINED_JET
from tests.student import Student

SECOND = timedelta(seconds=1)


def minute(number):
    return ON_TIME + timedelta(minutes=number)


def local(classroom, number):
    return f"{minute(number).astimezone(classroom.course.zone):%Y-%m-%dT%H:%M}"


def page(test, name=""):
    return test.get_absolute_url() + name


def sitting_for(test, whom, start, end, **more):
    end = minute(end)
    assignments.extend(test, whom, end, end, opens_at=minute(start), now=ON_TIME, **more)


def end_of(person):
    return Paper.objects.get(member=person.member).due_at


@pytest.fixture
def test(classroom):
    return set_test(classroom)


@pytest.fixture
def pooled(classroom, test):
    """JET for everyone, and one of three more copies of it, at 5 points."""
    more = [assignments.add_item(test, published(classroom.teacher), n) for n in (1, 2, 3)]
    pools.set_pool(test, more, 1, 5)
    return test


def test_a_teacher_makes_a_test(classroom):
    teacher = classroom.teacher.open(classroom.url).follow("New timed test")
    form = {"title": "Test", "opens_at": local(classroom, 10), "corrections": "at_closing"}
    submit(teacher, **form, due_at=local(classroom, 5), duration="0")
    assert "must end after it starts" in teacher.text() and not Assignment.objects.exists()
    submit(teacher, **form, due_at=local(classroom, 70), duration="45")
    made = Assignment.objects.get()
    assert (made.duration, made.closes_at, made.tries) == (45, minute(70), None)
    assert not (made.gives_feedback_at_once or made.hints)
    assert teacher.follow("Dates and rules").page.select_one("#id_duration")["value"] == "45"


@pytest.mark.parametrize(
    ("start", "extra", "end"), [(0, 0, 60), (30, 0, 90), (50, 0, 90), (10, 25, 85), (50, 50, 120)]
)
def test_the_clock_ends_at_the_duration_or_the_sittings_end(test, ada, start, extra, end):
    ada.member.extra_time = extra
    begin(ada, test, minute(start))
    begin(ada, test, minute(start + 5))  # as from another device
    work = Work(ada, test).type(minute(end), v="1")
    with pytest.raises(Closed):
        work.type(minute(end) + SECOND, v="2")
    assert end_of(ada) == minute(end)


def test_nothing_is_seen_or_taken_before_beginning(classroom, ada, clock):
    test = set_test(classroom, room_code="Blue 42")
    item = page(test, f"exercises/{test.items.get().pk}/")
    clock(minute(-1))
    assert "not under way" in ada.post(page(test, "begin/"), {"code": "blue42"}).text()
    clock(minute(40))
    assert "Ready to begin" in ada.open("/courses/").text()
    text = ada.open(item).text()
    assert "you have 50 min" in text and "A jet" not in text and "Blue" not in text
    assert "not the room code" in submit(ada, "#begin", code="red").text()
    ada.post(page(test, "hand-in/"))
    assert not Paper.objects.exclude(started_at=None, handed_in_at=None).exists()
    assert "A jet" in submit(ada, "#begin", code=" blue42 ").text()
    assert ada.open(item).text("[role=timer]") == "50:00"


def test_room_codes_cannot_be_tried_without_end(classroom, ada, settings):
    settings.RATE_FACTOR = 1
    url = page(set_test(classroom, room_code="4821"), "begin/")
    assert 429 in {ada.client.post(url, {"code": code}).status_code for code in range(45)}


def test_saved_text_follows_the_student_and_is_marked_when_time_is_up(test, ada, clock):
    begin(ada, test)
    work = Work(ada, test)
    work.type(minute(59), v=work.v, Q="123456")
    phone = Student().sign_in("ada")
    assert phone.open(work.part.get_absolute_url()).typed("Q") == "123456"
    hand_ins.mark_closed(Paper.objects.all(), now=minute(60))
    assert not Submission.objects.exists()
    hand_ins.mark_closed(Paper.objects.all(), now=minute(60) + SECOND)
    assert (work.points, work.paper.is_late) == (6, False)


def test_nothing_is_released_until_the_last_clock_has_stopped(classroom, test, ada, clock):
    bob, absent = classroom.student("bob", group="B"), classroom.student("eve")
    sitting_for(test, classroom.group("B"), 200, 260)
    bob.member.extra_time = 50
    begin(ada, test)
    work = Work(ada, test)
    work.answer(v=work.v)
    receipt = hand_ins.hand_in(work.paper.pk, now=minute(1)).get_absolute_url()
    with pytest.raises(Closed):
        begin(bob, test, minute(10))
    begin(bob, test, minute(200))

    def seen():
        part = work.part.get_absolute_url()
        item = page(test, f"exercises/{work.part.item_id}/")
        return [
            "12 / 20" in ada.open(classroom.url).text().replace("\xa0", " "),
            "A jet" in ada.open(page(test)).text(),
            "A jet" in ada.open(receipt).text(),
            ada.open(part).url == part,
            ada.open(part + "correction/").url == part + "correction/",
            bool(describe(ada.user)[0]["exercises"]),
            "A tank is" in absent.open(item).text(),
        ]

    for now in (100, 290):
        clock(minute(now))
        assert not any(seen())
    clock(minute(290) + SECOND)
    assert all(seen())


def test_a_sitting_of_ones_own_comes_before_a_groups_and_has_its_code(classroom, test):
    bob = classroom.student("bob", group="B")
    sitting_for(test, classroom.group("B"), 200, 260)
    classroom.teacher.open(page(test, "extensions/"))
    times = {"opens_at": local(classroom, -30), "due_at": local(classroom, 20)}
    submit(
        classroom.teacher, "form.stacked", whom=f"student-{bob.member.pk}", room_code="X", **times
    )
    assert test.extensions.count() == 1 and "ready to begin" in classroom.teacher.text()
    classroom.teacher.confirm()
    with pytest.raises(clocks.WrongCode):
        begin(bob, test)
    assert clocks.begin(bob.member, test, "x", now=ON_TIME).due_at == minute(20)


def test_handing_in_ends_the_test_until_minutes_give_it_back(classroom, test, ada, clock):
    begin(ada, test)
    work = Work(ada, test).type(v="1")
    ada.post(page(test, "hand-in/"))
    with pytest.raises(Closed):
        work.type(minute(1), v="2")
    ada.open("/learn/")
    form = {"whom": f"student-{ada.member.pk}", "minutes": 5}
    classroom.teacher.post(page(test, "invigilate/"), form).confirm()
    ada.open("/learn/", status=403)
    assert end_of(ada) == minute(65)
    ada.post(page(test, "hand-in/"))  # with nothing changed
    ada.open("/learn/")


def test_the_invigilator_sees_the_room_and_adds_minutes_for_all(classroom, test, clock):
    names = ("here", "gone", "done", "late", "over")
    here, gone, done, _, over = (classroom.student(name) for name in names)
    begin(over, test)
    for student in (here, gone, done):
        begin(student, test, minute(20))
    clock(minute(62))
    done.post(page(test, "hand-in/"))
    assert here.client.post(page(test, "clock/"))["Countdown"].startswith("1080.000")
    teacher = classroom.teacher.open(page(test, "invigilate/"))
    rows = teacher.page.select(".seats tbody tr")
    assert {row.th.text.split()[0]: row.td.text for row in rows} == {
        "Here": "Connected",
        "Gone": "Not connected",
        "Done": "Handed in",
        "Late": "Not begun",
        "Over": "Time is up",
    }
    submit(teacher, whom="everyone", minutes=15)
    assert end_of(here) == minute(80) and "3 students" in teacher.text("#summary")
    teacher.confirm()
    assert [end_of(one) for one in (here, gone, done, over)] == [*map(minute, (95, 95, 80, 75))]
    assert Timetable(test).last_closing == minute(95) == Pause.objects.get().ends_at


def test_an_assistant_invigilates_their_own_groups(classroom, test, ada):
    bob, helper = classroom.student("bob", group="B"), signed_in("helper")
    enrol(classroom.course, helper.user, Role.ASSISTANT).assisted_groups.add(classroom.group("B"))
    for student in (ada, bob):
        begin(student, test)
    assert "Ada" not in helper.open(page(test, "invigilate/")).text()
    submit(helper, whom=f"student-{ada.member.pk}", minutes=5)
    submit(helper, whom="everyone", minutes=10).confirm()
    assert (end_of(ada), end_of(bob)) == (minute(60), minute(70))


def test_extra_time_moves_a_running_clock_and_no_past_one(classroom, test, ada):
    past = set_test(classroom, opens=OPENS)
    ended, running = begin(ada, past, OPENS), begin(ada, test)
    form = {"student": f"student-{ada.member.pk}", "per_cent": 33}
    classroom.teacher.post(classroom.url + "extra-time/", form).confirm()
    assert Paper.objects.get(pk=ended.pk).due_at == OPENS + timedelta(hours=1)
    assert Paper.objects.get(pk=running.pk).due_at == minute(79) + 48 * SECOND


def test_a_shorter_duration_stops_clocks_now_and_makes_nothing_late(classroom, test, ada, clock):
    begin(ada, test)
    work = Work(ada, test)
    work.answer(minute(40), v=work.v)
    clock(minute(45))
    form = {"title": "Test", "opens_at": local(classroom, 0), "due_at": local(classroom, 90)}
    form |= {"corrections": "at_closing", "duration": 30}
    classroom.teacher.post(page(test, "rules/"), form).confirm()
    hand_ins.close(work.paper.pk, now=minute(46))
    assert (end_of(ada), work.points, work.paper.is_late) == (minute(45), 6, False)


def test_a_change_of_group_does_not_stop_a_clock(classroom, test, ada):
    sitting_for(test, classroom.group("B"), 200, 260)
    begin(ada, test)
    ada.member.group = classroom.group("B")
    ada.member.save()
    hand_ins.bring_up_to_date(Paper.objects.all(), now=minute(1))
    Work(ada, test).type(minute(2), v="1")
    assert end_of(ada) == minute(60)


def test_the_rest_of_the_site_is_closed_while_the_clock_runs(classroom, test, ada, clock):
    day = timedelta(days=1)
    old = assign(classroom, due_at=OPENS + day, closes_at=OPENS + day)
    corrected = Work(ada, old).answer(OPENS, v="1").part.url("correction")
    current = Work(ada, assign(classroom)).part
    pages = [
        "/", "/?q=siphon", "/learn/", "/explore/", "/exam/", reverse("progress"),
        reverse("exercise", args=["torricelli-tank"]),
        reverse("inverses", args=["torricelli-tank"]),
        reverse("lesson", args=["flow-rate"]), reverse("explorer", args=["siphon"]),
        old.get_absolute_url(), corrected, current.get_absolute_url(),
    ]  # fmt: skip
    begin(ada, test)
    for url in pages:
        assert ada.open(url, status=403).follow("Back to the test").url == page(test)
    ada.post(current.url("hint", key="v", number=1), status=403)
    ada.post(current.url("check", key="v"), {"answer-v": "1"}, status=403)
    assert ada.client.post(current.url("keep"), {"answer-v": "1"}).status_code == 302
    ada.open(reverse("formula-sheet"))
    Assignment.objects.update(offers_formulas=False)
    ada.open(reverse("formula-sheet"), status=403)
    classroom.student("bob").open("/learn/")
    clock(minute(60) + SECOND)
    for url in pages:
        ada.open(url)


def test_visitors_lose_the_tests_exercises_during_a_sitting(classroom, clock):
    set_test(classroom, Exercise.objects.get(slug="torricelli-tank").current, opens=minute(10))
    urls = [reverse(name, args=["torricelli-tank"]) for name in ("exercise", "new-numbers")]
    for now, status in [(9, 200), (11, 403), (101, 200)]:
        clock(minute(now))
        for url in urls:
            Student().open(url, status=status)


def test_each_student_draws_from_the_pool_and_is_marked_on_that(classroom, pooled, clock):
    students = [classroom.student(f"s{number}") for number in range(16)]
    draws = [begin(one, pooled).drawn for one in students]
    assert {len(one) for one in draws} == {1} and len({one[0] for one in draws}) > 1
    first, items = students[0], list(pooled.items.all())
    rank = [item.pk for item in items].index(draws[0][0])
    other = next(item for item in items[1:] if item != items[rank])
    assert len(first.open(page(pooled)).page.select("#exercises li")) == 2
    first.open(page(pooled, f"exercises/{other.pk}/"), status=404)
    work = Work(first, pooled, rank)
    work.answer(v=work.v, Q=work.Q)

    clock(minute(100))
    table = table_of(classroom.course, now=minute(100))
    row = next(row for row in rows_by_question(table, None) if "s0" in row)
    pool = [(3, 2) if item == items[rank] else (None, None) for item in items[1:]]
    assert row[-11:-1] == [0, 0, *(points for pair in pool for points in pair), 5, 6.67]
    marked = reverse("marked-paper", args=[classroom.course.pk, pooled.pk, first.member.pk])
    assert classroom.teacher.open(marked).text().count("A jet") == 2
    classroom.teacher.post(marked, {"target": f"question-{other.pk}-v", "points": 1}, status=404)


def test_a_pool_keeps_equal_points(classroom, pooled, ada):
    teacher, item = classroom.teacher, pooled.items.last()
    teacher.post(page(pooled, f"exercises/{item.pk}/change/"), {"points": "8"})
    void = reverse("void-questions", args=[classroom.course.pk, item.pk])
    teacher.post(void, {"void": "v"})
    assert "must keep one question" in teacher.post(void, {"void": "Q"}).text()
    assert [one.out_of for one in pooled.items.all()] == [10, 8, 8, 8] and pooled.out_of == 18
    assert pooled.items.last().worth == {"v": 0, "Q": 8}


def test_the_pool_is_chosen_until_someone_begins(classroom, pooled, ada):
    teacher, keys = classroom.teacher, [item.pk for item in pooled.items.all()]
    url, form = page(pooled, "pool/"), {"items": keys, "points": "2,5"}
    assert "Tick more exercises" in teacher.post(url, form | {"size": 4}).text()
    assert "Points in all: 5." in teacher.post(url, form | {"size": 2}).text()
    assert len(teacher.open(page(pooled, "trial/")).page.select("#exercises li")) == 2
    assert len(begin(ada, pooled).drawn) == 2
    assert "cannot change" in teacher.post(url, form | {"size": 1}).text()
    assert (
        "out of the pool"
        in teacher.post(page(pooled, f"exercises/{keys[0]}/change/"), {"remove": ""}).text()
    )


def test_a_repeated_test_keeps_its_pool_and_sittings(classroom, pooled):
    sitting_for(pooled, classroom.group("B"), 200, 260, room_code="B")
    (copy,) = repeat(pooled, 1, 1, keeps_groups=True, publishes=False)
    sitting = copy.extensions.get()
    assert (copy.duration, copy.out_of) == (60, 15)
    assert (sitting.opens_at, sitting.room_code) == (minute(200) + timedelta(weeks=1), "B")


def test_a_room_is_named_by_the_group_whose_sitting_it_is(classroom, test):
    lab = classroom.course.groups.create(name="Lab 2", grouping=2)
    classroom.student("ada", group="A")
    Member.objects.filter(pk=classroom.student("bob", group="A").member.pk).update(second_group=lab)
    sitting_for(test, lab, 100, 190)
    rooms = rooms_of(test, classroom.course.members.filter(role=Role.STUDENT), ON_TIME)
    assert [room.groups for room in rooms] == [[], ["Lab 2"]]


def test_a_clock_is_not_shown_as_an_extension(classroom, test, ada):
    begin(ada, test, minute(5))
    assert "Extension" not in classroom.teacher.open(results_url(test)).text(".papers")


@pytest.mark.parametrize(("now", "is_warned"), [(70, False), (95, True)])
def test_reopening_warns_of_marks_only_if_they_were_out(
    classroom, test, ada, clock, now, is_warned
):
    begin(ada, test)
    clock(minute(now))
    form = {"whom": f"student-{ada.member.pk}", "minutes": 45}
    preview = classroom.teacher.post(page(test, "invigilate/"), form).text()
    assert "1 student" in preview
    assert ("may already have seen" in preview) == is_warned


def test_a_finished_test_no_longer_explains_its_clock(classroom, ada, clock):
    test = set_test(classroom, corrections="held")
    begin(ada, test)
    assert "Your clock starts" in ada.open(page(test)).text()
    clock(minute(91))
    assert "Your clock starts" not in ada.open(page(test)).text()
    assert "Your teacher will decide when the correction comes out." in ada.text()


def test_a_teacher_is_told_of_earlier_corrections_that_give_work_away(classroom):
    jet, explained = published(classroom.teacher), published(classroom.teacher, EXPLAINED_JET)
    assign(classroom, jet, title="Numbers")
    assign(classroom, explained, title="Words")
    assign(classroom, explained, title="Never shown", published=False)
    later = {"due_at": AFTERWARDS, "closes_at": AFTERWARDS}

    def named(assignment):
        found = classroom.teacher.open(page(assignment)).page.select("#earlier-uses a")
        return [link.text for link in found]

    assert named(set_test(classroom, jet, opens=AFTERWARDS)) == ["Numbers"]
    assert named(assign(classroom, explained, **later)) == ["Words"]
    assert named(assign(classroom, jet, **later)) == []


def test_a_student_who_has_sat_it_gets_no_later_sitting(classroom, test, ada, clock):
    begin(ada, test)
    clock(minute(100))
    times = {"opens_at": local(classroom, 200), "due_at": local(classroom, 290)}
    classroom.teacher.post(page(test, "sittings/"), {"whom": f"student-{ada.member.pk}"} | times)
    assert "nobody begins twice" in classroom.teacher.text() and not test.extensions.exists()
