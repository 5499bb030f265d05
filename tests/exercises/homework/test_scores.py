from datetime import timedelta

import pytest

from exercises.catalog.permanent import PermanentRowError
from exercises.homework import assignments, hand_ins
from exercises.homework.models import Marking, Paper, Submission
from exercises.homework.submissions import Closed
from tests.homework import AFTERWARDS, CLOSES, DUE, LATE, ON_TIME, OPENS, Work, assign

SECOND = timedelta(seconds=1)
WITHHELD = {"feedback": "after_closing"}


def close_papers(now=AFTERWARDS):
    hand_ins.bring_up_to_date(Paper.objects.all(), now=now)


def test_a_paper_that_was_only_opened_is_not_started_and_a_wrong_one_is_zero(classroom, ada):
    work = Work(ada, assign(classroom))
    assert work.points is None
    assert work.answer(v="999").points == 0


@pytest.mark.parametrize("rules", [{}, WITHHELD])
def test_a_late_penalty_touches_only_what_was_gained_late(classroom, ada, rules):
    work = Work(ada, assign(classroom, late_penalty=50, **rules))
    assert work.answer(v=work.v, Q="999").points == 6
    assert not work.paper.is_late
    assert work.answer(LATE, Q=work.Q).points == 8
    assert work.paper.is_late


@pytest.mark.parametrize(
    ("at", "points"),
    [(DUE, 6), (DUE + 59.999 * SECOND, 6), (DUE + 60 * SECOND, 3), (CLOSES + 59.999 * SECOND, 3)],
)
def test_a_deadline_includes_its_whole_minute(classroom, ada, at, points):
    work = Work(ada, assign(classroom, late_penalty=50))
    assert work.answer(at, v=work.v).points == points


@pytest.mark.parametrize("at", [OPENS - SECOND, CLOSES + 60 * SECOND])
def test_nothing_is_taken_before_opening_or_after_closing(classroom, ada, at):
    work = Work(ada, assign(classroom))
    with pytest.raises(Closed):
        work.answer(at, v=work.v)
    assert not Submission.objects.exists()


def test_credit_that_a_late_change_to_an_earlier_answer_brings_is_late(classroom, ada):
    work = Work(ada, assign(classroom, late_penalty=50))
    work.answer(Q=work.Q * 1.3).answer(LATE, v=work.v * 1.3)
    assert (work.result("Q")["verdict"], work.points) == ("follow_through", 2)


def test_each_earlier_try_takes_its_share(classroom, ada):
    work = Work(ada, assign(classroom, try_penalty=25))
    work.answer(v="901").answer(v="902").answer(v=work.v)
    assert (work.result("v")["tries"], work.points) == (3, 3)


def test_an_unreadable_answer_spends_no_try_and_replaces_no_answer(classroom, ada):
    work = Work(ada, assign(classroom, tries=2, try_penalty=50, **WITHHELD))
    work.answer(v="fast").answer(v=work.v).answer(v="3 kg").answer(v="")
    assert (work.result("v")["tries"], work.points) == (1, 6)


def test_no_answer_is_marked_after_the_last_try(classroom, ada):
    work = Work(ada, assign(classroom, tries=2))
    work.answer(v="901").answer(v="902").answer(v=work.v)
    hand_ins.hand_in(work.paper.pk, now=ON_TIME)
    assert [one.text for one in Submission.objects.all()] == ["901", "902"]
    assert work.points == 0


def test_going_back_to_an_answer_already_tried_is_free(classroom, ada):
    work = Work(ada, assign(classroom, tries=3, **WITHHELD))
    work.answer(v=work.v).answer(v="902").answer(v=work.v)
    assert (work.result("v")["tries"], work.points) == (2, 6)


@pytest.mark.parametrize(("rules", "tries"), [({}, 0), (WITHHELD, 1)])
def test_a_first_imprecise_answer_is_free_only_where_the_student_is_told(
    classroom, ada, rules, tries
):
    work = Work(ada, assign(classroom, **rules))
    work.part.data |= {"h": "5.47 m", "S": "10 cm2"}  # 10.46 m/s
    work.part.save()
    work.answer(v="10")
    assert (work.result("v")["verdict"], work.result("v")["tries"]) == ("imprecise", tries)
    assert work.points == 3
    assert work.answer(v="1.0e1").result("v")["tries"] == tries + 1


def test_the_best_answer_counts_with_feedback_and_the_last_without(classroom, ada):
    told, untold = (Work(ada, assign(classroom, **rules)) for rules in ({}, WITHHELD))
    for work in (told, untold):
        work.answer(v=work.v * 1.3, Q=work.Q * 1.3).answer(Q="999")
    assert (told.points, untold.points) == (4, 0)


def test_marking_again_spends_no_try_and_lowers_no_credit(classroom, ada):
    work = Work(ada, assign(classroom, tries=2))
    work.answer(v=work.v * 1.3, Q=work.Q * 1.3).answer(v=work.v)
    verdicts = Marking.objects.filter(submission__question="Q").values_list("verdict", flat=True)
    assert list(verdicts) == ["follow_through", "incorrect"]
    assert (work.result("Q")["tries"], work.points) == (1, 10)


