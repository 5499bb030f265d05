"""A teacher in the editor's forms."""

import math
import re

import PIL.Image
import pytest
from playwright.sync_api import expect

STATEMENT = (
    "Oil leaves a closed tank A, where the gauge pressure is {{p_A}}. Pump P sends {{Q_1}} through"
    " pipes 1 and 2 to a free jet at B. Count the pipes’ friction only, by Blasius’s law."
)


class Editor:
    def __init__(self, teacher):
        self.page = teacher.page

    def tab(self, name):
        self.page.click(f"#tab-{name}")
        expect(self.page.locator(f"#panel-{name}")).to_be_visible()

    def card(self, name):
        return self.page.locator("#forms").get_by_role("group", name=name, exact=True)

    def field(self, card, label):
        return self.card(card).get_by_label(label, exact=True).first

    def fill(self, card, values):
        for label, value in values.items():
            self.field(card, label).fill(value)

    def press(self, name, card=None):
        within = self.card(card) if card else self.page
        within.get_by_role("button", name=name, exact=True).first.click()
        self.saved()

    def datum(self, card, label, value, button="Add to the data"):
        field = self.field(card, label)
        field.fill(value)
        self.saved()
        field.locator("..").get_by_role("button", name=button).click()
        self.saved()

    def saved(self):
        expect(self.page.locator("#status")).to_have_attribute("data-state", "saved")


def start(visit_as_teacher, starter="tank-and-outlet", **screen):
    teacher = visit_as_teacher("/teach/new/", **screen)
    teacher.page.check(f"[value={starter}]")
    teacher.page.check(f"[name=languages][value={teacher.language}]")
    with teacher.page.expect_navigation():
        teacher.page.click("main .primary")
    Editor(teacher).tab("text")
    return teacher, Editor(teacher)


def test_an_oil_line_is_built_published_and_solved(visit_as_teacher, visit):
    teacher = visit_as_teacher("/teach/new/")
    page, editor = teacher.page, Editor(teacher)
    page.get_by_label("Title").fill("Oil line")
    page.get_by_label("Tank and outlet").check()
    page.check("[name=languages][value=en]")
    teacher.press("Start writing")

    editor.tab("conventions")
    page.get_by_label("Density", exact=True).fill("870 kg/m3")
    page.get_by_label("Kinematic viscosity").fill("1e-5 m2/s")
    page.get_by_label("Friction law").select_option(label="Blasius")
    editor.tab("questions")
    editor.press("Remove: Question Q")

    editor.tab("installation")
    editor.datum("Reservoir A", "Gauge pressure", "30 kPa")
    editor.fill("Pipe 1", {"Length": "12 m"})
    editor.press("Continue the line")
    editor.fill("Pipe 2", {"Diameter": "32 mm"})
    editor.fill("Pipe 2", {"Length": "8 m"})
    editor.fill("Free outlet B", {"Elevation": "6 m"})
    editor.press("Add a pump", "Pipe 1")
    editor.datum("Pump P", "Head", "H_P", "Make it an unknown")
    expect(page.locator("#stale")).to_be_visible()
    editor.datum("Pipe 1", "Flow rate", "4 L/s")
    expect(page.locator("#stale")).to_have_count(0)

    editor.tab("data")
    editor.fill("Parameter h", {"Description": "Level of the oil in A"})
    editor.fill("Parameter Q_1", {"Minimum": "3", "Maximum": "5", "Step": "0.2"})
    editor.tab("text")
    page.get_by_label("Statement").fill(STATEMENT)
    page.get_by_label("Topic").select_option(label="Pumps and turbines")
    editor.tab("questions")
    for offer in ("Speed in pipe 2", "Friction loss in pipe 2", "Head of pump P"):
        page.get_by_label("What this installation can give").select_option(label=offer)
        editor.press("Add this question")
    expect(page.locator("#pane .question")).to_have_count(3)
    expect(page.locator("#notices")).to_have_text("")
    teacher.inspect("oil-line")

    teacher.follow("Publish…")
    teacher.press("Run the checks")
    expect(page.locator("#outcome.passed")).to_be_visible(timeout=120_000)
    page.check("input[value=public]")
    teacher.press("Publish")

    def speed(diameter):
        return 0.004 / (math.pi * diameter**2 / 4)

    def loss(diameter, length):
        blasius = 0.3164 * (speed(diameter) * diameter / 1e-5) ** -0.25
        return blasius * length / diameter * speed(diameter) ** 2 / 19.62

    head = 6 - 3 - 30e3 / (870 * 9.81) + speed(0.032) ** 2 / 19.62 + loss(0.05, 12) + loss(0.032, 8)
    student = visit("/")
    student.follow("Oil line")
    keys = [field.get_attribute("name")[7:] for field in student.page.locator(".entry input").all()]
    student.check(keys[0], f"{speed(0.064):.4g}")
    student.expect_verdict(keys[0], "incorrect")
    expect(student.page.locator(f"#feedback-{keys[0]}")).to_contain_text("radius")
    for key, value in zip(keys, (speed(0.032), loss(0.032, 8), head), strict=True):
        student.check(key, f"{value:.4g}")
        student.expect_verdict(key, "correct")
    student.press("Show the correction")
    expect(student.page.locator(".plots img[src*=grade-lines]")).to_be_visible()
    student.inspect_layout("oil-line-correction")


