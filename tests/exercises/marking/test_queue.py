import re
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.gradebook.final.weights import set_weights
from exercises.gradebook.models import Category
from exercises.gradebook.voided_questions import set_voided
from exercises.homework import attachments
from exercises.homework.models import ManualMark, Part
from exercises.homework.question_points import set_question_points
from exercises.marking.personal_data import describe
from tests.forms import submit
from tests.gradebook import rows
from tests.homework import AFTERWARDS, ON_TIME, Work, begin, published, set_test
from tests.marking import (
    EXPLAINED_JET,
    add_items,
    assign_written,
    change_item,
    marking_url,
    save,
    screen_url,
)
from tests.pictures import picture

MINUTE = timedelta(minutes=1)


def attach(work, name, content):
    return attachments.attach(work.paper.pk, SimpleUploadedFile(name, content), now=ON_TIME)


def answered(classroom, jets, *names, **place):
    return [Work(classroom.student(name, **place), jets).answer(why="So.") for name in names]


def test_the_queue_goes_through_those_who_answered_and_then_ends(classroom, teacher, jets, clock):
    ada, bob, cyd, dan = (Work(classroom.student(n), jets) for n in ("ada", "bob", "cyd", "dan"))
    classroom.student("eve")
    ada.answer(why="It empties.")
    attach(cyd, "all.pdf", b"%PDF-1.7")
    dan.type(why="Saved, and taken at closing.")
    Work(teacher, jets).answer(why="A trial.")
    clock(AFTERWARDS)

    teacher.open(classroom.url).follow("Marking")
    assert "Left: 3. Marked by hand: 0." in teacher.text("#written")
    assert len(teacher.page.select("#others li")) == 2
    teacher.follow("Start marking")
    for name, points in (("Ada", "5"), ("Cyd", "1,5"), ("Dan", "0")):
        assert teacher.text("h1") == f"{name} Student"
        save(teacher, points=points)
    assert "No paper is left" in teacher.text()
    assert [row[1:] for row in rows(teacher)] == [
        ["Marked by hand", "5 / 5"],
        ["No answer", "–"],
        ["Marked by hand", "1.5 / 5"],
        ["Marked by hand", "0 / 5"],
    ]
    assert [one.points for one in (ada, bob, cyd, dan)] == [5, None, 1.5, 0]
    assert not ada.paper.awaits_marking


def test_one_screen_has_the_answer_the_pad_the_photos_and_their_own_values(teacher, work):
    work.answer(v="999")
    Part.objects.update(working="v = sqrt(2*g*h)")
    photo = attach(work, "page.png", picture())
    attachments.withdraw(attach(work, "old.pdf", b"%PDF-1.7"), now=ON_TIME)
    teacher.open(screen_url(work))
    assert teacher.text(".given") == "The level <b>drops</b>."
    assert f"{work.datum('h'):g}" in teacher.text(".expected")
    assert len(teacher.page.select("#working li")) == 1
    assert [one["src"] for one in teacher.page.select("#files img")] == [photo.get_absolute_url()]
    assert "old.pdf" not in teacher.text()
    (_, speed, given), (_, flow, _) = rows(teacher, "#values")
    assert float(speed.split()[0]) == pytest.approx(work.v, rel=1e-3)
    assert float(flow.split()[0]) == pytest.approx(work.Q, rel=1e-3)
    assert given == "999 Incorrect"


def test_a_comment_alone_keeps_an_automatic_mark_and_points_replace_it(teacher, jets, work):
    work.answer(v=work.v)
    (unit,) = add_items(teacher, jets, "v", Unit="")
    save(teacher.open(screen_url(work, "v")), ticked=unit)
    assert (work.points, rows(teacher)[0][1]) == (3, "Marked automatically")
    save(teacher.open(screen_url(work, "v")), ticked=unit, points="2")
    assert (work.points, ManualMark.objects.last().comment) == (2, "Unit")


def test_hidden_names_are_in_no_page_and_no_file_name(classroom, teacher, jets, clock):
    zoe = classroom.student("zoe", "A", last_name="Quixote", student_id="20310042")
    work = Work(zoe, jets).answer(why="So.")
    others = answered(classroom, jets, "ada", "bob", "cyd")
    set_weights(classroom.course, [Category(name="All", weight=100, takes="homework")], {})
    clock(AFTERWARDS)  # so that the preview has a final mark too
    attach(work, "Quixote.png", picture())
    attach(work, "Quixote.pdf", b"%PDF-1.7")
    (item,) = add_items(teacher, jets, Good="2")

    def gives_away(response):
        sent = f"{response.headers} {response.content.decode(errors='replace')}"
        sent = re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", sent)
        return re.findall(rf"(?i)\bzoe|quixote|20310042|/gradebook/.*/{zoe.member.pk}/", sent)

    assert gives_away(teacher.open(screen_url(work)).response)
    submit(teacher, "#names button")
    assert not gives_away(teacher.response) and teacher.url == screen_url(work)
    files = teacher.page.select("#files a, #files img")
    assert len(files) == 3
    for file in files:
        response = teacher.client.get(file.get("href") or file["src"])
        assert response.status_code == 200 and not gives_away(response)
    assert not gives_away(save(teacher, 400, points="9").response)
    assert "saved" in save(teacher, ticked=item).text() and not gives_away(teacher.response)
    assert not gives_away(teacher.open(marking_url(jets)).response)
    codes = sorted(one.paper.pk.hex[:6].upper() for one in (work, *others))
    assert [row[0] for row in rows(teacher)] == [f"Paper {code}" for code in codes]
    change_item(teacher.open(marking_url(jets, "rubric")), item, "Good", "3")
    assert rows(teacher)[0][0] == "Name hidden" and not gives_away(teacher.response)
    assert gives_away(submit(teacher.open(marking_url(jets)), "#names button").response)


