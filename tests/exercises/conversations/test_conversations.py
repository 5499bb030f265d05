"""Asking, replying and changing a mark, through the pages."""

import json
from datetime import timedelta

import pytest

from exercises.catalog.models import Exercise
from exercises.conversations import personal_data
from exercises.conversations.models import Conversation, Message
from exercises.courses import archive
from exercises.courses.enrolment import enrol
from exercises.gradebook.manual import mark_by_hand
from exercises.homework.hand_ins import hand_in
from exercises.homework.models import Assignment, Notice, Part
from exercises.practice.attempts import record_answers
from exercises.practice.links import Problem
from exercises.practice.models import Attempt
from hydraulics_site.accounts.visitors import Owner
from hydraulics_site.privacy.erasure import erase
from solver.presentation import pages
from tests.course import Classroom, signed_in
from tests.forms import filled, submit
from tests.homework import AFTERWARDS, ON_TIME, Work, assign, begin, set_test
from tests.student import TANK, words
from tests.teacher import Teacher

WRONG = "123.45"


def ask(student, page, key="v", text="Where did I go wrong?", **fields):
    student.open(page)
    student.open(student.page.select_one(f"#question-{key} .ask-teacher")["href"])
    submit(student, "#write", text=text, **fields)
    return student.url


def text_of(person, selector="main"):
    return words(person.page.select_one(selector))


def unread(person, classroom):
    person.open(classroom.url)
    count = person.page.select_one("#unread")
    return words(count) if count else ""


def asked(classroom, student, **rules):
    work = Work(student, assign(classroom, **rules)).answer(v=WRONG)
    return work, ask(student, work.part.get_absolute_url())


def test_the_teacher_gets_the_numbers_answers_and_working_and_replies(classroom, ada):
    work, teacher = Work(ada, assign(classroom)).answer(v=WRONG, Q="6.78"), classroom.teacher
    Part.objects.update(working="v = 2*g*h")
    url = ask(ada, work.part.get_absolute_url(), text="Why <b>not</b>?")
    assert (unread(teacher, classroom), unread(ada, classroom)) == ("(1 unread)", "")
    teacher.open("/courses/")
    assert "1 unread" in text_of(teacher, "#courses")

    teacher.open(classroom.url + "messages/")
    teacher.open(teacher.page.select_one("#conversations a")["href"])
    assert "Why <b>not</b>?" in text_of(teacher, "#messages")
    assert f"{work.datum('h'):g}" in text_of(teacher, ".their-numbers")
    assert WRONG in text_of(teacher, "#asked .given")
    assert float(text_of(teacher, "#asked .expected").split()[0]) == pytest.approx(work.v, rel=5e-3)
    assert "6.78" in text_of(teacher, "#work .reviewed")
    assert teacher.page.select("#work .pad .equation")
    submit(teacher, "#write", text="Take the root.")
    assert (unread(teacher, classroom), unread(ada, classroom)) == ("", "(1 unread)")

    ada.open(url)
    assert "Take the root." in text_of(ada, "#messages")
    assert not ada.page.select(".expected, #work")
    assert unread(ada, classroom) == ""
    assert work.result("v")["tries"] == 1


def test_asking_again_goes_on_in_the_same_conversation(classroom, ada):
    work, url = asked(classroom, ada)
    assert ask(ada, work.part.get_absolute_url(), purpose="contest") == url
    ada.post(work.part.url("ask", key="v"), {"text": "From an old tab", "purpose": "contest"})
    assert (Conversation.objects.get().is_contest, Message.objects.count()) == (True, 3)


def test_a_contested_mark_is_changed_there_and_keeps_its_comment(classroom, ada, clock):
    work, url = asked(classroom, ada)
    paper, teacher = work.paper, classroom.teacher
    said = {"points": None, "comment": "Units!", "by": teacher.member, "now": clock.now}
    mark_by_hand(paper.assignment, ada.member, work.part.item, "v", **said)
    teacher.open(url)
    submit(teacher, "#write", points="6,5", status=400)
    assert "Give between 0 and 6 points." in text_of(teacher)
    submit(teacher, "#write", points="4,5", text="Fair.")
    assert work.points == 4.5
    assert paper.manual_marks.last().comment == "Units!"
    assert Notice.objects.get().changes == [["mark", [0, 20], [9, 20]]]
    ada.open(url)
    assert "from 0 to 4.5, out of 6" in text_of(ada, "#messages")


