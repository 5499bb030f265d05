from io import BytesIO

import PIL.Image
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.authoring.models import Draft
from exercises.editor.tabs import TABS
from tests.editing import Tab

DIAMETER = "installation-pipes-list-0-diameter"


@pytest.fixture
def tab(teacher):
    return Tab(teacher)


def test_a_template_starts_a_draft(teacher):
    teacher.post("/teach/new/", {"starter": "siphon", "title": "Wine", "languages": "en"})
    assert teacher.url.startswith("/teach/edit/wine-")
    assert teacher.page.select("#drawing .hotspots")
    teacher.open(f"{teacher.url}?tab=text")
    assert teacher.text("#text-statement-en").startswith("A siphon drains")
    assert teacher.page.find(id="text-statement-fr") is None


def test_a_title_that_no_file_can_hold_is_refused(teacher):
    teacher.post("/teach/new/", {"starter": "siphon", "title": "[" * 30})
    assert "levels deep" in teacher.text()
    assert not Draft.objects.exists()


def test_only_its_owner_reaches_a_draft(tab, other_teacher, student):
    student.sign_up()
    for outsider, status in ((other_teacher, 404), (student, 403)):
        for page in ("edit/{}/", "preview/{}/", "preview/{}/pane/", "preview/{}/figure/a.svg"):
            outsider.open("/teach/" + page.format(tab.slug), status=status)
        for action in ("edit/{}/save/", "preview/{}/check/", "preview/{}/hint/Q/1/"):
            outsider.post("/teach/" + action.format(tab.slug), status=status)


@pytest.mark.parametrize(
    ("id", "typed", "cause"),
    [
        (DIAMETER, "D + p_atm", "pressure"),
        (DIAMETER, "DD", "DD"),
        ("data-parameters-list-0-range-1", "", "Fill this in."),
        ("data-parameters-list-0-step", "big", "number"),
        ("questions-0-tolerance", "3 kg", "tolerance"),
        ("text-statement-en", "{{nothing}}", "nothing"),
        ("text-statement-fr", "{{rien}}", "rien"),
        ("data-parameters-list-0-value", "3 furlings", "furlings"),
        ("data-parameters-list-0-range-0", "p_atm", "pressure"),
        ("data-parameters-list-1-among", "40; 2 kg", "kg"),
        ("questions-0-unit", "kPa", "kPa"),
        ("questions-0-text-fr", "{{rien}}", "rien"),
        ("questions-0-hints-list-0-value-en", "{{nothing}}", "nothing"),
    ],
)
def test_an_invalid_draft_is_saved_with_its_error_beside_the_field(tab, id, typed, cause):
    before = tab.stored
    assert tab.type(id, typed) == "saved"
    assert before != tab.stored and typed.split("; ")[-1] in tab.stored
    assert cause in tab.error(id)


def test_an_error_names_labels_and_not_keys(tab):
    tab.type("installation-pipes-list-0-area", "1 m2")
    assert "“Diameter”, “Area”" in tab.error("installation-pipes-list-0")
    tab.type("installation-pipes-list-0-area", "")
    tab.type("installation-pipes-list-0-length", "3 m")
    assert "“Friction law”" in tab.error("installation-pipes-list-0")


@pytest.mark.parametrize(
    "source",
    ["title: [", "", "- a", "installation: 3\nquestions: [a]\nsteps: {a: b}\ntitle: [[x]]",
     "installation: {pipes: {a: b, c: {along: [x, [y]]}}, nodes: {A: null}}\nimage: x\ncases: 1"],
)  # fmt: skip
def test_any_source_is_kept_and_opens_again(tab, teacher, source):
    assert tab.type("source", source) == "saved"
    assert tab.stored == source
    for name in (*TABS, "source"):
        assert "To mend" in teacher.open(f"/teach/edit/{tab.slug}/", {"tab": name}).text("#notices")


def test_an_oversize_source_is_refused(tab):
    before = tab.stored
    tab.send({"id": "source", "value": "#" * 200_001}, status=422)
    assert "200 kB" in tab.reply["message"]
    assert tab.stored == before


def test_the_slower_tab_keeps_its_work_and_overwrites_nothing(tab, teacher):
    other = Tab(teacher, tab.slug)
    tab.type("text-title-en", "First")
    assert other.type("text-title-en", "Second") == "conflict"
    assert other.type("text-title-fr", "Deuxième") == "conflict"
    assert other.send() == "conflict"
    assert tab.data["title"]["en"] == "First"

    assert other.send(as_copy=True) == "copied"
    assert "{en: Second, fr: Deuxième}" in Draft.objects.latest("pk").source
    assert tab.data["title"]["en"] == "First"

    assert other.send(revision=tab.state["revision"]) == "saved"
    assert tab.data["title"] == {"en": "Second", "fr": "Deuxième"}
    assert tab.type("text-title-en", "Third") == "conflict"


def test_a_tab_with_nothing_to_lose_catches_up(tab, teacher):
    other = Tab(teacher, tab.slug)
    tab.type("text-title-en", "First")
    assert other.send() == "updated"
    assert other.type("text-title-fr", "Premier") == "saved"
    assert tab.data["title"] == {"en": "First", "fr": "Premier"}


def test_a_change_sent_twice_is_no_conflict(tab):
    before = dict(tab.state)
    tab.press("add", "data-parameters-list", "parameter")
    tab.state = before
    assert tab.press("add", "data-parameters-list", "parameter") == "saved"
    assert list(tab.data["parameters"]) == ["h", "D", "x"]


def test_an_image_is_added_shown_and_removed(tab, teacher):
    tab.state["tab"] = "text"
    tab.send(files={"image": SimpleUploadedFile("a.png", b"<svg/>")}, status=422)
    assert "not a PNG" in tab.reply["message"]
    PIL.Image.new("RGB", (4, 4)).save(png := BytesIO(), "PNG")
    tab.send(files={"image": SimpleUploadedFile("a.png", png.getvalue())})
    assert tab.error("text-image-alt-en") == "Fill this in."
    tab.type("text-image-alt-en", "A tank")
    assert teacher.open(f"/teach/preview/{tab.slug}/").page.find("img", alt="A tank")
    tab.press("remove", "text-image")
    assert "image" not in tab.data
