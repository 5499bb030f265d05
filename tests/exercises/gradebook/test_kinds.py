"""Every kind of question in the bank goes through the gradebook."""

from exercises.catalog.models import Exercise
from exercises.catalog.versions import parse
from exercises.homework.ledger import problem_of
from tests.gradebook import paper_url, regrade_url, results_url, target
from tests.homework import Work, assign, published
from tests.marking import screen_url


def one_question_of_each_kind():
    found = {}
    for exercise in Exercise.objects.filter(built_in=True).order_by("slug"):
        for key, question in parse(exercise.current.source).questions.items():
            if not question.is_written:  # it has no right answer
                found.setdefault(type(question), (exercise.current, key))
    return found.values()


def test_a_right_answer_is_shown_counted_and_survives_a_regrade(classroom, ada):
    teacher, questions = classroom.teacher, one_question_of_each_kind()
    assert len(questions) >= 3
    for version, key in questions:
        assignment = assign(classroom, version)
        work, place = Work(ada, assignment), f"#{target(assignment, key)}"
        variant = problem_of(work.part).variant
        right = variant.answers[key]
        if not isinstance(right, str):
            unit = variant.exercise.questions[key].unit
            right = f"{unit.from_si(right):.7g} {unit.text}"
        points = work.answer(**{key: "?"}).answer(**{key: right}).points

        teacher.open(paper_url(assignment, ada))
        assert teacher.text(f"{place} .earned").startswith("Correct")
        assert teacher.text(f"{place} .given") != "–" and teacher.text(f"{place} .expected")
        shown = teacher.text(f"{place} .beside")
        assert teacher.open(screen_url(work, key)).text(".beside") == shown  # in the marking queue
        assert "Right: 1 of the 1" in teacher.open(results_url(assignment)).text(place)
        copy = published(teacher, version.source)
        teacher.post(regrade_url(assignment), {"version": copy.pk, "after": 0})
        assert "0 marks changed" in teacher.text() and work.points == points > 0
