import pytest

from exercises.catalog.models import Version
from exercises.catalog.permanent import PermanentRowError
from exercises.courses.models import Member, Role
from exercises.gradebook import regrades
from exercises.gradebook.models import Regrade
from exercises.homework import draws, papers, submissions
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import Marking, Part, Submission
from exercises.practice.models import Pause
from exercises.questions.drafts import Form
from tests.gradebook import (
    edited,
    everything_stored,
    mark,
    next_version,
    paper_url,
    regrade_url,
    rows,
    void_url,
)
from tests.homework import JET, LATE, ON_TIME, Work, assign, published

FAULTY = edited("sqrt(2*g*h)", "sqrt(g*h)")
CHOICE = JET + (
    "  c:\n    text: Is it fast?\n    choices:\n"
    '      a: {text: Fast, when: "v > 1[m/s]"}\n      b: {text: Slow, when: "v <= 1[m/s]"}\n'
)


@pytest.fixture
def faulty(classroom):
    return assign(classroom, published(classroom.teacher, FAULTY), late_penalty=50)


@pytest.fixture
def fixed(faulty):
    return next_version(faulty, JET)


def preview(teacher, assignment, version, status=200):
    return teacher.open(regrade_url(assignment), {"version": version.pk}, status)


def confirm(teacher, assignment, version, after=0, status=200):
    return teacher.post(regrade_url(assignment), {"version": version.pk, "after": after}, status)


def test_the_preview_lists_ups_and_downs_and_writes_nothing(classroom, faulty, fixed, ada):
    right, lucky = Work(ada, faulty), Work(classroom.student("bob"), faulty)
    right.answer(v=right.v)
    lucky.answer(v=lucky.v / 2**0.5)
    Work(classroom.student("cyd"), faulty).answer(v="999")
    before = everything_stored()

    teacher = preview(classroom.teacher, faulty, fixed)
    assert rows(teacher, "#up") == [
        ["Ada Student Question 1: Incorrect → Correct, 0 → 6", "0", "6"]
    ]
    assert rows(teacher, "#down")[0][1:] == ["6", "0"]
    assert "up: 1. Down: 1. Unchanged: 1." in teacher.text("#summary")
    assert everything_stored() == before

    assert "2 marks changed" in confirm(teacher, faulty, fixed).text()
    assert (right.points, lucky.points) == (6, 0)


def test_it_appends_markings_and_keeps_numbers_lateness_and_a_record(classroom, faulty, fixed, ada):
    work, old = Work(ada, faulty), faulty.items.get().version
    work.answer(v=work.v).answer(at=LATE, Q=work.Q)
    before, data = everything_stored(), work.part.data
    teacher = confirm(classroom.teacher, faulty, fixed)

    after = everything_stored()
    assert after[Submission] == before[Submission]
    assert after[Marking][:2] == before[Marking] and len(after[Marking]) == 4
    part = Part.objects.get()
    assert (part.version, part.grading, part.data) == (fixed, 2, data)
    assert work.points == papers.rescore(part.paper_id).points == 8
    record = Regrade.objects.get()
    assert (record.by, record.from_version, record.to_version) == ("henri", old, fixed)
    assert record.changes == [[ada.member.pk, 2, 8]]
    assert "henri" in teacher.text("#regrades")
    with pytest.raises(PermanentRowError):
        record.save()
    assert "Incorrect" in teacher.open(paper_url(faulty, ada)).text(".earlier")


def test_a_wider_tolerance_and_new_shares_apply(classroom, jets, ada):
    work = Work(ada, jets)
    work.answer(v=work.v * 1.03)
    wider = next_version(jets, edited("points: 3,", "points: 8, tolerance: 5 %,"))
    confirm(classroom.teacher, jets, wider)
    assert work.points == 8


def test_manual_marks_stay(classroom, faulty, fixed, ada):
    bob = classroom.student("bob")
    works = [Work(student, faulty) for student in (ada, bob)]
    for work in works:
        work.answer(v=work.v)
    mark(classroom.teacher, faulty, ada, "v", points="5")
    mark(classroom.teacher, faulty, bob, points="1")
    assert "the manual mark stays" in preview(classroom.teacher, faulty, fixed).text("#level")
    confirm(classroom.teacher, faulty, fixed)
    assert [work.points for work in works] == [5, 1]


def test_a_double_click_regrades_once(classroom, faulty, fixed, ada):
    Work(ada, faulty).answer(v="1")
    confirm(classroom.teacher, faulty, fixed)
    once = everything_stored()
    assert "now marked with this version" in confirm(classroom.teacher, faulty, fixed).text()
    assert everything_stored() == once


def test_a_preview_from_before_another_regrade_is_not_applied(classroom, faulty, fixed):
    other = next_version(faulty, edited("The speed", "Speed"))
    confirm(classroom.co_teacher(), faulty, other)
    assert "in the meantime" in confirm(classroom.teacher, faulty, fixed).text()
    assert faulty.items.get().version == other


