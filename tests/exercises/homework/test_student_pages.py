"""A student at an assignment's pages."""

import json
import re
import zipfile
from datetime import timedelta
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.catalog.models import Exercise
from exercises.homework import assignments
from exercises.homework.models import Attachment, Part, Receipt, Submission
from hydraulics_site.jobs.registry import run_due
from tests.homework import AFTERWARDS, LATE, ON_TIME, OPENS, Work, assign
from tests.student import PASSWORD

SCRIPTED = {"HX-Request": "true"}
WITHHELD = {"feedback": "after_closing"}
PDF = b"%PDF-1.7\nworking"


class Tab:
    """One loading of an exercise's page, which sends its whole form as a browser does."""

    def __init__(self, student, assignment):
        self.student, self.work = student, Work(student, assignment)
        page = student.open(self.work.part.get_absolute_url()).page
        self.fields = {one["name"]: one.get("value", "") for one in page.select("#answers input")}

    def typing(self, **texts):
        self.fields |= {f"answer-{key}": str(text) for key, text in texts.items()}
        self.fields["edits"] = int(self.fields["edits"]) + 1
        return self

    def request(self, route, headers=SCRIPTED, **parts):
        """A request that is ready to leave, now or later."""
        url, fields = self.work.part.url(route, **parts), dict(self.fields)
        return lambda: self.student.client.post(url, fields, headers=headers)

    def check(self, key, text):
        return self.typing(**{key: text}).request("check", key=key)()

    def save(self, **texts):
        response = self.typing(**texts).request("keep")()
        assert (response.status_code, "Changed-Elsewhere" in response) == (204, False)

    def reload(self):
        return self.student.open(self.work.part.get_absolute_url())


def texts():
    return [one.text for one in Submission.objects.all()]


def attach(student, assignment, name="working.pdf", content=PDF, route="files/"):
    upload = {"files": SimpleUploadedFile(name, content)}
    return student.post(assignment.get_absolute_url() + route, upload)


def test_a_student_sees_what_is_due_in_the_courses_time_zone(classroom, ada):
    assign(classroom)
    assign(classroom, title="Hidden", published=False)
    for url in ("/courses/", classroom.url):
        assert "Jets" in ada.open(url).text()
        assert "Due Tue 15 April 2031, 23:59 CEST" in ada.text()
        assert "Hidden" not in ada.text()


def test_nothing_of_an_assignment_shows_before_it_opens(classroom, ada, clock):
    assignment = assign(classroom, instructions="Use Torricelli.")
    part = Work(ada, assignment).part
    clock(OPENS.replace(hour=5))
    ada.open(f"{assignment.get_absolute_url()}exercises/{part.item_id}/", status=404)
    for url in (assignment.get_absolute_url(), part.get_absolute_url()):
        assert "Not open yet" in ada.open(url).text()
        assert "A jet" not in ada.text()
        assert "Torricelli" not in ada.text()


def test_a_check_tells_the_verdict_the_tries_and_the_points(classroom, ada):
    tab = Tab(ada, assign(classroom, tries=3, try_penalty=50))
    tab.check("v", "999")
    assert tab.reload().verdict("v") == "incorrect"
    assert ada.text("#standing-v") == "6 points · 2 tries left"
    assert 'data-verdict="correct"' in tab.check("v", f"{tab.work.v:.3f}").text
    assert tab.reload().text("[data-score=v]") == (
        "1 3 / 6 Correct. The answer that counts earns 6 of 6."
        " Each earlier try takes 50 % of that, which leaves 3."
    )


def test_a_double_click_or_a_resent_request_spends_one_try(classroom, ada):
    tab = Tab(ada, assign(classroom, tries=5, **WITHHELD))
    first = tab.typing(v="901").request("check", key="v")
    first(), first()
    tab.check("v", "902")
    first()
    assert texts() == ["901", "902"]
    assert (tab.reload().typed("v"), ada.text("#standing-v")) == ("902", "6 points · 3 tries left")


