"""A student's main paths in Firefox and in WebKit. The other files try much more, in Chromium."""

import os
from math import sqrt
from pathlib import Path

import pytest

from tests.browser import engines
from tests.browser.engine_visit import ARROW_UP, ENTER, EngineVisit
from tests.browser.papers import PAPERS, SET_UPS
from tests.browser.test_grade_lines import ON_SCREEN
from tests.homework import seeded
from tests.sketching import fair_sketch, text_of
from tests.solver.writing import bank
from tests.student import PASSWORD

pytestmark = pytest.mark.own_site

ENGINES = {"firefox": engines.firefox, "webkit": engines.webkit}
PHONE, DESK = (390, "fr"), (1280, "en")
CORRECTION = "button[form=answers]"

# What goes wrong where a browser does not use the maths font's tables, or lacks some of MathML.
FAULTS_IN_THE_MATHS = """() => {
    const box = (one) => one.getBoundingClientRect();
    const size = (one) => parseFloat(getComputedStyle(one).fontSize);
    const rules = {
        "mfrac": ({ children: [above, below] }) => box(above).bottom <= box(below).top,
        "mrow > mtext:first-child + mi": (one) =>
            box(one).left - box(one.previousElementSibling).right < 1.5,
        "p math mfrac": (one) => size(one.firstElementChild) < size(one),
        "mrow:has(> mo:first-child):has(> mfrac, > mrow > mfrac)": ({ children: [sign, inside] }) =>
            sign.textContent !== "(" || box(sign).height > 0.75 * box(inside).height,
        "msub, msup": ({ children: [base, script] }) => size(script) < size(base),
        ".equation": (one) => one.scrollWidth <= one.clientWidth,
    };
    return Object.entries(rules).flatMap(([selector, holds]) => {
        const all = [...document.querySelectorAll(selector)];
        const faults = all.filter((one) => !holds(one)).map((one) => one.textContent);
        return (all.length ? faults : ["none on the page"]).map((text) => `${selector}: ${text}`);
    });
}"""


@pytest.fixture(scope="module")
def course(folder, address):
    return seeded(folder, list(ENGINES), tries=2, try_penalty=25)


@pytest.fixture(scope="module", params=ENGINES)
def engine(request, tmp_path_factory):
    with ENGINES[request.param](tmp_path_factory.mktemp(request.param)) as engine:
        yield engine


@pytest.fixture
def visit(address, engine):
    screenshots = os.environ.get("SCREENSHOTS")

    def visit(path, screen):
        student = EngineVisit(engine, address, *screen, screenshots and Path(screenshots))
        student.open(path)
        return student

    yield visit
    assert engine.take_errors() == []


def test_practice_from_the_catalogue_to_the_correction(visit):
    student = visit("/", DESK)
    student.press(".card a[href='/exercises/water-tower/']")
    for key in ("v", "H_pump"):
        value, unit = PAPERS["water-tower"][key]
        student.fill(f"#answer-{key}", f"{value:.4g} {unit}{ENTER}")
        student.expect_verdict(key, "correct")
    student.fill("#answer-H_formula", "dz + v^2/2g + h_f + h_s")
    student.expect("#question-H_formula .aid mfrac")
    student.click("#question-H_formula .check")
    student.expect_verdict("H_formula", "correct")

    *points, reasons = SET_UPS["water-tower"]["H_pump_setup"]
    for point in points:
        student.click(f"[data-point='{point}']")
    student.expect("[data-aid='1,2'] .terms")
    for term, reason in reasons.items():
        student.click(f"[data-term='{term}']")
        student.choose(f"[name='answer-H_pump_setup.why.{term}']", reason)
    student.click("#question-H_pump_setup .check")
    student.expect_verdict("H_pump_setup", "correct")
    student.inspect("practice")

    student.press(CORRECTION)
    student.expect("[data-question=H_pump_setup] .correct")
    student.expect(".plots img")
    student.inspect("correction")


def test_a_hint_and_the_pad_lead_to_an_answer(visit):
    student = visit("/exercises/water-tower/", PHONE)
    student.click("#hint-button-v")
    student.expect("#hints-v > div")
    assert student.style("#hint-button-v", "text-decoration-line") == "underline"
    student.click(".open-desk")
    student.expect("#desk:popover-open .data")
    student.click(".close-desk")

    student.click("#pad summary")
    student.fill("#working", "v = Q/(")
    keys = student.call("() => document.querySelector('[data-keys]').dataset.keys").split()
    student.click(f".pad-keys button:nth-child({keys.index('π') + 1})")
    student.type(f"D^2/4){ENTER}")
    student.expect(".lines li[data-line-verdict=correct]")
    student.inspect("pad")
    student.click(".send")
    student.type(ENTER)
    student.expect_verdict("v", "correct")
    student.open("/exercises/water-tower/")
    student.expect("#working", "v = Q/(πD^2/4)\n")


def test_the_grade_lines_by_click_drag_and_key(visit):
    student = visit("/exercises/pipes-in-series/", PHONE)
    energy, hydraulic = fair_sketch(bank("pipes-in-series").variant())
    wrong = [energy[0], energy[0] + 3, *energy[2:]]

    def spot(station, height):
        student.call("() => document.querySelector('.board').scrollIntoView({ block: 'center' })")
        return student.call(ON_SCREEN, [station, height])

    student.expect(".sketch.live")
    student.inspect("empty-board")
    for line, heights in (("energy", wrong), ("hydraulic", hydraulic)):
        student.click(f"[data-pen={line}]")
        for station, height in enumerate(heights):
            student.drag(spot(station, height))
    student.click("#question-lines .check")
    student.expect_verdict("lines", "partial")
    student.inspect("board")

    student.drag(spot(1, wrong[1]), spot(1, energy[1] - 1))
    student.type(ARROW_UP + ENTER)
    student.expect_verdict("lines", "correct")
    drawn = student.call("() => document.querySelector('[name=answer-lines]').value")
    assert drawn == text_of(energy, hydraulic)
    student.press(CORRECTION)
    student.click("details:has(.sketched) > summary")
    student.expect(".sketched [data-own]")
    student.inspect("board-correction")


def test_the_maths_of_a_correction_is_set_and_fits_a_phone(visit):
    student = visit("/exercises/diameter-by-colebrook/", PHONE)
    student.press(CORRECTION)
    student.inspect("maths")
    assert student.call(FAULTS_IN_THE_MATHS) == []


def test_homework_is_saved_marked_and_handed_in(visit, course, engine):
    part = course["parts"][engine.name]
    student = visit(part, PHONE)
    student.fill("#id_username", engine.name)
    student.fill("#id_password", PASSWORD)
    student.press("form.stacked button")
    student.fill("#answer-v", "999")
    student.expect("#saving", "est enregistré")
    student.call("() => localStorage.clear()")
    student.open(part)
    student.expect("#answer-v", "999")
    student.click("#question-v .check")
    student.expect_verdict("v", "incorrect")

    depth = student.expect("[data-name=h] .value").split()[0].replace(",", ".")
    student.fill("#answer-v", f"{sqrt(20 * float(depth)):.3f}{ENTER}".replace(".", ","))
    student.expect_verdict("v", "correct")
    student.inspect("homework")
    student.press("button[value=hand-in]")
    student.press("button.primary")
    student.inspect("receipt")
    student.open(course["assignment"])
    student.expect("#state", "4,5 / 10")  # 6 points, less a quarter for the first try