def test_work_done_while_the_regrade_marks_is_regraded_too(
    classroom, faulty, fixed, ada, monkeypatch
):
    works, lock = [Work(ada, faulty).answer(v="999")], regrades.locked_item

    def answer_then_lock(item):
        works.append(Work(classroom.student("bob"), faulty))
        for work in works:
            work.answer(v=work.v)
        return lock(item)

    monkeypatch.setattr(regrades, "locked_item", answer_then_lock)
    confirm(classroom.teacher, faulty, fixed)
    assert [work.points for work in works] == [6, 6]


def test_only_answers_sent_meanwhile_are_marked_while_students_wait(
    classroom, faulty, fixed, ada, monkeypatch
):
    work, lock, add, marked = (
        Work(ada, faulty).answer(v="20"),
        regrades.locked_item,
        Ledger.add,
        [],
    )

    def note_then_add(ledger, submission, *more, **options):
        marked.append(submission.question)
        return add(ledger, submission, *more, **options)

    def answer_then_lock(item):
        work.answer(Q=2 * work.datum("S"))
        monkeypatch.setattr(Ledger, "add", note_then_add)
        return lock(item)

    monkeypatch.setattr(regrades, "locked_item", answer_then_lock)
    confirm(classroom.teacher, faulty, fixed)
    assert marked == ["Q"]
    assert (work.result("Q")["verdict"], work.points) == ("follow_through", 4)


def test_an_answer_read_before_a_regrade_and_saved_after_is_marked_by_the_new_version(
    classroom, faulty, fixed, ada
):
    work = Work(ada, faulty).type(Q="12")
    sitting = submissions.PartState.read(work.part.pk, ON_TIME)
    confirm(classroom.teacher, faulty, fixed)
    submissions.take_form(sitting, Form({"v": f"{work.v:.5g}"}, "en"), ["v"])
    assert (work.points, Marking.objects.get().version) == (6, fixed)
    assert Part.objects.get().drafts["Q"][0] == "12"


def test_numbers_drawn_across_a_regrade_are_of_the_new_version(classroom, faulty, fixed, ada):
    read_before = faulty.items.select_related("version").get()
    confirm(classroom.teacher, faulty, fixed)
    assert draws.part_of(draws.paper_of(ada.member, faulty), read_before).version == fixed


def test_a_failure_half_way_changes_nothing(classroom, faulty, fixed, ada, monkeypatch):
    Work(ada, faulty).answer(v="1")
    before = everything_stored()
    monkeypatch.setattr(regrades, "set_pauses", lambda assignment: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        confirm(classroom.teacher, faulty, fixed)
    assert everything_stored() == before


NEW_DATUM = ("steps:", "  k: {label: Factor, value: 1}\nsteps:")
TOO_SHALLOW = ("steps:", 'constraints: [{that: "h > 4.95[m]", otherwise: Too shallow.}]\nsteps:')


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (JET, edited(*NEW_DATUM), "data that the attempts lack: k"),
        (JET, edited("steps:", "  rho: {label: Oil, value: 850 kg/m3}\nsteps:"), "lack: rho"),
        (JET, edited(*TOO_SHALLOW), "Too shallow."),
        (JET, edited("unit: L/s", "unit: m3/h"), "Question Q has another unit"),
        (JET, CHOICE, "Question c is new"),
        (CHOICE, JET, "Question c is missing"),
        (CHOICE, edited("text: Fast", "text: Still", source=CHOICE), "other choices"),
        (CHOICE, JET + "  c: {text: Twice, formula: 2*v, unit: m/s}\n", "another kind"),
        (
            JET,
            edited("unit: L/s", "unit: L/s, unit_rule: exact"),
            "reads some answers to question Q differently",
        ),
        (
            edited("{g: 10 m/s2}", "{g: 10 m/s2, rho: 850 kg/m3}", "A tank", "A tank of {{rho}}"),
            edited("{g: 10 m/s2}", "{g: 10 m/s2, water_at: '293[K]'}"),
            "change values that students were given: rho",
        ),
    ],
    ids=lambda text: "" if "\n" in text else text,
)
def test_a_version_that_cannot_mark_the_attempts_is_refused(classroom, ada, old, new, cause):
    assignment = assign(classroom, published(classroom.teacher, old))
    Work(ada, assignment).answer(Q="3 m3/h")
    version, before = next_version(assignment, new), everything_stored()
    teacher = preview(classroom.teacher, assignment, version)
    assert cause in teacher.text("#preview .refusal")
    assert not teacher.page.select("#preview form")
    assert "Nothing was regraded" in confirm(teacher, assignment, version).text()
    assert everything_stored() == before


def test_a_refusal_names_the_students_whom_it_concerns(classroom, jets, ada):
    deep = Work(classroom.student("bob"), jets).part
    Part.objects.filter(pk=deep.pk).update(data=deep.data | {"h": "5 m"})
    Work(ada, jets)
    teacher = preview(classroom.teacher, jets, next_version(jets, edited(*TOO_SHALLOW)))
    assert teacher.text("#preview .refusal").endswith("(Ada Student)")


