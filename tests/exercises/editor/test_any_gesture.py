"""Whatever is typed and pressed, the draft stays readable and the solver answers with a cause."""

from random import Random

import pytest

import solver
from exercises.editor.bound_forms import Binder
from exercises.editor.edits import Edit, apply_edits
from exercises.editor.errors import notices
from exercises.editor.starter_files import STARTERS, starter_source
from solver.exercise.document import Document
from solver.loader import parse_draft

TYPED = ["", "0", "-1", "2,5 m", "D", "x", "a; b", "1/0", "{{", "flow(1)", "é: [", "null"]


def gestures(control, random):
    if control.widget in ("group", "cards"):
        return [Edit(do="add", id=control.id, value=value) for value, _ in control.options]
    if control.widget == "card":
        return [Edit(do=do, id=control.id) for do in ("up", "down", "remove")]
    shortcuts = [Edit(do="declare", id=control.id, value=what) for what in control.shortcuts]
    value = random.choice(list(dict(control.options)) or TYPED)
    return [] if control.is_locked else [Edit(id=control.id, value=value), *shortcuts]


def wander(name, seed, count):
    random, source = Random(seed), starter_source(name) + "# Kept.\n"
    sound = source
    for _ in range(count):
        controls = list(Binder(Document(source).data, "en").controls())
        edit = random.choice([one for control in controls for one in gestures(control, random)])
        source = apply_edits(source, [edit], "en").source
        assert "# Kept." in source
        try:
            parse_draft(source)
            sound = source
        except solver.InvalidExercise as refusal:
            found = notices(refusal.problems, Binder(Document(source).data, "en"), "en")
            assert all(notice.tab != "source" for notice in found), (edit, found)
            source = random.choice([source, sound])


@pytest.mark.parametrize("name", STARTERS)
@pytest.mark.slow
def test_every_error_made_in_the_forms_is_shown_in_the_forms(name):
    wander(name, seed=1, count=25)
