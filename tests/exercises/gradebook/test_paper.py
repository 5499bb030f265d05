import pytest

from exercises.homework import hand_ins, submissions
from exercises.homework.models import ManualMark, Paper
from tests.gradebook import everything_stored, mark, paper_url, target
from tests.homework import LATE, ON_TIME, Work, assign
from tests.student import words


def test_each_answer_is_beside_the_right_one_with_every_try(classroom, ada):
    jets = assign(classroom, try_penalty=25, late_penalty=50)
    work = Work(ada, jets)
    work.answer(v="<b>fast</b>").answer(v=work.v / 2**0.5).answer(at=LATE, v=f"{work.v:.4f} m/s")
    work.type(at=LATE, Q="12 or so")
    submissions.show_hint(submissions.PartState.read(work.part.pk, LATE), "v", 1)

    teacher, speed = classroom.teacher.open(paper_url(jets, ada)), f"#{target(jets, 'v')}"
    assert teacher.text(f"{speed} .given .typed") == f"{work.v:.4f} m/s"
    assert float(teacher.text(f"{speed} .expected").split()[0]) == pytest.approx(work.v, rel=1e-3)
    assert teacher.text(f"{speed} .earned") == "Correct 2.25 / 6 Hints used: 1 of 2"
    unread, wrong, right = map(words, teacher.page.select(f"{speed} .tries li"))
    assert "<b>fast</b>" in unread and "Not understood" in unread and "spent no try" in unread
    assert "Incorrect" in wrong and "Credit: 0%" in wrong and "late" not in wrong
    assert "late" in right and "the one that counts" in right and "bring to 75%" in right
    assert "sent by the student" in right and "16" in right
    assert "not submitted: 12 or so" in teacher.text(f"#{target(jets, 'Q')} .draft")


def test_receipts_and_attachments_are_linked(classroom, jets, ada):
    work = Work(ada, jets).type(v="3")
    file = work.paper.attachments.create(name="work.pdf", size=1, content=b"x", attached_at=ON_TIME)
    receipt = hand_ins.hand_in(work.paper.pk, now=ON_TIME)
    teacher = classroom.teacher.open(paper_url(jets, ada))
    links = [link["href"] for link in teacher.page.select("#handed-in a")]
    assert links == [receipt.get_absolute_url(), file.get_absolute_url()]
    assert "sent on handing in" in teacher.text(".tries")
    teacher.follow("This student’s statement")
    teacher.open(paper_url(jets, ada)).follow("The correction for their numbers")


def test_looking_writes_nothing(classroom, jets, ada):
    bob = classroom.student("bob")
    Work(bob, jets).answer(v="1").type(Q="2")
    before = everything_stored()
    assert classroom.teacher.open(paper_url(jets, ada)).text("#total") == "Not started"
    classroom.teacher.open(paper_url(jets, bob))
    assert everything_stored() == before


def test_previous_and_next_stay_in_the_group(classroom, jets):
    ada, _, cyd = (classroom.student(*one) for one in (("ada", "A"), ("bob", "B"), ("cyd", "A")))
    teacher = classroom.teacher.open(paper_url(jets, ada))
    assert not teacher.page.select("[rel=prev]")
    assert teacher.text("[rel=next]") == "Next: Bob Student"
    teacher.open(paper_url(jets, ada), {"group": ada.member.group_id}).follow("Next: Cyd Student")
    assert teacher.url.startswith(paper_url(jets, cyd))
    assert teacher.text("[rel=prev]") == "Previous: Ada Student"
    assert not teacher.page.select("[rel=next]")


def test_a_manual_mark_replaces_the_automatic_one_until_withdrawn(classroom, jets, ada):
    work, colleague = Work(ada, jets), classroom.co_teacher()
    work.answer(v="999", Q=work.Q)
    mark(classroom.teacher, jets, ada, "v", points="4,5", comment="Right <i>idea</i>")
    assert work.points == 8.5
    mark(colleague, jets, ada, "v", points="3")
    assert work.points == 7
    mark(colleague, jets, ada, "v", points="3", withdraw="")
    assert (work.points, work.paper.is_marked_by_hand) == (4, False)

    first, second, third = map(words, colleague.page.select(f"#{target(jets, 'v')} .marking li"))
    assert first.startswith("henri, ") and "2031" in first
    assert first.endswith("4.5 / 6 Right <i>idea</i>")
    assert second.startswith("claude, ") and third.endswith("Withdrawn.")


def test_a_mark_for_the_whole_paper_replaces_the_sum(classroom, jets, ada):
    work = Work(ada, jets)
    work.answer(v=work.v)
    assert (
        "sum of the questions, which is 6" in mark(classroom.teacher, jets, ada, points="0").text()
    )
    assert work.points == 0


@pytest.mark.parametrize("key", ["", "Q"])
def test_a_student_who_has_not_started_can_be_marked(classroom, jets, ada, key):
    mark(classroom.teacher, jets, ada, key, points="2.5")
    assert Paper.objects.get().points == 2.5
    mark(classroom.teacher, jets, ada, key, withdraw="")
    assert Paper.objects.get().points is None


def test_a_comment_alone_changes_no_mark_and_is_saved_once(classroom, jets, ada):
    for _ in range(2):
        mark(classroom.teacher, jets, ada, "v", comment="See me.")
    assert "See me." in classroom.teacher.text(".by-hand")
    assert ManualMark.objects.count() == 1
    assert Paper.objects.get().points is None


@pytest.mark.parametrize(
    ("points", "cause"),
    [
        *((typed, "between 0 and 6") for typed in ("6,01", "-1", "9" * 20)),
        *((typed, "Type a number") for typed in ("nan", "inf", "1e0", "1,2,3", "²")),
    ],
)
def test_a_bad_mark_is_refused_and_the_comment_kept(classroom, jets, ada, points, cause):
    teacher = mark(classroom.teacher, jets, ada, "v", 400, points=points, comment="Long thought")
    assert cause in teacher.text("details[open]")
    assert teacher.text("details[open] textarea") == "Long thought"
    assert not Paper.objects.exists()


@pytest.mark.parametrize("comment", ["a\0b", "x" * 4001])
def test_a_comment_that_cannot_be_stored_is_refused(classroom, jets, ada, comment):
    mark(classroom.teacher, jets, ada, status=400, comment=comment)
    assert not ManualMark.objects.exists()


def test_full_marks_may_be_typed_as_they_are_shown(classroom, ada):
    mark(classroom.teacher, assign(classroom, points=10 / 9), ada, "v", points="0,67")
    assert Paper.objects.get().points == pytest.approx(2 / 3)
