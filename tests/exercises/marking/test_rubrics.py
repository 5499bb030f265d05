from datetime import timedelta

import pytest

from exercises.courses import archive
from exercises.homework import assignments
from exercises.homework.course_copies import copy_course
from exercises.homework.models import ManualMark, Notice
from exercises.marking.models import Assessment, Rubric, RubricItem
from tests.forms import submit
from tests.gradebook import mark, paper_url, rows, target
from tests.homework import AFTERWARDS, ON_TIME, Work
from tests.marking import add_items, change_item, marking_url, remove_item, save, screen_url


@pytest.mark.parametrize(
    ("start", "ticked", "adjustment", "expected"),
    [
        ("zero", [0], "", 2),
        ("zero", [0, 2], "+0,25", 0.75),
        ("zero", [0, 1], "", 5),
        ("zero", [2], "", 0),
        ("full", [2], "-1", 2.5),
        ("full", [], "0", 5),
    ],
)
def test_a_mark_is_the_sum_within_bounds(teacher, jets, work, start, ticked, adjustment, expected):
    items = add_items(teacher, jets, Head="2", Air="4", Vague="−1,5")
    submit(teacher, "#start", start=start)
    save(teacher.open(screen_url(work)), ticked=[items[n] for n in ticked], adjustment=adjustment)
    assert work.points == expected


def test_a_changed_item_reaches_its_papers_after_the_preview(classroom, teacher, jets, clock):
    works = [Work(classroom.student(n), jets).answer(why="So.") for n in ("a", "b", "c", "d")]
    head, air = add_items(teacher, jets, Head="2", Air="1")
    clock(AFTERWARDS)
    for work, ticked in zip(works, ([head], [head, air], [air], [head]), strict=True):
        save(teacher.open(screen_url(work)), ticked=ticked, comment="Own words")
    mark(teacher, jets, works[3].paper, "why", points="0.5")  # leaves the rubric
    Notice.objects.all().delete()

    teacher.open(marking_url(jets, "rubric"))
    assert teacher.text(f"#item-{head} .uses") == "On 2 papers"
    change_item(teacher, head, "The head falls", "3")
    assert rows(teacher) == [["A Student", "4 / 20", "6 / 20"], ["B Student", "6 / 20", "8 / 20"]]
    assert [one.points for one in works] == [2, 3, 1, 0.5]
    assert RubricItem.objects.get(pk=head).comment == "Head"
    teacher.confirm()
    assert [one.points for one in works] == [3, 4, 1, 0.5]
    assert works[1].paper.manual_marks.last().comment == "The head falls\nAir\nOwn words"
    assert Notice.objects.count() == 2

    remove_item(teacher, head).confirm()
    assert [one.points for one in works] == [0, 1, 1, 0.5]
    assert not any(one.paper.awaits_marking for one in works)
    submit(teacher, "#start", start="full").confirm()
    assert [one.points for one in works] == [5, 5, 5, 0.5]


def test_a_changed_item_does_not_pass_for_reading_a_new_answer(teacher, jets, work, clock):
    (head,) = add_items(teacher, jets, Head="2")
    save(teacher.open(screen_url(work)), ticked=head)
    work.answer(at=ON_TIME + timedelta(hours=1), why="Better.")
    clock(AFTERWARDS)
    for points in ("3", "4"):
        change_item(teacher.open(marking_url(jets, "rubric")), head, "Head", points).confirm()
    assert (work.points, work.paper.awaits_marking) == (4, True)
    assert "Answered again" in teacher.open(marking_url(jets)).text("#queue")


def test_items_keep_their_proportion_and_rewording_moves_no_mark(teacher, jets, work):
    (head,) = add_items(teacher, jets, Head="2")
    save(teacher.open(screen_url(work)), ticked=head)
    assignments.set_points(jets.items.get(), 10 / 3)
    teacher.open(marking_url(jets, "rubric"))
    assert teacher.page.select_one(f"[name=item-{head}-points]")["value"] == "0.67"
    assert "The rubric is saved" in change_item(teacher, head, "Reworded", "0.67").text()
    assert (work.points, ManualMark.objects.last().comment) == (pytest.approx(2 / 3), "Reworded")


def test_the_papers_own_form_sent_unchanged_keeps_the_rubric(teacher, jets, ada, work):
    save(teacher.open(screen_url(work)), comment="So", **{"new-comment": "Head", "new-points": "2"})
    assert "made with a rubric" in teacher.open(paper_url(jets, ada)).text()
    submit(teacher, f"#{target(jets, 'why')} form", points="2", comment="Head\r\nSo")
    assert teacher.open(marking_url(jets, "rubric")).text(".uses") == "On 1 paper"


