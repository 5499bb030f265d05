import json
from io import BytesIO
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.contrib.sessions.models import Session
from django.db import models

from exercises.catalog.images import store_image
from exercises.catalog.models import Exercise, Image
from exercises.courses.models import Course
from exercises.homework.models import Paper
from exercises.practice.models import Submission
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports
from tests.authoring import DROP, edit, fresh, published
from tests.course import Classroom, signed_in
from tests.homework import Work, assign
from tests.pictures import picture
from tests.student import TANK, Student
from tests.teacher import Teacher

DATA, ERASE = "/accounts/data/", "/accounts/erase/"


@pytest.fixture
def administrator(site):
    return Teacher("daniel", is_superuser=True)


def download(person):
    with ZipFile(BytesIO(person.client.post(DATA).getvalue())) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def erase(administrator, username):
    """What the confirmation page foretold."""
    foretold = administrator.post(ERASE, {"username": username}).text()
    assert User.objects.filter(username=username).exists()
    confirmed = administrator.page.select_one("[name=confirmed]")["value"]
    administrator.post(ERASE, {"username": username, "confirmed": confirmed})
    assert not User.objects.filter(username=username).exists()
    return foretold


def illustrated(teacher):
    image = store_image(picture())
    return published(teacher, f"{DROP}image: {{file: {image.name}, alt: A drop}}\n"), image


def test_a_student_downloads_their_own_data_and_nobody_elses(site):
    classroom = Classroom()
    ada = classroom.student("ada", student_id="007").open(TANK).answer(v_B="10,0 m/s")
    classroom.student("bob").open(TANK).answer(v_B="31415 m/s")
    files = download(ada)
    assert json.loads(files["account.json"])["username"] == "ada"
    assert json.loads(files["courses.json"])[0]["student_id"] == "007"
    (answer,) = json.loads(files["practice.json"])[0]["answers"]
    assert (answer["text"], answer["markings"][0]["verdict"]) == ("10,0 m/s", "correct")
    everything = b"".join(files.values()).decode()
    for secret in ("bob", "31415 m/s", ada.user.password, classroom.course.join_code):
        assert secret not in everything


def test_a_teacher_downloads_their_drafts_versions_and_images(teacher):
    exercise, image = illustrated(teacher)
    edit(exercise, "title: Later")
    files = download(teacher)
    assert files[f"exercises/{exercise.slug}/draft.yaml"] == b"title: Later"
    assert DROP in files[f"exercises/{exercise.slug}/{exercise.current.digest}.yaml"].decode()
    assert files[f"exercises/images/{image.name}"] == image.content


def test_no_files_name_leaves_its_folder_or_hides_another(site, monkeypatch):
    monkeypatch.setattr(exports, "EXPORTS", {})
    names = ["../../a.pdf", "/b\\c.pdf", "d.pdf", "D.pdf", ""]
    exports.register("x", lambda user: None, lambda user: [(name, b"") for name in names])
    paths = ["x.json", "x/_/_/a.pdf", "x/_/b_c.pdf", "x/d.pdf", "x/D (2).pdf", "x/_"]
    assert list(download(signed_in())) == paths


def test_only_an_administrator_erases_and_never_themselves(administrator, teacher):
    form = {"username": "daniel", "confirmed": administrator.user.pk}
    teacher.post(ERASE, form, status=403)
    for url in (DATA, ERASE):
        assert Student().post(url, form).url.startswith("/accounts/sign-in/")
    assert "your own account" in administrator.post(ERASE, form).text()
    assert "No account" in administrator.post(ERASE, {"username": "nobody"}).text()
    administrator.post(ERASE, {"username": "nul\0"})
    assert User.objects.count() == 2


def test_erasing_a_student_takes_their_work_and_nobody_elses(administrator):
    classroom = Classroom()
    assignment = assign(classroom)
    ada, bob = classroom.student("ada"), classroom.student("bob")
    for student in (ada, bob):
        Work(student.open(TANK).answer(v_B="10 m/s"), assignment).answer(v="1 m/s")
    session = ada.client.session.session_key
    assert "leaves the course Hydraulics" in erase(administrator, "ada")
    assert Paper.objects.get().member == bob.member
    assert Submission.objects.get().attempt.user == bob.user
    assert not Session.objects.filter(pk=session).exists()
    assert bob.is_signed_in


def test_what_others_depend_on_passes_to_the_administrator(administrator, teacher):
    alone, empty, shared = (Classroom(teacher, name) for name in ("Alone", "Empty", "Shared"))
    colleague = shared.co_teacher()
    work = Work(alone.student(), assign(alone))
    work.answer(v=work.v)
    assigned = work.part.version.exercise
    edit(assigned, "title: Private thoughts")
    unused, image = illustrated(teacher)
    assign(empty, unused.current)
    teacher.open(unused.get_absolute_url()).answer(v="4 m/s")

    foretold = erase(administrator, "henri")
    assert "Alone has no other teacher" in foretold and f"({unused.slug}) is deleted" in foretold
    teachers = Course.objects.filter(members__role="teacher").values_list("name", "members__user")
    assert set(teachers) == {("Alone", administrator.user.pk), ("Shared", colleague.user.pk)}
    assert work.points == pytest.approx(6)
    assert Exercise.objects.get(built_in=False, owner=administrator.user) == assigned
    assert (fresh(assigned).archived, fresh(assigned).draft.source) == (
        False,
        work.part.version.source,
    )
    assert not Exercise.objects.filter(slug=unused.slug).exists()
    assert not Image.objects.filter(name=image.name).exists()
    administrator.open(alone.url)


def test_no_model_can_keep_an_account_from_being_erased():
    spared = ("catalog.Exercise", "catalog.Version", "lms.Platform")  # no cascade reaches these
    protecting = {
        str(field)
        for model in apps.get_models()
        for field in model._meta.fields
        if field.is_relation
        and field.remote_field.on_delete not in (models.CASCADE, models.SET_NULL)
        and field.related_model._meta.label not in spared
    }
    assert protecting == {"catalog.Exercise.owner"}  # which authoring settles