def test_text_is_saved_as_typed_and_comes_back(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.save(v=" 8,5 <b>m/s")
    assert tab.reload().typed("v") == " 8,5 <b>m/s"
    assert texts() == []


def test_a_delayed_save_does_not_replace_a_later_answer(classroom, ada, clock):
    tab = Tab(ada, assign(classroom, **WITHHELD))
    half_typed = tab.typing(v="1").request("keep")
    tab.check("v", f"{tab.work.v:.3f}")
    half_typed()
    clock(AFTERWARDS)
    assert tab.reload().verdict("v") == "correct"


def test_a_forgotten_tab_does_not_replace_what_was_typed_elsewhere(classroom, ada):
    assignment = assign(classroom)
    laptop = Tab(ada, assignment)
    laptop.save(v="1")
    Tab(ada, assignment).save(v="2")
    assert "Changed-Elsewhere" in laptop.typing(Q="3").request("keep")()
    assert (laptop.reload().typed("v"), ada.typed("Q")) == ("2", "3")


def typed_ago(tab, seconds, **texts):
    tab.fields |= {f"age-answer-{key}": seconds * 1000 for key in texts}
    return tab.typing(**texts)


@pytest.mark.parametrize(("seconds_ago", "stands"), [(31, "8"), (29, "1")])
def test_of_two_devices_the_one_that_typed_last_wins(classroom, ada, clock, seconds_ago, stands):
    assignment = assign(classroom, **WITHHELD)
    phone = Tab(ada, assignment)
    clock(ON_TIME + timedelta(seconds=30))
    Tab(ada, assignment).check("v", "8")
    clock(ON_TIME + timedelta(minutes=1))
    for _ in range(2):
        reply = typed_ago(phone, seconds_ago, v="1", Q="2").request("keep")()
        assert ("Changed-Elsewhere" in reply) == (stands == "8")
    clock(AFTERWARDS)
    assert (phone.reload().typed("v"), ada.typed("Q")) == (stands, "2")


def test_submitting_old_text_replaces_what_another_device_saved(classroom, ada, clock):
    assignment = assign(classroom, **WITHHELD)
    phone = Tab(ada, assignment)
    clock(ON_TIME + timedelta(hours=1))
    Tab(ada, assignment).save(v="8")
    typed_ago(phone, 600, v="1").request("check", key="v")()
    clock(AFTERWARDS)
    assert (phone.reload().typed("v"), texts()) == ("1", ["1"])


def test_old_text_that_arrives_first_does_not_block_newer_text(classroom, ada, clock):
    assignment = assign(classroom)
    phone, laptop = Tab(ada, assignment), Tab(ada, assignment)
    clock(ON_TIME + timedelta(hours=1))
    typed_ago(phone, 600, v="1").request("keep")()
    typed_ago(laptop, 3, v="8").request("keep")()
    assert laptop.reload().typed("v") == "8"


@pytest.mark.parametrize(
    ("is_restored", "seconds_ago", "stands"),
    [(True, 15, "8.5"), (True, 25, "8"), (False, 900, "8.5")],
)
def test_the_text_that_a_page_came_with_beats_only_clearly_older_restored_text(
    classroom, ada, is_restored, seconds_ago, stands
):
    assignment = assign(classroom)
    Tab(ada, assignment).save(v="8")  # it may be this tab's own, and slow to arrive
    reloaded = Tab(ada, assignment)
    reloaded.fields |= {"restored-answer-v": ""} if is_restored else {}
    typed_ago(reloaded, seconds_ago, v="8.5").request("keep")()
    assert reloaded.reload().typed("v") == stands


def test_a_page_that_was_open_before_times_were_stored_goes_on(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.save(v="1")
    tab.work.part.refresh_from_db()
    Part.objects.update(pages=[page[:3] for page in tab.work.part.pages])
    typed_ago(tab, 1, v="2").save()
    assert tab.reload().typed("v") == "2"


def test_without_a_script_one_button_keeps_the_other_fields(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.typing(v="901", Q="half").request("check", headers={}, key="v")()
    assert (texts(), tab.reload().typed("Q")) == (["901"], "half")


@pytest.mark.parametrize("headers", [{}, SCRIPTED])
def test_after_an_expired_login_the_answer_is_back_and_said_to_be_unsent(classroom, ada, headers):
    tab = Tab(ada, assign(classroom))
    ada.client.logout()
    response = tab.typing(v="8,5 m/s").request("check", headers, key="v")()
    if headers:
        assert response.status_code == 401
    else:
        assert "was not sent" in ada.open(response.url).text()
    ada.sign_in()
    assert tab.reload().typed("v") == "8,5 m/s"
    assert "was not sent" in ada.text("#unsent")
    assert texts() == []


@pytest.mark.parametrize("route", ["hand-in/", "files/"])
def test_a_form_sent_after_an_expired_login_leads_back_to_its_page(classroom, ada, route):
    home = assign(classroom).get_absolute_url()
    ada.client.logout()
    response = ada.client.post(home + route, headers={"Referer": f"http://testserver{home}"})
    assert "that was not done" in ada.open(response.url).text()
    assert ada.post(ada.url, {"username": "ada", "password": PASSWORD}).url == home


def test_an_answer_after_closing_is_refused_with_the_cause(classroom, ada, clock):
    tab = Tab(ada, assign(classroom))
    clock(AFTERWARDS)
    assert tab.check("v", "8").status_code == 409
    tab.request("check", {}, key="v")()
    assert "came after closing" in tab.reload().text("#unsent")
    assert texts() == []


def test_hints_are_given_one_by_one_or_not_at_all(classroom, ada):
    tab = Tab(ada, assign(classroom))
    ask = tab.request("hint", key="v", number=1)
    ask(), ask()
    assert "free fall" in tab.reload().text()
    assert "Take a root" not in ada.response.text
    tab = Tab(ada, assign(classroom, hints=False))
    assert not ada.page.select(".ask-hint")
    assert tab.request("hint", key="v", number=1)().status_code == 404


def test_handing_in_submits_saved_text_and_gives_one_receipt(classroom, ada, clock):
    assignment = assign(classroom, late_penalty=50)
    tab, hand_in = Tab(ada, assignment), assignment.get_absolute_url() + "hand-in/"
    typed = f"{tab.work.v:.3f} m/s"
    tab.save(v=typed)
    ada.post(hand_in).post(hand_in)
    assert Receipt.objects.count() == 1
    assert f"1 {typed} Mon 14 April 2031, 23:59:00 CEST 2 No answer" in ada.text()
    first = ada.url

    clock(LATE)
    tab.check("Q", f"{tab.work.Q:.3f}")
    assert "Changed since it was handed in" in ada.open(assignment.get_absolute_url()).text()
    assert "late" in ada.post(hand_in).text()
    assert "2 No answer" in ada.open(first).text()
    assert "Handed in · 16 / 20" in ada.open(classroom.url).text()


def test_the_worker_marks_what_was_never_handed_in(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.save(v=f"{tab.work.v:.3f}")
    assert run_due(AFTERWARDS)["mark-at-closing"] == ""
    assert tab.work.points == 6


def test_the_points_tell_a_saved_answer_from_none(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.save(v="3")
    assert "Saved, and not submitted yet." in tab.reload().text("#score-v")
    assert "No answer." in ada.text("#score-Q")


def test_the_points_tell_an_unreadable_answer_from_none(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.check("v", "fast")
    assert "No answer that could be read." in tab.reload().text("#score-v")
    assert "No answer." in ada.text("#score-Q")


def test_an_earlier_answer_is_quoted_in_the_pages_language(classroom, ada):
    tab = Tab(ada, assign(classroom))
    tab.work.answer(language="fr", v="1,25")
    assert "still stands: 1.25" in tab.check("v", "fast").content.decode()


def test_afterwards_the_student_reads_the_correction_of_their_own_numbers(classroom, ada, clock):
    tab = Tab(ada, assign(classroom, **WITHHELD))
    tab.check("v", f"{tab.work.v:.3f}")
    tab.check("v", "fast")
    assert "Your earlier answer still stands" in tab.reload().text("#feedback-v")
    clock(AFTERWARDS)
    tab.reload().follow("Show the correction")
    assert "Correct" in ada.text("[data-question=v] .own")
    assert float(ada.text("[data-question=v] .right").split()[-2]) == pytest.approx(
        tab.work.v, rel=1e-3
    )


@pytest.mark.parametrize(
    ("rules", "extended", "is_out"),
    [
        ({}, False, True),
        ({}, True, False),
        ({"corrections": "held"}, False, False),
        ({"corrections": "at_a_time", "corrections_at": AFTERWARDS}, True, True),
        ({"corrections": "at_a_time", "corrections_at": AFTERWARDS.replace(month=5)}, False, False),
    ],
)
def test_when_the_correction_comes_out(classroom, ada, clock, rules, extended, is_out):
    assignment, bob = assign(classroom, **rules), classroom.student("bob")
    if extended:
        may = AFTERWARDS.replace(month=5)
        assignments.extend(assignment, bob.member, may, may, now=ON_TIME)
    clock(AFTERWARDS)
    for student, sees in ((ada, is_out), (bob, is_out and not extended)):
        student.open(Work(student, assignment).part.url("correction"))
        assert ("Worked correction" in student.text()) == sees


def everything_seen(student, assignment, answer):
    """Every response that the student can get, with what merely identifies them taken out."""
    tab = Tab(student, assignment)
    part, home = tab.work.part, assignment.get_absolute_url()
    seen = [tab.check("Q", "20").text, tab.check("v", answer).text, tab.check("v", "?").text]
    seen.append(student.post(home + "hand-in/").response.text)
    pages = (part.get_absolute_url(), part.url("correction"), home, "/progress/", "/courses/")
    seen += [
        student.open(url).response.text for url in (*pages, f"/courses/{assignment.course_id}/")
    ]
    download = student.client.post("/accounts/data/")
    with zipfile.ZipFile(BytesIO(download.getvalue())) as archive:
        described = next(name for name in archive.namelist() if "homework" in name)
        seen.append(json.dumps(json.loads(archive.read(described))))
    own = (
        rf'[0-9a-f-]{{36}}|name="(csrfmiddlewaretoken|page|loaded)" value="[^"]*"|{student.member}'
    )
    return [re.sub(own, "", text) for text in seen]


def test_while_verdicts_are_withheld_right_and_wrong_look_the_same(classroom):
    """Three students type the same. With their depths it is right, imprecise and wrong."""
    assignment, seen = assign(classroom, tries=3, **WITHHELD), []
    for name, depth in (("ada", "5"), ("bob", "5.47"), ("eve", "3.33")):
        student = classroom.student(name)
        work = Work(student, assignment)
        work.part.data |= {"h": f"{depth} m", "S": "20 cm2"}
        work.part.save()
        pages = everything_seen(student, assignment, "10")
        seen.append([re.sub(rf"\b{depth}\s*m\b", "DEPTH", page) for page in pages])
        assert work.result("v")["verdict"] == {"ada": "correct", "bob": "imprecise"}.get(
            name, "incorrect"
        )
    assert seen[0] == seen[1] == seen[2]


def test_the_corrections_figures_wait_for_its_release(classroom, ada, clock):
    siphon = Exercise.objects.get(slug="siphon-two-reservoirs").current
    part = Work(ada, assign(classroom, siphon)).part
    clock(AFTERWARDS)
    figures = [one["src"] for one in ada.open(part.url("correction")).page.select("figure img")]
    assert len(figures) > 1
    assert {ada.client.get(url).status_code for url in figures} == {200}
    clock(LATE)
    statuses = [ada.client.get(url).status_code for url in figures]
    assert statuses == [200] + [404] * (len(figures) - 1)


def test_a_file_is_kept_whole_and_named_on_the_receipt(classroom, ada):
    assignment = assign(classroom)
    attach(ada, assignment, 'é"<x>.html')
    attach(ada, assignment, "again.pdf")
    assert 'é"<x>.html.pdf' in attach(ada, assignment, route="hand-in/").text()
    response = classroom.teacher.client.get(Attachment.objects.get().get_absolute_url())
    assert (response.content, response["Content-Type"]) == (PDF, "application/pdf")
    assert response["Content-Disposition"].startswith("attachment")
    assert "sandbox" in response["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<script>", "is not a photo"),
        (b"", "is not a photo"),
        (PDF + bytes(15 * 10**6), "is over 15 MB"),
    ],
    ids=["page", "empty", "large"],
)
def test_another_kind_of_file_is_refused_with_the_cause(classroom, ada, content, cause):
    assert cause in attach(ada, assign(classroom), "x.pdf", content, "hand-in/").text()
    assert "was not handed in" in ada.text()
    assert not Attachment.objects.exists()


def test_files_change_only_until_closing_and_a_removed_one_is_kept(classroom, ada, clock):
    assignment = assign(classroom)
    for number in range(11):
        attach(ada, assignment, f"{number}.pdf", PDF + bytes([number]))
    assert "takes 10 files" in ada.text()
    remove = [form["action"] for form in ada.page.select("#files form")]
    assert len(ada.post(remove[0]).page.select("#files li")) == 9
    clock(AFTERWARDS)
    assert "cannot change" in ada.post(remove[1]).text()
    assert "cannot change" in attach(ada, assignment).text()
    assert (len(ada.page.select("#files li")), Attachment.objects.count()) == (9, 10)


@pytest.mark.parametrize(
    "odd", [{"loaded": "[1"}, {"loaded": "7"}, {"page": "\0", "edits": "²"}, {"onward": "²"}]
)
def test_a_form_with_odd_hidden_fields_still_saves(classroom, ada, odd):
    tab = Tab(ada, assign(classroom)).typing(v="8\0")
    tab.fields |= odd
    assert tab.request("keep", {})().status_code == 302
    assert tab.reload().typed("v") == "8\N{REPLACEMENT CHARACTER}"