@pytest.mark.parametrize(("width", "language"), [(1280, "en"), (390, "fr")])
def test_every_tab_is_accessible(visit_as_teacher, width, language):
    screen = {"width": width, "language": language}
    visit_as_teacher("/teach/new/", **screen).inspect("new")
    teacher, editor = start(visit_as_teacher, "pumped-line", **screen)
    for name in (
        "drawing",
        "text",
        "data",
        "conventions",
        "questions",
        "steps",
        "source",
        "installation",
    ):
        editor.tab(name)
        (teacher.inspect if width > 400 else teacher.inspect_layout)(f"editor-{name}")
    teacher.page.fill("#installation-pipes-list-0-diameter", "D2")
    expect(teacher.page.locator("#stale")).to_be_visible()
    teacher.inspect("editor-error")
    with teacher.page.expect_navigation():
        teacher.page.click("#whole-page")
    teacher.inspect("preview")


def test_typing_renaming_trying_and_undoing(visit_as_teacher):
    teacher, editor = start(visit_as_teacher)
    page = teacher.page
    statement = page.get_by_label("Statement")
    statement.fill("Depth: ")
    editor.saved()
    page.keyboard.type("about ")
    editor.press("h")
    expect(statement).to_have_value("Depth: about {{h}}")
    expect(page.locator("#pane .prose")).to_have_text("Depth: about 3 m")

    editor.tab("data")
    editor.fill("Parameter h", {"Name": "H", "Value and unit": "5 m"})
    expect(page.locator("#pane [data-name=H] .value")).to_have_text("5 m")
    expect(page.locator(":focus")).to_have_value("5 m")
    teacher.check("Q", "19.45")  # π 0.025² √(2 × 9.81 × 5)
    teacher.expect_verdict("Q", "correct")
    page.click("#other-numbers")
    expect(page.locator("#nominal-numbers")).to_be_visible()
    with page.expect_request(re.compile(r"check/\?_draw=")):
        teacher.check("Q", "1000")
    teacher.expect_verdict("Q", "incorrect")

    editor.press("Remove: Parameter D")
    editor.press("Pipe 1 › Diameter")
    expect(page.locator(":focus")).to_have_attribute("aria-invalid", "true")
    editor.press("Undo")
    expect(page.locator("#notices")).to_have_text("")

    editor.tab("source")
    source = page.input_value("#source")
    page.fill("#source", "# Mine\n" + source.replace("about", "just"))
    editor.tab("text")
    expect(statement).to_have_value("Depth: just {{H}}")
    page.get_by_label("Title").fill("Last words")
    teacher.follow("Publish…")
    expect(page.locator("h1")).to_have_text("Last words")


def test_a_failed_save_and_a_second_tab_lose_nothing(visit_as_teacher):
    teacher, editor = start(visit_as_teacher)
    page, other = teacher.page, visit_as_teacher(teacher.page.url)
    page.route("**/save/", lambda route: route.abort())
    page.get_by_label("Title").fill("First")
    expect(page.locator("#status")).to_have_text("Not saved")
    expect(page.locator("#failure")).to_contain_text("still here")
    page.unroute("**/save/")
    editor.saved()  # it tries again by itself

    other.page.get_by_label("Title").fill("Second")
    expect(other.page.locator("#conflict")).to_be_visible()
    expect(other.page.get_by_label("Title")).to_have_value("Second")
    other.inspect("editor-conflict")
    page.reload()
    expect(page.get_by_label("Title")).to_have_value("First")
    Editor(other).press("Replace the other with mine")
    page.get_by_label("Title").fill("Third")
    teacher.press("Save mine as a new exercise")
    expect(page.get_by_label("Title")).to_have_value("Third")
    other.page.reload()
    expect(other.page.get_by_label("Title")).to_have_value("Second")


def test_an_image_and_the_keyboard(visit_as_teacher, tmp_path):
    teacher, editor = start(visit_as_teacher)
    page = teacher.page
    page.get_by_role("button", name="Write it in French too").click()
    expect(page.get_by_label("Title (FR)")).to_have_attribute("placeholder", "Tank and outlet")
    # As after signing in again in another tab.
    page.evaluate("document.querySelector('[name=csrfmiddlewaretoken]').value = 'x'.repeat(64)")
    PIL.Image.new("RGB", (300, 80), "teal").save(tmp_path / "rig.png")
    page.set_input_files("#text-image", tmp_path / "rig.png")
    page.get_by_label("What the image shows (EN)").fill("The rig")
    expect(page.locator("#pane").get_by_alt_text("The rig")).to_be_visible()

    editor.tab("data")
    teacher.tab_to("#data-parameters-list-0-down")
    page.keyboard.press("Enter")
    expect(page.locator(":focus")).to_have_attribute("id", "data-parameters-list-1-down")
    expect(page.locator(":focus")).to_have_attribute("aria-label", "Move down: Parameter h")
    teacher.tab_to("[value=parameter]")
    page.keyboard.press("Enter")
    expect(page.locator("input:focus")).to_have_value("x")

    editor.tab("questions")
    editor.press("Add a choice question")
    editor.press("Add a mistake")
    teacher.inspect("editor-choices")