def test_a_convention_that_was_shown_stays(classroom, jets, ada):
    work = Work(ada, jets)
    work.answer(v=work.v)
    lunar = next_version(jets, edited("g: 10 m/s2", "g: 1.6 m/s2"))
    assert "keep that value" in preview(classroom.teacher, jets, lunar).text("#preview .notice")
    confirm(classroom.teacher, jets, lunar)
    assert work.points == 6


def test_a_convention_that_nobody_saw_takes_its_new_value_with_a_caution(classroom, jets, ada):
    work = Work(ada, jets)
    work.answer(v=work.v / 2)
    oil = edited("m/s2}", "m/s2, rho: 500 kg/m3}", "sqrt(2*g*h)", "'sqrt(2*g*h)*rho/1000[kg/m3]'")
    version = next_version(jets, oil)
    caution = preview(classroom.teacher, jets, version).text("#preview .notice")
    assert "rho = 500" in caution and "not shown" in caution
    confirm(classroom.teacher, jets, version)
    assert work.points == 6
    assert problem_of(Part.objects.get()).variant.answers["v"] == pytest.approx(work.v / 2)


def test_a_student_who_teaches_for_a_while_keeps_their_answers(classroom, faulty, fixed, ada):
    work, place = Work(ada, faulty), Member.objects.filter(pk=ada.member.pk)
    work.answer(v=work.v)
    place.update(role=Role.TEACHER)
    assert "0 marks changed" in confirm(classroom.teacher, faulty, fixed).text()
    place.update(role=Role.STUDENT)
    assert (work.points, work.result("v")["verdict"]) == (6, "correct")


@pytest.mark.parametrize("source", [edited(*NEW_DATUM), CHOICE], ids=["datum", "question"])
def test_a_trial_that_the_version_cannot_mark_is_deleted(classroom, jets, source):
    trial = Work(classroom.teacher, jets)
    trial.answer(v=trial.v)
    version = next_version(jets, source)
    confirm(classroom.teacher, jets, version)
    assert jets.items.get().version == version
    assert not Part.objects.exists() and trial.points == 0


def test_a_built_in_exercise_is_fixed_in_a_copy_and_can_be_gone_back_to(classroom, ada):
    tank = Version.objects.get(exercise__slug="torricelli-tank")
    assignment = assign(classroom, tank, pauses_practice=True)
    work = Work(ada, assignment)
    work.answer(Q=1.03 * work.v * work.datum("S_B") / 10)
    wider = edited("    unit: L/s\n", "    unit: L/s\n    tolerance: 5 %\n", source=tank.source)
    confirm(classroom.teacher, assignment, published(classroom.teacher, wider))
    assert work.result("Q")["verdict"] == "correct"
    assert Pause.objects.filter(exercise=tank.exercise).exists()
    confirm(classroom.teacher, assignment, tank, after=1)
    assert work.points == 0


def test_another_teachers_private_exercise_is_not_offered(classroom, jets, other_teacher):
    theirs = published(other_teacher)
    preview(classroom.teacher, jets, theirs, status=404)
    confirm(classroom.teacher, jets, theirs, status=404)


def test_voiding_takes_a_question_out_of_the_total_until_restored(classroom, jets, ada):
    work, teacher = Work(ada, jets), classroom.teacher
    work.answer(v=work.v)
    assert "out of 4 instead of 10" in teacher.open(void_url(jets)).text()
    assert "now out of 4" in teacher.post(void_url(jets), {"void": "v"}).confirm().text()
    assert "now out of 4" in teacher.post(void_url(jets), {"void": "v"}).text()
    assert "Voided by henri" in teacher.text() and work.points == 0
    assert "no points" in mark(teacher, jets, ada, "v", 400, points="1").text("details[open]")
    assert "now out of 10" in teacher.post(void_url(jets), {"restore": "v"}).confirm().text()
    assert work.points == 6
    teacher.post(void_url(jets), {"void": "nothing"}, status=404)


def test_a_whole_papers_mark_keeps_its_proportion_when_the_total_moves(classroom, jets, ada):
    teacher, work = classroom.teacher, Work(ada, jets)
    mark(teacher, jets, ada, points="5")
    teacher.post(void_url(jets), {"void": "Q"}).confirm()
    assert work.points == 3
    version = next_version(jets, edited("points: 3", "points: 8"))
    assert "out of 8 instead of 6" in preview(teacher, jets, version).text("#preview .notice")
    confirm(teacher, jets, version)
    assert work.points == 4


def test_a_text_that_only_an_earlier_release_read_keeps_its_points(classroom, jets, ada):
    work = Work(ada, jets)
    work.answer(v=work.v)
    difference = f"{work.v + 1:.4f}+-1"  # now refused, as a value with a margin
    assert problem_of(work.part).variant.mark({"v": difference})["v"].verdict == "unreadable"
    Submission._base_manager.update(text=difference)
    confirm(classroom.teacher, jets, next_version(jets, edited("Take a root.", "A root.")))
    assert (work.result("v")["verdict"], work.part.grading) == ("correct", 2)
