"""The dark theme: its pages, its figures and their contrast."""

from io import BytesIO

import PIL.Image
import PIL.ImageStat
import pytest
from playwright.sync_api import expect

from solver.figures.drawing import canvas
from tests.homework import seeded
from tests.student import TANK

pytestmark = pytest.mark.own_site

TOWER = "/exercises/water-tower/"


def picture_of(element):
    return PIL.Image.open(BytesIO(element.screenshot())).convert("RGB")


def brightness(element):
    return PIL.ImageStat.Stat(picture_of(element).convert("L")).median[0]


def inspect_in_the_dark(student, name):
    student.inspect(f"dark-{name}")
    figures = student.page.locator("main :is(img, svg):not(.overlay, .spots):visible").all()
    assert figures
    assert [one for one in figures[:6] if brightness(one) > 80] == []


def test_pages_and_their_figures_are_dark(visit):
    student = visit("/explore/pump/", theme="dark")
    page = student.page
    inspect_in_the_dark(student, "explorer")
    page.goto(TOWER)
    for key, text in {"v": "1.59", "Re": "3", "h_f": "0.5", "h_s": "kg"}.items():
        student.check(key, text)
    while not page.locator(".lit").count():
        page.click("#hint-button-H_pump")
        expect(page.locator(".htmx-request")).to_have_count(0)
    inspect_in_the_dark(student, "exercise")
    page.goto("/exercises/pipes-in-series/")
    inspect_in_the_dark(student, "board")
    student.press("Show the correction")
    inspect_in_the_dark(student, "correction")
    page.emulate_media(media="print")
    assert brightness(page.locator(".plots img").first) == brightness(page.locator("h1")) == 255


def test_the_editor_is_dark_and_a_sheet_to_print_is_not(visit, folder):
    seeded(folder, ["ada"], ["water-tower"])
    teacher = visit("/teach/new/", theme="dark")
    teacher.sign_in("teacher-of-ada")
    page = teacher.page
    page.locator("label:has([value=tank-and-outlet])").click()
    teacher.press("Start writing")
    inspect_in_the_dark(teacher, "editor")
    page.goto("/teach/print/?slug=torricelli-tank")
    teacher.inspect("dark-print")
    assert brightness(page.locator(".print-options")) < 40
    assert brightness(page.locator(".paper").first) == 255
    assert brightness(page.locator(".paper img").first) > 200


def luminance(colour):
    """WCAG 2's relative luminance."""
    shares = [part / 255 for part in colour]
    linear = [s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def contrast(one, other):
    low, high = sorted(map(luminance, (one, other)))
    return (high + 0.05) / (low + 0.05)


INKS = ("INK", "GREY", "BLUE", "RED", "GREEN")
GROUNDS = ("WHITE", "WATER", "AMBER", "METAL", "PALE")


def on_screen(visit, theme):
    """The pixel that each colour of the figures gives, in an image served in a figure's place."""
    page, names = visit("/healthz", theme=theme).page, INKS + GROUNDS
    bands = "".join(
        f'<rect x="{rank}" width="1" height="1" fill="{getattr(canvas, name)}"/>'
        for rank, name in enumerate(names)
    )
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {len(names)} 1">{bands}</svg>'
    page.route("**/figures/**", lambda r: r.fulfill(body=svg, content_type="image/svg+xml"))
    page.goto(TANK)
    shot = picture_of(page.locator("figure img").first)
    middles = [(rank + 0.5) * shot.width // len(names) for rank in range(len(names))]
    pixels = [shot.getpixel((int(x), shot.height // 2)) for x in middles]
    return dict(zip(names, pixels, strict=True), page=picture_of(page).getpixel((0, 0)))


def test_a_figure_has_as_much_contrast_in_the_dark(visit):
    light, dark = (on_screen(visit, theme) for theme in ("light", "dark"))
    assert dark["WHITE"] == pytest.approx(dark["page"], abs=1)
    pairs = [(ink, ground) for ink in INKS for ground in GROUNDS]
    for one, other in pairs + [(ground, "WHITE") for ground in GROUNDS[1:]]:
        ratios = [round(contrast(seen[one], seen[other]), 1) for seen in (light, dark)]
        print(one, other, *ratios)  # for docs/accessibility.md
        # Over a fill, WCAG's ratio for text is enough.
        assert ratios[1] >= (ratios[0] if other == "WHITE" else min(ratios[0], 4.5)), (one, other)
