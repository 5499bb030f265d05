from datetime import timedelta
from urllib.parse import parse_qs, urlsplit

import pytest
from django.core.management.sql import emit_post_migrate_signal
from django.urls import reverse
from django.utils import timezone

from exercises.authoring import checks
from exercises.authoring.models import Check
from tests.authoring import DROP, FAULTY_DROP, drafted, edit, fresh, published
from tests.student import words

REWORDED = DROP.replace("A drop falls", "A raindrop falls")


@pytest.fixture(autouse=True)
def at_once(monkeypatch):
    """A thread would not see the test's transaction. The browser tests use the real one."""
    monkeypatch.setattr(checks, "in_background", checks.run)


@pytest.fixture
def waiting(monkeypatch):
    """Checks that are started, and not yet run."""
    started = []
    monkeypatch.setattr(checks, "in_background", started.append)
    return started


def check(teacher, exercise):
    return teacher.post(reverse("run-checks", args=[exercise.slug]))


def publish(teacher, exercise, visibility="public", status=200, check_id=None):
    check_id = check_id or Check.objects.get(exercise=exercise).pk
    form = {"check": check_id, "visibility": visibility}
    return teacher.post(reverse("publish", args=[exercise.slug]), form, status)


def test_a_draft_is_checked_then_published_then_solved(teacher, student):
    exercise = drafted(teacher)
    assert not teacher.open(reverse("publish", args=[exercise.slug])).page.select("#publish")
    check(teacher, exercise)
    assert "passed on 200 variants" in teacher.text("#outcome")
    assert teacher.text("#ranges") == "1. How fast does it land? 2 m/s to 6 m/s"
    assert teacher.text("#rejected") == "No draw was rejected."
    assert teacher.speak("fr").text("#ranges strong") == "de 2 m/s à 6 m/s"
    student.open(exercise.get_absolute_url(), status=404)

    publish(teacher, exercise, check_id=teacher.page.select_one("[name=check]")["value"])
    assert fresh(exercise).current.source == DROP
    assert student.open("/").follow("A falling drop").answer(v="4").verdict("v") == "correct"


def test_rejected_draws_are_counted_and_explained(teacher):
    check(teacher, drafted(teacher, DROP + 'constraints: [{that: "h < 1[m]"}]\n'))
    [row] = teacher.page.select("#refusals li")
    assert "h < 1[m] does not hold" in words(row)
    # One height in three, within three standard deviations of 300 draws.
    assert int(words(row.strong).rstrip("%")) == pytest.approx(33, abs=8)
    assert words(row.strong) in teacher.text("#rejected")
    assert teacher.text("#ranges strong") == "2 m/s to 4 m/s"


def test_advice_is_shown_apart_and_does_not_prevent_publishing(teacher):
    exercise = drafted(
        teacher, DROP + "    mistakes: [{formula: 1.001*sqrt(2*g*h), message: No}]\n"
    )
    assert "your mistake 1" in check(teacher, exercise).text("#advice")
    assert not teacher.page.select("#warnings")
    assert "The exercise is published" in publish(teacher, exercise).text()


def test_a_button_applies_the_cure_of_a_piece_of_advice_once(teacher):
    exercise = drafted(
        teacher, DROP + "    mistakes: [{formula: 1.008*sqrt(2*g*h), message: No}]\n"
    )
    page = check(teacher, exercise).page
    cure = {
        "check": page.select_one("#advice [name=check]")["value"],
        "advice": page.select("#advice button")[-1]["value"],
    }
    assert "is tightened" in teacher.post(f"/teach/edit/{exercise.slug}/advice/", cure).text()
    exercise.draft.refresh_from_db()
    assert "tolerance: 0.5 %" in exercise.draft.source
    assert "not applied" in teacher.post(f"/teach/edit/{exercise.slug}/advice/", cure).text()


def test_a_failing_variant_links_to_its_preview_and_cannot_be_published(teacher):
    exercise = drafted(teacher, FAULTY_DROP)
    check(teacher, exercise)
    assert "0 right choices" in teacher.text("#errors")
    [link] = (urlsplit(link["href"]) for link in teacher.page.select("#failures a"))
    assert parse_qs(link.query) == {"h": ["1.8 m"]}
    assert not teacher.page.select("#publish")
    assert "Nothing was published" in publish(teacher, exercise).text()
    assert not exercise.versions.exists()
    assert teacher.speak("fr").text("#failure-1") == "h = 1,8 m"


