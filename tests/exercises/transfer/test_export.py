from io import BytesIO
from zipfile import ZipFile

import pytest
from django.db.models import QuerySet

from exercises.authoring.drafts import save_draft, start_draft
from exercises.authoring.models import Draft
from exercises.catalog.bank import BANK
from exercises.catalog.images import store_image
from exercises.catalog.models import Image
from tests.files import JET, published, upload, with_image
from tests.pictures import phone_photo

EXPORT = "/teach/export/"


def download(person, *slugs):
    response = person.client.get(EXPORT, {"slug": slugs})
    assert response.status_code == 200
    return response["Content-Disposition"].split('"')[1], response.content


def test_one_exercise_is_its_yaml_word_for_word(teacher):
    slug = published(teacher).slug
    assert download(teacher, slug) == (f"{slug}.yaml", JET.encode())


def test_the_owner_gets_the_draft_and_others_what_is_published(teacher, other_teacher):
    exercise = published(teacher, visibility="teachers")
    save_draft(exercise.draft, "half: [written", 1)
    assert download(teacher, exercise.slug)[1] == b"half: [written"
    assert download(other_teacher, exercise.slug)[1] == JET.encode()


def test_an_exercise_and_its_image_come_through_another_site_unchanged(teacher, other_teacher):
    image = store_image(phone_photo())
    exercise = published(teacher, with_image(image.name))
    name, content = download(teacher, exercise.slug)
    assert name == f"{exercise.slug}.zip"
    QuerySet(Image).delete()
    upload(other_teacher, {name: content})
    assert Draft.objects.get(exercise__owner=other_teacher.user).source == with_image(image.name)
    assert bytes(Image.objects.get(name=image.name).content) == image.content


def test_a_broken_draft_keeps_its_image(teacher):
    image = store_image(phone_photo())
    slug = start_draft(teacher.user, with_image(image.name) + "[", "jet").exercise.slug
    assert ZipFile(BytesIO(download(teacher, slug)[1])).read(image.name) == image.content


def test_the_whole_bank_comes_back_unchanged(teacher):
    files = {path.stem: path.read_text(encoding="utf-8") for path in BANK.glob("*.yaml")}
    upload(teacher, dict([download(teacher, *files)]))
    assert sorted(draft.source for draft in Draft.objects.all()) == sorted(files.values())


def test_a_zip_too_large_to_import_is_not_given(teacher, monkeypatch):
    monkeypatch.setattr("exercises.transfer.file_export.MAX_UPLOAD", 1000)
    teacher.open(EXPORT, {"slug": ["pitot-tube", "fire-nozzle"]})
    assert "Export fewer" in teacher.text()


@pytest.mark.parametrize("count", [0, 101])
def test_none_or_too_many_lead_back_with_advice(teacher, count):
    assert "Choose from 1 to 100" in teacher.open(EXPORT, {"slug": range(count)}).text()


def test_a_private_exercise_is_its_owners_alone(teacher, other_teacher):
    other_teacher.open(EXPORT, {"slug": ["pitot-tube", published(teacher).slug]}, status=404)


def test_only_teachers_export(student):
    assert student.open(EXPORT, {"slug": "pitot-tube"}).url.startswith("/accounts/sign-in/")
    student.sign_up().open(EXPORT, {"slug": "pitot-tube"}, status=403)
