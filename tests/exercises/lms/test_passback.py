"""JET is out of 10: its speed is worth 6 and its flow 4."""

from datetime import timedelta

import pytest

from exercises.homework import assignments, hand_ins, papers
from exercises.homework.models import Assignment, Paper
from exercises.homework.timed import clocks, pools
from exercises.lms import scheduler
from exercises.lms.models import AccessToken, Platform, Score
from exercises.lms.passback import pass_back, queue_changes
from exercises.lms.protocol import services
from exercises.marking import rubrics
from exercises.marking.models import RubricItem
from exercises.marking.questions import Question
from tests.campus import Comer, tie
from tests.homework import AFTERWARDS, CLOSES, ON_TIME, Work, assign, begin, published, set_test
from tests.lms import INSTRUCTOR, LEARNER
from tests.marking import EXPLAINED_JET
from tests.queries import verbs_sent
from tests.teacher import Teacher

MINUTE = timedelta(minutes=1)


def work_of(lms, assignment, name="ada", **click):
    return Work(Comer(lms, name).launch(assignment, **click), assignment)


def six_points(lms, assignment, name="ada", **click):
    work = work_of(lms, assignment, name, **click)
    return work.answer(v=work.v)


def mark_by_hand(paper, points):
    paper.manual_marks.create(points=points, out_of=10, by="Henri", made_at=ON_TIME)
    papers.rescore(paper.pk)


def failing(status, body=b""):
    return lambda request: "/scores" in request.path and (status, {}, body)


def test_a_mark_is_sent_once_by_the_worker(lms, jets):
    six_points(lms, jets)
    assert not Score.objects.exists() and lms.count("/scores") == 0
    pass_back(ON_TIME)
    pass_back(AFTERWARDS)
    (score,) = lms.scores
    assert lms.marks() == {"ada": (6, 10)}
    assert (score["activityProgress"], score["gradingProgress"]) == ("Completed", "FullyGraded")
    assert score["submission"] == {"submittedAt": "2031-04-14T21:59:00.000+00:00"}


def test_a_zero_is_sent_and_work_not_started_is_not(lms, jets):
    work_of(lms, jets, "wrong").answer(v="999")
    work_of(lms, jets, "looked")
    Comer(lms, "came").launch(jets)
    pass_back(AFTERWARDS)
    assert lms.marks() == {"wrong": (0, 10)}


def test_drafts_wait_until_closing_has_marked_them(lms, jets):
    work = work_of(lms, jets)
    assert work.type(v=work.v).points == 0
    pass_back(ON_TIME)
    pass_back(AFTERWARDS)
    assert lms.scores == []
    hand_ins.bring_up_to_date(Paper.objects.all(), now=AFTERWARDS)
    pass_back(AFTERWARDS)
    assert lms.marks() == {"ada": (6, 10)}


def test_every_change_is_sent_again_with_a_later_timestamp(lms, jets):
    work = six_points(lms, jets)
    changes = [
        lambda: None,
        lambda: work.answer(Q=work.Q),
        lambda: mark_by_hand(work.paper, 7.5),
        lambda: assignments.set_points(jets.items.get(), 20),
    ]
    for change in changes:
        change()
        pass_back(ON_TIME)
    sent = [(score["scoreGiven"], score["scoreMaximum"]) for score in lms.scores]
    assert sent == [(6, 10), (10, 10), (7.5, 10), (15, 20)]
    assert lms.count("/token") == 1


def test_a_new_total_is_sent_though_the_points_are_the_same(lms, jets):
    six_points(lms, jets)
    pass_back(ON_TIME)
    jets.items.update(voided={"Q": {"by": "Henri", "at": ON_TIME.isoformat()}})
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": (6, 6)}


def test_a_mark_that_is_taken_back_is_cleared_once(lms, jets):
    paper = work_of(lms, jets).paper
    for points in (4, None, None):
        mark_by_hand(paper, points)
        pass_back(ON_TIME)
    assert [score.get("scoreGiven") for score in lms.scores] == [4, None]


def test_a_withheld_mark_waits_for_its_own_students_closing(lms, jets):
    Assignment.objects.update(feedback="after_closing")
    six_points(lms, jets)
    later = CLOSES + timedelta(days=7)
    assignments.extend(jets, six_points(lms, jets, "bob").paper.member, later, later, now=ON_TIME)
    for now, names in [(CLOSES, []), (AFTERWARDS, ["ada"]), (later + MINUTE, ["ada", "bob"])]:
        pass_back(now)
        assert sorted(lms.marks()) == names


