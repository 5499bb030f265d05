import pytest
from django.urls import reverse

from tests.authoring import DROP, edit, fresh, published, revise

SECOND = DROP.replace("A drop falls", "A <b>raindrop</b> falls")
UNPUBLISHED = SECOND.replace("level: 1", "level: 2")


@pytest.fixture
def exercise(teacher):
    exercise = published(teacher)
    revise(exercise, SECOND)
    edit(exercise, UNPUBLISHED)
    return exercise


def history(teacher, exercise):
    return teacher.open(reverse("history", args=[exercise.slug]))


def restore(teacher, section):
    form = teacher.page.select_one(f"{section} form")
    return teacher.post(form["action"], {"revision": form.button["value"]})


def test_each_version_and_the_draft_show_what_they_changed(teacher, exercise):
    history(teacher, exercise)
    assert teacher.text("#version-2 h2") == "Version 2 · in use"
    assert teacher.text("#version-2 del") == "Removed: statement: A drop falls from {{h}}."
    assert teacher.text("#version-2 ins") == "Added: statement: A <b>raindrop</b> falls from {{h}}."
    assert teacher.text("#draft ins") == "Added: level: 2"
    assert len(teacher.page.select("ins, del")) == 4
    assert "A drop falls" in teacher.open(teacher.page.select_one("#version-1 a")["href"]).text()


def test_restoring_changes_only_the_draft_and_can_be_undone(teacher, exercise):
    restore(history(teacher, exercise), "#version-1")
    assert (fresh(exercise).draft.source, fresh(exercise).current.source) == (DROP, SECOND)
    restore(history(teacher, exercise), "#replaced")
    assert fresh(exercise).draft.source == UNPUBLISHED
    assert not history(teacher, exercise).page.select("#replaced")


def test_a_restored_version_is_published_as_itself(teacher, exercise):
    revise(exercise, DROP)
    assert history(teacher, exercise).text("#version-1 h2") == "Version 1 · in use"
    assert exercise.versions.count() == 2


def test_a_restore_from_a_stale_page_overwrites_nothing(teacher, exercise):
    history(teacher, exercise)
    edit(exercise, "typed in another tab")
    assert "Nothing was restored" in restore(teacher, "#version-1").text()
    assert fresh(exercise).draft.source == "typed in another tab"


def test_anothers_version_cannot_be_restored_into_ones_own_draft(teacher, other_teacher, exercise):
    theirs = published(other_teacher, UNPUBLISHED, "private").current
    url = reverse("restore-version", args=[exercise.slug, theirs.digest])
    teacher.post(url, {"revision": 3}, status=404)