@pytest.mark.parametrize(
    ("source", "error"),
    [
        (DROP.replace("2*g*h", "2*g*h + h"), "Questions › v"),
        (DROP.replace("level: 1", "level: 1\ncolour: red"), "line 6"),
        (DROP + f"image: {{file: {'0' * 32}.png, alt: A drop}}\n", "no image named"),
    ],
    ids=["dimensions", "unknown key", "missing image"],
)
def test_an_invalid_draft_fails_with_its_cause(teacher, source, error):
    exercise = drafted(teacher, source)
    assert error in check(teacher, exercise).text("#errors")
    assert "Nothing was published" in publish(teacher, exercise).text()


def test_only_the_source_that_was_checked_is_published(teacher):
    exercise = drafted(teacher)
    first_tab = check(teacher, exercise).page.select_one("[name=check]")["value"]
    edit(exercise, REWORDED)
    assert "Nothing was published" in publish(teacher, exercise).text()
    assert not teacher.page.select("#outcome")

    check(teacher, exercise)
    assert "Nothing was published" in publish(teacher, exercise, check_id=first_tab).text()
    publish(teacher, exercise, visibility="everyone", status=400)
    assert not exercise.versions.exists()
    publish(teacher, exercise)
    publish(teacher, exercise)  # a double click
    assert [version.source for version in exercise.versions.all()] == [REWORDED]


def test_an_edit_makes_a_new_version_and_attempts_keep_theirs(teacher, student):
    exercise = published(teacher)
    link = student.open(exercise.get_absolute_url()).answer(v="4").link
    edit(exercise, REWORDED)
    assert "raindrop" not in student.open(exercise.get_absolute_url()).text()
    publish(check(teacher, exercise), exercise)
    assert "raindrop" in student.open(exercise.get_absolute_url()).text()
    assert "raindrop" not in student.open(link).text()
    assert student.verdict("v") == "correct"


def test_an_unchecked_draft_cannot_be_published(teacher, waiting):
    exercise = drafted(teacher)
    assert "Nothing was published" in publish(teacher, exercise, check_id="x").text()
    check(teacher, exercise)
    assert "Nothing was published" in publish(teacher, exercise).text()


def test_progress_is_read_from_the_database(teacher, waiting):
    exercise = drafted(teacher)
    progress = reverse("check-progress", args=[exercise.slug])
    check(check(teacher, exercise), exercise)
    assert len(waiting) == 1
    assert teacher.page.select_one("noscript meta")["http-equiv"] == "refresh"
    Check.objects.update(done=57)
    assert teacher.open(progress).text("span") == "57 of 200 variants"
    checks.run(waiting[0])
    assert teacher.open(progress).response["HX-Refresh"] == "true"


def test_a_check_whose_server_stopped_can_be_run_again(teacher, waiting):
    exercise = drafted(teacher)
    check(teacher, exercise)
    Check.objects.update(deadline=timezone.now() - timedelta(seconds=1))
    assert "interrupted" in teacher.open(teacher.url).text("#outcome")
    check(teacher, exercise)
    assert len(waiting) == 2


def test_a_check_does_not_outlive_an_upgrade(teacher):
    exercise = drafted(teacher)
    passed = check(teacher, exercise).page.select_one("[name=check]")["value"]
    emit_post_migrate_signal(verbosity=0, interactive=False, db="default")
    assert "Nothing was published" in publish(teacher, exercise, check_id=passed).text()


def test_another_host_that_starts_leaves_a_running_check_alone(teacher, waiting):
    check(teacher, drafted(teacher))
    emit_post_migrate_signal(verbosity=0, interactive=False, db="default")
    assert Check.objects.get().outcome == "running"


def test_a_replaced_check_cannot_vouch_for_the_next(teacher, waiting):
    exercise = drafted(teacher)
    check(teacher, exercise)
    edit(exercise, FAULTY_DROP)
    check(teacher, exercise)
    checks.run(waiting[0])
    assert Check.objects.get().outcome == "running"


def test_a_check_is_stopped_at_its_time_limit(teacher, monkeypatch):
    monkeypatch.setattr(checks, "TIME_LIMIT", timedelta(microseconds=100))
    exercise = drafted(teacher)
    assert "were stopped after" in check(teacher, exercise).text("#outcome")
    assert "Nothing was published" in publish(teacher, exercise).text()


def test_one_teacher_cannot_fill_the_server_with_checks(teacher, other_teacher, waiting):
    for _ in range(3):
        check(teacher, drafted(teacher))
    assert "Try again in a moment" in teacher.text()
    check(other_teacher, drafted(other_teacher))
    assert [one.exercise.owner.username for one in waiting] == ["henri", "henri", "osborne"]