def test_an_assistant_marks_only_their_own_groups(classroom, teacher, jets):
    (ada,), (bob,) = (
        answered(classroom, jets, n, group=g) for n, g in (("ada", "A"), ("bob", "B"))
    )
    tim = classroom.assistant("tim", "A").open(classroom.url + "marking/")
    assert "Left: 1." in tim.text("#written")
    assert [row[0] for row in rows(tim.open(marking_url(jets)))] == ["Ada Student"]
    tim.open(marking_url(jets), {"group": bob.paper.member.group_id}, status=404)
    tim.open(marking_url(jets, "rubric"), status=404)
    tim.open(screen_url(bob), status=404)
    photo = attach(ada, "page.png", picture())
    assert tim.client.get(photo.get_absolute_url() + "?unnamed").status_code == 200
    form = {"seen": 0, "terms": "0/5.000000", "answers": 1, "points": "4"}
    tim.post(screen_url(bob), form, status=404).post(screen_url(ada), form)
    assert (ada.points, bob.points) == (4, 0)


def test_a_chosen_group_lasts_from_paper_to_paper(classroom, teacher, jets):
    (ada, cyd), _ = (
        answered(classroom, jets, "ada", "cyd", group="A"),
        answered(classroom, jets, "bob"),
    )
    teacher.open(marking_url(jets), {"group": ada.paper.member.group_id}).follow("Start marking")
    assert save(teacher, points="1").url.startswith(screen_url(cyd))
    assert len(rows(save(teacher, points="1"))) == 2


def test_two_markers_are_led_to_different_papers(classroom, teacher, jets, clock):
    ada, bob, cyd = answered(classroom, jets, "ada", "bob", "cyd")
    colleague, start = classroom.co_teacher(), marking_url(jets, "marking-next")
    assert (teacher.open(start).url, colleague.open(start).url) == (
        screen_url(ada),
        screen_url(bob),
    )
    assert [one["assignment"] for one in describe(colleague.user)] == ["Jets"]
    assert save(teacher, points="1").url == screen_url(cyd)
    assert "claude has this paper open" in save(teacher, points="1").text("#queue")
    clock(ON_TIME + 11 * MINUTE)
    assert teacher.open(start).url == screen_url(bob)


def test_an_answer_that_changes_comes_back_to_the_queue(teacher, jets, work, clock):
    teacher.open(screen_url(work))
    work.answer(why="Second thoughts.")
    assert "answered again" in save(teacher, 400, points="2").text("[role=alert]")
    assert teacher.text(".given") == "Second thoughts."
    save(teacher, points="2")
    work.answer(at=ON_TIME + MINUTE, why="Third thoughts.")
    clock(ON_TIME + 2 * MINUTE)
    assert rows(teacher.open(marking_url(jets)))[0][1] == "Answered again since it was marked"
    save(teacher.follow("Start marking"), points="2")
    assert rows(teacher)[0][1] == "Marked by hand" and not work.paper.awaits_marking


def test_a_question_with_no_points_is_not_in_the_queue(classroom, teacher, jets, work):
    set_voided(jets.items.get(), "why", True, by=classroom.member, now=ON_TIME)
    assert not teacher.open(classroom.url + "marking/").page.select("#written")
    teacher.open(screen_url(work), status=404).open(marking_url(jets, key="none"), status=404)


def test_a_timed_test_is_marked_from_the_text_saved_when_time_ran_out(classroom, ada, clock):
    test = set_test(classroom, published(classroom.teacher, EXPLAINED_JET))
    begin(ada, test)
    work = Work(ada, test).type(why="Half a sent")
    clock(ON_TIME + 61 * MINUTE)
    teacher = classroom.teacher.open(marking_url(test, "marking-next"))
    assert teacher.text(".given") == "Half a sent"
    save(teacher, points="2", comment="Unfinished")
    assert work.points == 2
    assert "Unfinished" not in ada.open(work.part.get_absolute_url()).text()
    clock(ON_TIME + 91 * MINUTE)
    assert "Unfinished" in ada.open(work.part.get_absolute_url()).text()


def test_students_see_comments_only_with_their_marks(classroom, teacher, ada, clock):
    jets = assign_written(classroom, feedback="after_closing")
    work = Work(ada, jets).answer(why="So.")
    (item,) = add_items(teacher, jets, Unclear="1")
    save(teacher.open(screen_url(work)), ticked=item, comment="See <me>")
    assert b"Unclear" not in ada.open(work.part.get_absolute_url()).response.content
    clock(AFTERWARDS)
    comment = ada.open(work.part.get_absolute_url()).page.select_one(".comment")
    assert list(comment.stripped_strings) == ["Unclear", "See <me>", "(henri)"]


def test_a_question_has_the_number_that_its_student_reads(classroom, teacher, jets):
    set_question_points(jets.items.get(), {"v": 0, "Q": 2, "why": 5})
    ada = classroom.student("ada")
    work = Work(ada, jets).answer(why="So.")
    assert ada.open(work.part.get_absolute_url()).page.select_one("#question-why")["value"] == "3"
    assert "A jet, question 3" in teacher.open(screen_url(work)).text()