def test_a_mark_given_meanwhile_is_not_overwritten_and_the_reply_is_kept(classroom, ada):
    work, url = asked(classroom, ada)
    teacher, other = classroom.teacher, classroom.co_teacher()
    teacher.open(url)
    other.open(url)
    submit(other, "#write", points="2")
    submit(teacher, "#write", points="5", text="My words", status=400)
    assert (work.points, Message.objects.count()) == (2, 2)
    assert text_of(teacher, "#write textarea") == "My words"
    submit(teacher, "#write", points="5", text="My words")
    assert work.points == 5


def test_a_withheld_mark_shows_nowhere_until_it_is_out(classroom, ada, clock):
    work, url = asked(classroom, ada, feedback="after_closing")
    teacher = classroom.teacher

    def all_she_sees():
        read = [(ada.open(one), text_of(ada))[1] for one in (url, classroom.url + "messages/")]
        return read, json.dumps(personal_data.describe(ada.user), default=str)

    before = all_she_sees()
    assert not ada.page.select("[name=purpose]")
    teacher.open(url)
    assert teacher.page.select_one("#withheld")
    submit(teacher, "#write", points="4.25")
    assert work.points == 4.25
    assert unread(ada, classroom) == ""
    assert all_she_sees() == before

    submit(teacher, "#write", points="5.25", text="Read the law again.")
    seen = str(all_she_sees())
    assert "Read the law again." in seen
    assert not any(secret in seen for secret in ("4.25", "5.25", "Incorrect"))

    clock.now = AFTERWARDS
    ada.open(url)
    assert "from 4.25 to 5.25" in text_of(ada, "#messages")


def test_a_mark_that_is_not_shown_cannot_be_contested(classroom, ada):
    work = Work(ada, assign(classroom, feedback="after_closing")).answer(v=WRONG)
    ask(ada, work.part.get_absolute_url(), purpose="contest")
    assert not Conversation.objects.get().is_contest


def test_a_hidden_assignment_keeps_the_messages_and_shows_no_question(classroom, ada):
    work, url = asked(classroom, ada)
    assert WRONG in text_of(ada, "#own-question")
    Assignment.objects.update(published=False)
    ada.open(url)
    assert ada.page.select_one("#messages") and not ada.page.select_one("#own-question")
    ada.open(work.part.url("ask", key="Q"), status=404)


def test_a_test_closes_messages_and_its_questions_wait_for_its_end(classroom, ada, clock):
    homework, url = asked(classroom, ada)
    test = set_test(classroom, opens=clock.now)
    begin(ada, test, clock.now)
    work = Work(ada, test).answer(at=clock.now, v=WRONG)
    ada.open(work.part.get_absolute_url())
    assert not ada.page.select(".ask-teacher")
    for address in (url, homework.part.url("ask", key="Q"), work.part.url("ask", key="v")):
        ada.open(address, status=403)
    hand_in(work.paper.pk, now=clock.now)
    ada.open(url)
    ada.open(work.part.url("ask", key="v"), status=404)
    clock.now += timedelta(days=1)
    ask(ada, work.part.get_absolute_url(), purpose="contest")
    assert work.part.conversations.get().is_contest


def test_a_conversation_outlasts_its_exercise(classroom, ada):
    _, url = asked(classroom, ada)
    Part.objects.all().delete()
    classroom.teacher.open(url)
    submit(classroom.teacher, "#write", text="I took it out.")
    ada.open(url)
    assert "A jet, question 1" in text_of(ada, "h2")
    assert "I took it out." in text_of(ada)


def test_only_the_assistants_of_the_students_groups_get_it(classroom, ada):
    work, url = asked(classroom, ada)
    own, other = classroom.assistant("tim", "A"), classroom.assistant("uma", "B")
    assert (unread(own, classroom), unread(other, classroom)) == ("(1 unread)", "")
    for outsider in (other, classroom.student("bob", group="A")):
        outsider.open(classroom.url + "messages/")
        assert not outsider.page.select("#conversations")
        outsider.open(url, status=404)
        outsider.post(url, {"points": "6", "text": "Mine", "read_up_to": 1}, status=404)
    own.open(url)
    submit(own, "#write", points="3")
    assert work.points == 3
    assert unread(classroom.teacher, classroom) == ""  # it no longer waits


