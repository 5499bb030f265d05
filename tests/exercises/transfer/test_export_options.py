import math
import re

import pytest

from exercises.authoring.drafts import save_draft, start_draft
from exercises.catalog.images import store_image
from tests.files import JET, published, with_image
from tests.moodle import questions_in
from tests.pictures import picture

EXPORT, OPTIONS = "/teach/export/", "/teach/export/options/"
EDITED = JET.replace("A jet", "A new jet")


def download(person, slug, **options):
    response = person.client.get(EXPORT, {"slug": slug} | options)
    assert response.status_code == 200
    return response.content


def test_the_owner_chooses_the_draft_or_the_published_version(teacher, other_teacher):
    exercise = published(teacher, visibility="teachers")
    slug = exercise.slug
    assert "the published version" in teacher.open(OPTIONS, {"slug": slug}).text(".export li")
    save_draft(exercise.draft, EDITED, 1)
    assert "unpublished changes" in teacher.open(OPTIONS, {"slug": slug}).text(".export li")
    assert teacher.page.select_one("[name=source][checked]")["value"] == "draft"
    assert download(teacher, slug, source="draft") == EDITED.encode()
    assert download(teacher, slug, source="published") == JET.encode()
    assert download(other_teacher, slug, source="draft") == JET.encode()
    assert "unpublished" not in other_teacher.open(OPTIONS, {"slug": slug}).text()


def test_a_draft_never_passes_for_a_published_version(teacher):
    slug = start_draft(teacher.user, JET, "jet").exercise.slug
    teacher.open(EXPORT, {"slug": slug, "format": "yaml", "source": "published"}, 400)
    assert "never been published" in teacher.text(".refusal")


def test_moodle_gets_variants_with_their_image_in_the_language_asked(teacher):
    image = store_image(picture())
    slug = published(teacher, with_image(image.name)).slug
    questions = questions_in(download(teacher, slug, format="moodle", variants=2, language="fr"))
    assert [one.name for one in questions] == [f"Un jet d’été, variante {n}" for n in (1, 2)]
    for question in questions:
        h = float(re.search(r"surface is ([\d,]+)", question.text)[1].replace(",", "."))
        assert question.fields[0].ranges[0][0] == pytest.approx(math.sqrt(20 * h))
        assert question.images()[0] == image.content


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"variants": 21}, "fewer variants"),
        ({"variants": 0}, "1"),
        ({"variants": "many"}, "whole number"),
        ({"language": "de"}, "de"),
        ({"format": "qti"}, "qti"),
        ({"source": "old"}, "old"),
    ],
)
def test_options_out_of_bounds_are_refused(teacher, options, cause):
    teacher.open(EXPORT, {"slug": ["pitot-tube", "fire-nozzle"], "format": "moodle"} | options, 400)
    assert cause in teacher.text(".cause")


def test_a_broken_draft_is_named(teacher):
    slug = start_draft(teacher.user, JET + "titel: A", "jet").exercise.slug
    teacher.open(EXPORT, {"slug": slug, "format": "moodle"}, 400)
    assert re.match("A jet.*has errors", teacher.text(".refusal"))