def test_a_tests_marks_wait_for_the_last_clock_and_are_out_of_one_draw(lms, classroom, jets):
    test = set_test(classroom)
    assignments.add_item(test, published(classroom.teacher), 10)
    pools.set_pool(test, test.items.all(), 1, 10)
    ada, bob = (Comer(lms, name).launch(test) for name in ("ada", "bob"))
    rank = [item.pk for item in test.items.all()].index(*begin(ada, test).drawn)
    work = Work(ada, test, rank)
    work.answer(v=work.v)
    clocks.add_minutes(test, [begin(bob, test)], 60, now=ON_TIME)
    for minutes, marks in [(61, {}), (119, {}), (121, {"ada": (6, 10)})]:
        pass_back(ON_TIME + minutes * MINUTE)
        assert lms.marks() == marks


def test_a_queued_mark_that_is_then_withheld_waits_too(lms, jets):
    six_points(lms, jets)
    queue_changes(ON_TIME)
    Assignment.objects.update(feedback="after_closing")
    pass_back(ON_TIME)
    assert lms.scores == []
    pass_back(AFTERWARDS)
    assert lms.marks() == {"ada": (6, 10)}


def test_trials_and_students_from_elsewhere_are_not_sent(lms, classroom, jets):
    Comer(lms).launch(jets)
    for person in (classroom.teacher, classroom.student("local")):
        Work(person, jets).answer(v="1")
    pass_back(AFTERWARDS)
    assert lms.count("/scores") == 0


def test_the_trial_of_a_teacher_who_becomes_a_student_is_not_sent(lms, jets):
    claude = Comer(lms, "claude", [INSTRUCTOR]).launch(jets).press("new")
    Work(claude, jets).answer(at=jets.opens_at, v="1")
    assert not claude.launch(jets, roles=[LEARNER]).member.teaches
    pass_back(ON_TIME)
    assert lms.count("/scores") == 0


def test_a_mark_goes_to_its_own_assignment_in_its_own_lms_course(lms, classroom, jets):
    tie(lms, classroom, "evening")
    pumps = assign(classroom, jets.items.get().version, 5, opens_at=jets.opens_at)
    six_points(lms, jets)
    six_points(lms, pumps, resource="2")
    six_points(lms, jets, "bob", context="evening", resource="3")
    pass_back(ON_TIME)
    assert [lms.marks(column) for column in "123"] == [
        {"ada": (6, 10)},
        {"ada": (3, 5)},
        {"bob": (6, 10)},
    ]
    assert lms.count("/scores") == 3


def test_a_failure_backs_off_and_then_sends_the_latest_mark(lms, jets):
    work = six_points(lms, jets)
    lms.intercept, tried = failing(500), []
    for minute in range(16):
        before = lms.count("/scores")
        pass_back(ON_TIME + minute * MINUTE)
        tried += [minute] * (lms.count("/scores") - before)
    assert tried == [0, 1, 3, 7, 15]
    work.answer(Q=work.Q)
    lms.intercept = lambda request: None
    pass_back(ON_TIME + 31 * MINUTE)
    assert [score["scoreGiven"] for score in lms.scores] == [10]


def test_a_mark_that_may_have_been_taken_is_put_right(lms, jets):
    paper = six_points(lms, jets).paper
    pass_back(ON_TIME)
    mark_by_hand(paper, 9)
    lms.intercept = failing(504)
    pass_back(ON_TIME)
    mark_by_hand(paper, None)
    lms.intercept = lambda request: None
    pass_back(ON_TIME + MINUTE)
    assert [score["scoreGiven"] for score in lms.scores] == [6, 6]


def test_the_teacher_sees_what_failed_and_retries(lms, classroom, jets):
    six_points(lms, jets)
    lms.intercept = failing(422, b"No such <b>student</b>\0")
    pass_back(ON_TIME)
    teacher = classroom.teacher.open(classroom.url).follow("LMS")
    assert "Ada · Jets The LMS refused. (422" in teacher.text("#failed")
    assert "No such <b>student</b>" in teacher.text("#failed")
    assert "Le LMS a refusé" in teacher.speak("fr").text("#failed")
    lms.intercept = lambda request: None
    teacher.speak("en").post(teacher.page.select_one("#failed form")["action"])
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": (6, 10)}
    assert "Sent: 1 · waiting: 0 · failed: 0" in teacher.open(classroom.lms_url).text()


def test_a_column_can_be_stopped_and_sent_again(lms, classroom, jets):
    six_points(lms, jets)
    pass_back(ON_TIME)
    url = f"{classroom.lms_url}columns/{jets.lms_columns.get().pk}/"
    classroom.teacher.post(url, {"stop": ""})
    six_points(lms, jets, "bob")
    pass_back(ON_TIME)
    assert len(lms.scores) == 1
    classroom.teacher.post(url, {"start": ""})
    pass_back(ON_TIME)
    assert sorted(score["userId"] for score in lms.scores) == ["ada", "ada", "bob"]