def test_a_message_that_crosses_a_reply_still_waits(classroom, ada):
    _, url = asked(classroom, ada)
    teacher = classroom.teacher
    teacher.open(url)
    form = filled(teacher, "[name=close]")
    submit(ada, "#write", text="One more thing")
    teacher.post(*form)
    assert text_of(teacher, "#state") == "Awaits a reply"
    submit(teacher, "[name=close]", text="Typed, and not to be lost", status=400)
    submit(teacher, "[name=close]")
    assert text_of(teacher, "#state") == "Closed without a reply"


@pytest.mark.parametrize("text", ["", " \r\n", "a\0b", "x" * 4001])
def test_a_text_that_cannot_be_taken_is_refused(classroom, ada, text):
    work = Work(ada, assign(classroom))
    ada.post(work.part.url("ask", key="v"), {"text": text}, status=400)
    ada.open(work.part.url("ask", key="unknown"), status=404)
    assert not Conversation.objects.exists()


def test_an_archived_course_is_read_and_takes_no_message(classroom, ada, clock):
    work, url = asked(classroom, ada)
    archive.set_archived(classroom.course, True, now=clock.now)
    ada.open(url)
    for address in (url, work.part.url("ask", key="Q")):
        ada.post(address, {"text": "Still there?"}, status=403)
    for page in (work.part.get_absolute_url(), TANK):
        ada.open(page)
        assert not ada.page.select(".ask-teacher")


def test_practice_shares_one_attempt_with_one_course(classroom, ada):
    elsewhere = Classroom(Teacher("osborne"), name="Other")
    enrol(elsewhere.course, ada.user)
    ada.open(TANK + "?h=3+m")
    ada.answer(v_B="98.76")
    ada.open(TANK + "?h=5+m")
    ada.answer(v_B=WRONG)
    url = ask(ada, TANK + "?h=5+m", "v_B", course=str(classroom.course.pk))
    assert unread(elsewhere.teacher, elsewhere) == ""

    teacher = classroom.teacher
    teacher.open(url)
    assert WRONG in text_of(teacher, "#asked") and "98.76" not in text_of(teacher)
    assert float(text_of(teacher, "#asked .expected").split()[0]) == 10  # √(2 × 10 × 5)
    assert teacher.client.get(teacher.page.select_one("#work figure img")["src"]).status_code == 200
    submit(teacher, "#write", points="1", status=400)
    submit(teacher, "#write", points="", text="Use Torricelli.")
    ada.open(url)
    assert "Use Torricelli." in text_of(ada)


def test_practice_offers_asking_only_to_a_student_of_a_course(classroom, ada):
    ada.open(TANK)
    address = ada.page.select_one(".ask-teacher")["href"]
    ada.open(address)
    assert not Attempt.objects.exists()
    submit(ada, "#write", text="How do I begin?")
    assert Conversation.objects.get().attempt.user == ada.user
    for person in (signed_in("loner"), classroom.teacher):
        person.open(TANK)
        assert not person.page.select(".ask-teacher")
        person.post(address, {"text": "Hello"}, status=404)


def test_erasure_takes_a_students_messages_and_leaves_a_teachers_replies(classroom, ada):
    _, url = asked(classroom, ada)
    other, administrator = classroom.co_teacher(), Teacher("daniel", is_superuser=True)
    other.open(url)
    submit(other, "#write", text="Take the root.")
    assert personal_data.describe(other.user)["replies_to_students"][0]["text"] == "Take the root."
    erase(other.user, heir=administrator.user)
    ada.open(url)
    assert "claude" in text_of(ada, "#messages .reply")
    erase(ada.user, heir=administrator.user)
    assert not Message.objects.exists()


@pytest.mark.parametrize("kind", ["choice", "set_up", "grade_lines", "written"])
def test_each_kind_of_practice_answer_reaches_the_teacher_in_words(classroom, ada, kind):
    problems = (Problem.with_data(one.current, {}) for one in Exercise.objects.listed())
    problem, key = next(
        (one, field.key)
        for one in problems
        for field in pages.fields(one.variant, "en")
        if field.kind == kind
    )
    typed = {key: problem.variant.answers[key]}
    record_answers(Owner(user=ada.user), problem, typed, language="en", now=ON_TIME)
    classroom.teacher.open(ask(ada, problem.url(), key))
    given = text_of(classroom.teacher, "#asked .typed")
    assert given and (given.split() == typed[key].split()) == (kind == "written")