def test_an_item_is_added_while_marking_and_the_screen_shows_what_was_saved(teacher, work):
    new = {"new-comment": "No air", "new-points": "1.5"}
    save(teacher.open(screen_url(work)), adjustment="1", comment="Close", **new)
    assert work.points == 2.5
    form = teacher.open(screen_url(work)).page.select_one("#assessment")
    (box,) = form.select("[name=ticked][checked]")
    assert form.select_one("[name=adjustment]")["value"] == "1"
    assert teacher.text("[name=comment]") == "Close"
    save(teacher, ticked=box["value"], adjustment="1", comment="Close")
    assert "nothing changed" in teacher.text() and ManualMark.objects.count() == 1


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"points": "5.01"}, "between 0 and 5"),
        ({"adjustment": "-5.01"}, "between −5 and 5"),
        ({"points": "1", "adjustment": "1"}, "not both"),
        ({"points": "1", "new-comment": "New", "new-points": "1"}, "not both"),
        ({"new-points": "1"}, "needs a comment"),
        ({"new-comment": "New", "new-points": "nan"}, "Type a number"),
    ],
)
def test_bad_input_is_refused_and_kept(teacher, work, typed, cause):
    save(teacher.open(screen_url(work)), 400, comment="Long thought", **typed)
    assert cause in teacher.text("#assessment") and teacher.text("[name=comment]") == "Long thought"
    assert not (ManualMark.objects.exists() or RubricItem.objects.exists())


@pytest.mark.parametrize("first", ["queue", "paper"])
@pytest.mark.parametrize("second", ["queue", "paper"])
def test_two_markers_never_overwrite_each_other(classroom, jets, ada, work, first, second):
    places = {
        "queue": (screen_url(work), "#assessment"),
        "paper": (paper_url(jets, ada), f"#{target(jets, 'why')} form"),
    }
    winner = classroom.teacher.open(places[first][0])
    loser, form = classroom.co_teacher().open(places[second][0]), places[second][1]
    submit(winner, places[first][1], points="4", comment="First")
    submit(loser, form, 400, points="1", comment="Second")
    assert work.points == 4
    assert "henri changed this mark" in loser.text(form) and "First" in loser.text(".by-hand")
    assert loser.text(f"{form} [name=comment]") == "Second"
    assert loser.page.select_one(f"{form} [name=points]")["value"] == "1"
    submit(loser, form, points="1", comment="Second")
    assert work.points == 1


def test_a_stale_page_withdraws_nothing_and_adds_no_item(classroom, teacher, jets, ada, work):
    mark(teacher, jets, ada, "why", points="1")
    late, other = classroom.co_teacher().open(screen_url(work)), classroom.co_teacher("blaise")
    mark(other, jets, ada, "why", points="4")
    submit(teacher, f"#{target(jets, 'why')} [name=withdraw]", 400)
    save(late, 400, **{"new-comment": "Mine", "new-points": "2"})
    assert late.text("[name=new-comment]") == "Mine"
    assert (work.points, RubricItem.objects.count()) == (4, 0)


def test_ticks_are_not_saved_against_a_rubric_that_has_changed(classroom, teacher, jets, work):
    head, air = add_items(teacher, jets, Head="2", Air="1")
    colleague = classroom.co_teacher().open(screen_url(work))
    remove_item(teacher, air)
    assert "the rubric or" in save(colleague, 400, ticked=[head, air]).text("[role=alert]")
    assert [box["value"] for box in colleague.page.select("[checked]")] == [str(head)]
    add_items(teacher, jets, Later="1")  # which troubles nobody
    save(colleague, ticked=head)
    assert work.points == 2


def test_two_teachers_never_overwrite_an_item(classroom, teacher, jets):
    (head,) = add_items(teacher, jets, Head="2")
    colleague = classroom.co_teacher().open(marking_url(jets, "rubric"))
    change_item(teacher, head, "First", "3")
    change_item(colleague, head, "Second", "1", 400)
    assert "3 First" in colleague.text(".stored")
    assert colleague.text(f"#item-{head} textarea") == "Second"
    change_item(colleague, head, "Second", "1")
    remove_item(teacher, head, 400)
    remove_item(teacher, head)
    change_item(colleague, head, "Third", "1", 400)
    assert colleague.text("#new-item textarea") == "Third" and not RubricItem.objects.exists()


def test_rubrics_are_copied_and_deleted_with_their_course(classroom, teacher, jets, work):
    (head,) = add_items(teacher, jets, Head="2")
    submit(teacher, "#start", start="full")
    save(teacher.open(screen_url(work)), ticked=head)
    member, _ = copy_course(classroom.member, "Next year", timedelta(weeks=52))
    archive.delete(classroom.course)
    rubric = Rubric.objects.get()
    assert (rubric.item.assignment.course, rubric.starts_full) == (member.course, True)
    assert list(rubric.items.values_list("comment", "share")) == [("Head", 0.4)]
    assert not Assessment.objects.exists()
