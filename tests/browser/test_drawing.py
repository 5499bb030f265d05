"""A teacher draws problems from a blank start. The first is that of docs/teaching.md."""

import math

from playwright.sync_api import expect

from tests.browser.test_editor import Editor

G = 9.81


class Board(Editor):
    def __init__(self, visit_as_teacher, title, **screen):
        self.teacher = visit_as_teacher("/teach/new/", **screen)
        super().__init__(self.teacher)
        self.page.fill("#title", title)
        with self.page.expect_navigation():
            self.page.click("main .primary")

    def click(self, part, nth=0):
        """Click a part, or one of its labels, on the schematic itself."""
        spot = self.page.locator(f".hotspots > g:has(> title:text-is('{part}'))").nth(nth)
        spot.dispatch_event("click")
        expect(self.card(part)).to_be_visible()

    def use(self, tool):
        self.page.locator("#selection").get_by_role("button", name=tool, exact=True).click()
        self.saved()

    def set(self, card, values):
        self.fill(card, values)
        self.saved()

    def publish(self):
        """Publish, and open the exercise with its nominal numbers."""
        self.teacher.follow("Publish…")
        self.teacher.press("Run the checks")
        expect(self.page.locator("#outcome")).to_contain_text("passed", timeout=90_000)
        expect(self.page.locator("#warnings")).to_have_count(0)
        self.page.click("#advice summary")
        self.teacher.inspect("advice")
        self.teacher.press("Publish")
        self.teacher.follow("Open the exercise")

    def try_out(self, key, answer):
        self.teacher.check(key, answer)
        self.teacher.expect_verdict(key, "correct")


def test_a_pump_problem_is_drawn_varied_and_published(visit_as_teacher):
    board = Board(visit_as_teacher, "Lift")
    board.teacher.inspect("drawing-blank")
    board.use("A reservoir")
    board.set("Reservoir A", {"Level of the surface": "0"})
    board.click("Free outlet B")
    board.use("Reservoir")
    board.set("Reservoir B", {"Level of the surface": "25 m"})
    board.press("Pipe 1")
    board.set("Pipe 1", {"Diameter": "80 mm", "Length": "60 m", "Flow rate": "10 L/s"})
    board.set("Pipe 1", {"Or a fixed friction factor": "0.02"})
    board.use("Pump")
    board.set("Pump P", {"Efficiency": "0.7"})
    board.use("Head of pump P")
    board.use("Power at the shaft of P")
    speed = 0.01 / (math.pi * 0.04**2)
    head = 25 + (1 + 0.02 * 60 / 0.08) * speed**2 / (2 * G)
    board.try_out("P", f"{1000 * G * 0.01 * head / 0.7:.0f} W")
    board.press("Vary the data")
    expect(board.page.locator("#varying")).to_contain_text("Students draw: 50; 55; 60; 65; 70")
    board.click("Pipe 1", -1)
    board.teacher.inspect("drawing-pump")
    board.publish()
    expect(board.page.locator("main")).to_contain_text("Water flows from tank A to tank B.")


def test_a_force_problem_is_drawn_on_a_phone_in_french(visit_as_teacher):
    board = Board(visit_as_teacher, "Coude", width=390, language="fr")
    board.use("Une conduite en écoulement")
    board.use("Manomètre à cadran")
    board.set("Manomètre à cadran A", {"Valeur": "150 kPa"})
    board.click("Conduite 1")
    board.set("Conduite 1", {"Diamètre": "300 mm", "Débit": "0,2 m3/s"})
    board.use("Changement de diamètre")
    board.set("Conduite 2", {"Diamètre": "150 mm"})
    board.use("Force sur un coude ou une buse")
    board.set("Section B", {"Angle de l’écoulement avec +x": "60 deg"})
    board.use("La composante suivant x de la force du liquide sur S")
    board.teacher.inspect("drawing-force")
    areas = [math.pi * diameter**2 / 4 for diameter in (0.3, 0.15)]
    first, second = (0.2 / area for area in areas)
    pressure = 150e3 + 500 * (first**2 - second**2)
    force = 150e3 * areas[0] + 200 * first - (pressure * areas[1] + 200 * second) / 2
    board.try_out("R_x", f"{force:.0f}")


def test_a_case_changes_alone_and_undo_outlives_the_page(visit_as_teacher):
    board = Board(visit_as_teacher, "Tank")
    board.use("A reservoir")
    board.press("Add a case, such as “valve half shut”")
    board.click("Reservoir A")
    board.set("Reservoir A", {"Level of the surface": "5 m"})
    board.click("Free outlet B")
    board.use("Speed of the jet at B")
    board.try_out("v_B_2", f"{math.sqrt(2 * G * 5):.3f}")
    board.teacher.inspect("drawing-case")
    board.press("Remove: Case b")
    expect(board.page.locator("#asked")).to_contain_text("None yet")
    board.page.reload()
    board.press("Undo")
    expect(board.page.locator("#asked")).to_contain_text("Case b. What is the speed of the jet")


def test_a_translation_goes_stale_until_it_follows(visit_as_teacher):
    board = Board(visit_as_teacher, "Tank")
    board.use("A reservoir")
    board.tab("text")
    board.press("Take over the wording")
    english, french = (board.page.locator(f"#text-statement-{one}") for one in ("en", "fr"))
    english.fill("Oil flows from A.")
    expect(french).to_have_attribute("data-stale", "")
    board.teacher.inspect("drawing-stale")
    for words in ("De l’huile", "De l’huile sort de A."):
        french.fill(words)
        board.saved()
    expect(board.page.locator("[data-stale]")).to_have_count(0)