@pytest.mark.parametrize("rules", [{}, WITHHELD])
def test_saved_text_is_marked_at_closing_as_of_when_it_was_typed(classroom, ada, rules):
    work = Work(ada, assign(classroom, late_penalty=50, **rules))
    work.type(v=work.v).type(LATE, Q=work.Q)
    close_papers(CLOSES)
    assert not Submission.objects.filter(question="Q").exists()
    close_papers()
    assert work.points == 8
    close_papers()
    assert [one.origin for one in Submission.objects.all()] == ["deadline"] * 2


@pytest.mark.parametrize("rules", [{}, WITHHELD])
@pytest.mark.parametrize("late_text", ["{:.4f} m/s", "{:.5g}", "", "8,5 m/"])
def test_late_typing_does_not_erase_what_was_saved_on_time(classroom, ada, rules, late_text):
    work = Work(ada, assign(classroom, late_penalty=100, tries=1, try_penalty=50, **rules))
    work.type(v=work.v).type(LATE, v="").type(LATE, v=late_text.format(work.v))
    close_papers()
    assert work.points == 6


@pytest.mark.parametrize("rules", [{}, WITHHELD])
def test_text_that_was_typed_over_is_no_extra_try(classroom, ada, rules):
    work = Work(ada, assign(classroom, tries=1, late_penalty=50, **rules))
    work.type(v=work.v, Q="999").answer(LATE, v="?", Q="?")
    assert [one.text for one in Submission.objects.all()] == ["?", "?"]
    work.answer(LATE, Q=work.Q, v="999")
    assert (work.result("v")["points"], work.result("Q")["points"]) == (0, 2)


@pytest.mark.parametrize("rules", [{}, WITHHELD])
def test_closing_spends_no_try_of_a_student_who_then_gets_more_time(classroom, ada, rules):
    assignment = assign(classroom, tries=1, try_penalty=50, **rules)
    work = Work(ada, assignment).type(v="1")
    close_papers()
    assignments.extend(assignment, ada.member, AFTERWARDS, AFTERWARDS, now=AFTERWARDS)
    assert work.answer(AFTERWARDS, v=work.v).points == 6


def test_an_extension_moves_the_due_time_even_afterwards(classroom, ada):
    assignment = assign(classroom, late_penalty=50)
    work = Work(ada, assignment)
    assert work.answer(LATE, v=work.v).points == 3
    assignments.extend(assignment, ada.member, AFTERWARDS, AFTERWARDS, now=LATE)
    assert work.points == 6
    assert work.answer(AFTERWARDS, Q=work.Q).points == 10
    assignments.withdraw_extension(assignment, assignment.extensions.get().pk, now=AFTERWARDS)
    assert work.points == 5


def test_a_groups_extension_follows_its_members(classroom, ada):
    assignment, group = assign(classroom, late_penalty=50), classroom.group("B")
    assignments.extend(assignment, group, AFTERWARDS, AFTERWARDS, now=ON_TIME)
    work = Work(ada, assignment)
    work.answer(LATE, v=work.v)
    for in_group, points in ((group, 6), (None, 3)):
        ada.member.group = in_group
        ada.member.save()
        close_papers()
        assert work.points == points


def test_saved_text_waits_for_the_students_own_closing(classroom, ada):
    assignment = assign(classroom)
    assignments.extend(assignment, ada.member, AFTERWARDS, AFTERWARDS, now=ON_TIME)
    work = Work(ada, assignment)
    work.type(v=work.v)
    close_papers(AFTERWARDS + 59 * SECOND)
    assert work.points == 0
    close_papers(AFTERWARDS + 60 * SECOND)
    assert work.points == 6


def test_a_change_of_rules_or_points_reaches_the_marks(classroom, ada):
    assignment = assign(classroom, late_penalty=50)
    work = Work(ada, assignment)
    work.answer(LATE, v=work.v)
    assignment.late_penalty = 25
    assignments.save_rules(assignment)
    assert work.points == 4.5
    assignments.set_points(assignment.items.get(), 20)
    assert work.points == 9


def test_submissions_and_markings_are_only_ever_appended(classroom, ada):
    Work(ada, assign(classroom)).answer(v="1").answer(v="2")
    assert [one.text for one in Submission.objects.all()] == ["1", "2"]
    for model in (Submission, Marking):
        with pytest.raises(PermanentRowError):
            model.objects.first().save()
        with pytest.raises(PermanentRowError):
            model.objects.update(id=0)


def test_each_student_has_their_own_numbers_and_keeps_them(classroom):
    assignment = assign(classroom)
    students = [classroom.student(f"s{number}") for number in range(12)]
    first = [Work(student, assignment).part.data for student in students]
    assert len({str(data) for data in first}) == 12
    assert [Work(student, assignment).part.data for student in students] == first
    assert first[0]["g"] == "10 m/s2"
