"""What users see when their input is costly: a result, or the reason why it was stopped."""

import pickle
import subprocess
import sys
from io import BytesIO

import PIL.Image
import pytest
from django.urls import reverse

import solver
from benchmarks.heavy_inputs import ladder, styled_workbook
from exercises.authoring import checks
from exercises.authoring.drafts import start_draft
from exercises.authoring.models import Draft
from exercises.catalog.images import BANK, prepare_image
from exercises.courses.roster.files import read_sheets
from exercises.courses.roster.sheets import Unreadable
from exercises.editor import parsed_drafts
from exercises.practice import links
from exercises.transfer import file_import
from exercises.transfer.errors import Refused
from exercises.transfer.zip_files import File
from hydraulics_site.heavy_work import pool
from hydraulics_site.heavy_work.pool import CHECKS, TEACHERS, VISITORS, Busy, TooHeavy, TooSlow
from solver.exercise.packed import Packed
from solver.hydraulics.effort import budget
from solver.presentation import pages
from solver.text import Text
from tests.editing import Tab
from tests.exercises.practice.test_numbers import use_numbers
from tests.files import JET, upload
from tests.pictures import BLUE, RED, phone_photo, picture
from tests.student import TANK

CAUSE = Text("It was stopped.", "Il a été arrêté.")


@pytest.fixture
def stopping(monkeypatch):
    """From the call on, the pool stops every task in this way."""

    def stop(workers, kind):
        def run(*arguments, **options):
            raise kind(CAUSE)

        monkeypatch.setattr(workers, "run", run)

    yield stop
    parsed_drafts.problems_of.cache_clear()


def test_a_preview_past_its_limit_is_really_stopped(teacher, monkeypatch):
    source = ladder(5, [f"drain_time(A, {level}[m])" for level in range(20, 30)])
    tab = Tab(teacher, source=source)
    monkeypatch.setattr(pool, "SECONDS", 0.01)
    monkeypatch.setattr(pool, "_CLOCK_FACTOR", 10 if sys.platform == "win32" else 10_000)
    page = teacher.open(f"/teach/preview/{tab.slug}/", {"_draw": 1})
    assert "seconds of computing" in page.text("#stopped")


def test_a_draft_that_is_too_heavy_opens_as_source_with_the_cause(teacher, stopping):
    stopping(TEACHERS, TooSlow)
    tab = Tab(teacher.open("/").speak("fr"), source=JET + "# too heavy\n")
    assert "# too heavy" in tab.forms.select_one("textarea#source").text
    assert "Il a été arrêté." in tab.error("source")


def test_a_save_on_a_busy_site_changes_nothing_and_says_so(teacher, stopping):
    tab = Tab(teacher)
    before = tab.stored
    stopping(TEACHERS, Busy)
    assert tab.send({"id": "source", "value": JET}, status=503) == "refused"
    assert (tab.reply["message"], tab.stored) == ("It was stopped.", before)
    assert teacher.open(f"/teach/edit/{tab.slug}/", status=503).text("#stopped") == CAUSE.en


def test_an_import_that_is_stopped_stores_nothing(teacher, stopping):
    stopping(TEACHERS, TooSlow)
    assert CAUSE.en in upload(teacher, {"jet.yaml": JET}, status=400).text()
    assert not Draft.objects.exists()


def test_an_import_that_is_bound_to_fail_stops_looking_for_faults(monkeypatch):
    monkeypatch.setattr(file_import, "_FAULT_SECONDS", -1)
    files = [File(file_import.PurePosixPath(f"{name}.yaml"), b"[") for name in "ab"]
    with pytest.raises(Refused) as refused:
        file_import.check_all(files, frozenset())
    assert [fault.file for fault in refused.value.faults] == ["a.yaml"]


def test_checks_that_need_too_much_memory_fail_with_the_cause(teacher, stopping, monkeypatch):
    monkeypatch.setattr(checks, "in_background", checks.run)
    stopping(CHECKS, TooHeavy)
    slug = start_draft(teacher.user, JET, "jet").exercise.slug
    assert CAUSE.en in teacher.post(reverse("run-checks", args=[slug])).text("#checks")


def test_a_workbook_with_countless_styles_keeps_its_leading_zeros():
    (sheet,) = read_sheets(styled_workbook(70_000))
    assert sheet.rows[1].cells == ["Ada", "Lovelace", "004217"]


def test_a_class_list_that_is_stopped_is_unreadable(stopping):
    stopping(TEACHERS, TooSlow)
    with pytest.raises(Unreadable, match="stopped"):
        read_sheets(b"Name\nAda Lovelace")


def test_a_large_picture_is_put_together_from_its_tiles_and_turned():
    content = prepare_image(phone_photo("PNG", (4501, 3001))).content
    with PIL.Image.open(BytesIO(content)) as stored:
        assert stored.size == (1067, 1600)
        for x in (0, 400, 1066):
            assert [stored.getpixel((x, y)) for y in (0, 780, 820, 1599)] == [RED, RED, BLUE, BLUE]


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_a_large_picture_is_never_copied_whole():
    code = (
        "import sys; from exercises.catalog.pixels import pixels_only;"
        "peak = lambda: int(open('/proc/self/status').read().split('VmHWM:')[1].split()[0]);"
        "before = peak(); pixels_only(sys.stdin.buffer.read()); print(peak() - before)"
    )
    content, decoded = picture("PNG", (6500, 4000), compress_level=1), 6500 * 4000 * 4
    grown = subprocess.check_output(
        [sys.executable, "-c", code], input=content, cwd=BANK.parents[1]
    )
    assert int(grown) * 1024 < 1.5 * decoded


def test_the_bank_is_solved_in_the_request_itself():
    for path in BANK.glob("*.yaml"):
        exercise = solver.load_exercise(path)
        with budget(links.QUICK_EFFORT) as own:
            exercise.variant()
        assert own.left > 0.9 * links.QUICK_EFFORT, path.name


def test_costly_own_numbers_are_solved_by_a_worker(student, monkeypatch):
    monkeypatch.setattr(links, "QUICK_EFFORT", 0)
    use_numbers(student.open(TANK), h="1.8 m")
    assert student.answer(v_B="6").verdict("v_B") == "correct"  # √(2 × 10 × 1.8)
    assert use_numbers(student, status=400, h="-1 m").page.select(".cause, .refusal")


def test_own_numbers_that_are_stopped_get_advice(student, stopping, monkeypatch):
    monkeypatch.setattr(links, "QUICK_EFFORT", 0)
    stopping(VISITORS, TooSlow)
    assert "take too long to solve" in use_numbers(student.open(TANK), 400, h="1.7 m").text()


@pytest.mark.parametrize("slug", ["three-reservoirs", "pumped-branches", "siphon-sizing"])
def test_a_variant_from_another_process_has_the_same_correction(slug):
    here, there = (solver.load_exercise(BANK / f"{slug}.yaml") for _ in range(2))
    solved = there.variant(seed=1)
    brought = pickle.loads(pickle.dumps(Packed.of(solved))).variant(here)
    assert pages.correction(brought, "en", {}) == pages.correction(solved, "en", {})
    for figure in pages.correction_figures(solved, "en"):
        assert pages.draw(brought, figure.key, "en") == pages.draw(solved, figure.key, "en")