def test_a_dead_platform_costs_one_call_and_starves_no_other(lms, other_lms, classroom, jets):
    tie(other_lms, classroom)
    for name in ("ada", "bob", "cy"):
        six_points(other_lms, jets, name)
    six_points(lms, jets, "dan")
    other_lms.intercept = failing(503)
    pass_back(ON_TIME)
    assert (other_lms.count("/scores"), lms.marks()) == (1, {"dan": (6, 10)})
    assert "3 marks could not be sent" in classroom.teacher.open(classroom.lms_url).text()
    other_lms.intercept = lambda request: None
    pass_back(ON_TIME + MINUTE)
    assert len(other_lms.marks()) == 3


@pytest.mark.parametrize("status", [400, 504])
def test_one_column_that_fails_holds_up_no_other(lms, classroom, jets, status):
    pumps = assign(classroom, jets.items.get().version, opens_at=jets.opens_at)
    for name in ("ada", "bob", "cy"):
        six_points(lms, jets, name)
    queue_changes(ON_TIME - MINUTE)
    six_points(lms, pumps, resource="2")
    lms.intercept = lambda request: "/1/scores" in request.path and (status, {}, b"")
    pass_back(ON_TIME)
    pass_back(ON_TIME + MINUTE)
    assert lms.marks("2") == {"ada": (6, 10)}


def test_a_student_whose_mark_times_out_holds_up_no_classmate(lms, jets):
    for name in ("ada", "bob", "cy"):
        six_points(lms, jets, name)
    lms.intercept = lambda request: '"ada"' in request.body and (504, {}, b"")
    pass_back(ON_TIME)
    pass_back(ON_TIME + MINUTE)
    assert lms.marks() == {"bob": (6, 10), "cy": (6, 10)}


def test_the_sites_own_error_is_shown_and_backs_off_too(lms, classroom, jets, monkeypatch):
    six_points(lms, jets)
    with monkeypatch.context() as patch:
        patch.setattr(services, "send_score", lambda *parts, **named: 1 / 0)
        pass_back(ON_TIME)
        pass_back(ON_TIME + MINUTE)
    assert "This site met an error" in classroom.teacher.open(classroom.lms_url).text("#failed")
    pass_back(ON_TIME + 2 * MINUTE)
    assert lms.marks() == {}
    pass_back(ON_TIME + 3 * MINUTE)
    assert lms.marks() == {"ada": (6, 10)}


def test_a_long_queue_is_sent_over_several_turns(lms, jets, monkeypatch):
    monkeypatch.setattr(scheduler, "MOST_A_TURN", 2)
    for name in ("ada", "bob", "cy"):
        six_points(lms, jets, name)
    for count in (2, 3):
        pass_back(ON_TIME)
        assert len(lms.scores) == count


def test_marks_wait_for_a_platform_out_of_service(lms, jets):
    six_points(lms, jets)
    for enabled in (False, True):
        Platform.objects.update(enabled=enabled)
        pass_back(ON_TIME)
        assert bool(lms.scores) == enabled


@pytest.mark.parametrize("has_expired", [True, False])
def test_an_expired_or_revoked_token_is_replaced(lms, jets, has_expired):
    work = six_points(lms, jets)
    pass_back(ON_TIME)
    if has_expired:
        AccessToken.objects.update(expires_at=jets.opens_at)
    else:
        lms.use_key("second")
    work.answer(Q=work.Q)
    pass_back(ON_TIME)
    assert (lms.marks(), lms.count("/token")) == ({"ada": (10, 10)}, 2)


def test_a_scan_that_finds_nothing_is_three_reads(lms, jets):
    for name in ("ada", "bob", "cy"):
        six_points(lms, jets, name)
    pass_back(ON_TIME)
    with verbs_sent() as verbs:
        queue_changes(ON_TIME)
    assert verbs == ["SELECT"] * 3


def test_a_written_answer_is_sent_as_zero_then_follows_its_rubric(lms, jets):
    assignments.add_item(jets, published(Teacher("author"), EXPLAINED_JET), 10)
    work = Work(Comer(lms, "ada").launch(jets), jets, rank=1)
    work.answer(v=work.v, why="It empties.")
    pass_back(ON_TIME)
    asked, teacher = Question(work.part.item, "why"), jets.course.members.get(role="teacher")
    as_seen = {"seen": 0, "terms": rubrics.terms_of(rubrics.rubric_of(asked), asked), "answers": 1}
    half = RubricItem(share=0.5, comment="The level falls.")
    when = {"by": teacher, "now": ON_TIME}
    rubrics.assess(asked, work.paper.member, rubrics.Choice(), new_item=half, **as_seen, **when)
    pass_back(ON_TIME)
    item, whole = RubricItem.objects.get(), RubricItem(share=1, comment="The level falls.")
    rubrics.change_item(asked, item.pk, whole, terms=rubrics.terms_of(item, asked), **when)
    pass_back(ON_TIME)
    assert [score["scoreGiven"] for score in lms.scores] == [3, 5.5, 8]
