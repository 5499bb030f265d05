"""The administrator's pages, and who may open the teacher's."""

import pytest

from exercises.lms.models import CourseLink, Platform
from tests.campus import Comer
from tests.course import Classroom
from tests.lms import running_lms
from tests.teacher import Teacher

NEW = "/lms/platforms/new/"


@pytest.fixture
def root(site):
    return Teacher("root", is_superuser=True)


def test_an_administrator_registers_a_platform_and_deletes_it(root, settings):
    settings.SITE_URL = "https://gradeline.example"
    root.open("/accounts/").follow("LMS platforms")
    assert [field["value"] for field in root.page.select(".tool-urls input")] == [
        f"https://gradeline.example/lms/{name}/" for name in ("launch", "login", "keys")
    ]
    with running_lms() as lms:
        root.post(NEW, lms.settings | {"deployments": " 7\r\n\r\n8", "enabled": "on"})
        assert not root.page.select(".refusal")
        assert Platform.objects.get().deployments == "7\n8"
        url = root.follow("Campus").url
        root.post(url, lms.settings | {"keys_url": f"{lms.address}/typo", "enabled": "on"})
    assert "could not be fetched. There is nothing at the keyset URL" in root.text(".refusal")
    root.post(f"{url}delete/")
    assert not Platform.objects.exists()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"token_url": "http://lms.example/token"}, "starts with https://"),
        ({"other_origins": "lms.example"}, "starts with https://"),
        ({"client_id": "gradeline"}, "already registered"),
        ({"keys_url": "https://other.example/keys"}, "open each other’s accounts"),
        ({"name": "a\0"}, "Null"),
        ({"deployments": ""}, "required"),
    ],
)
def test_a_wrong_registration_is_explained(root, lms, change, words):
    assert words in root.post(NEW, lms.settings | {"client_id": "second"} | change).text()
    assert Platform.objects.count() == 1


def test_a_platform_in_use_keeps_its_issuer_and_is_not_deleted(root, lms, classroom):
    url = f"/lms/platforms/{lms.row.pk}/"
    root.post(url, lms.settings | {"issuer": "another"})
    assert "Courses are tied" in root.post(f"{url}delete/").text()
    assert Platform.objects.get().issuer == lms.address


def test_platforms_are_for_administrators(lms, teacher):
    for path in ("", "new/", f"{lms.row.pk}/", f"{lms.row.pk}/delete/"):
        teacher.post(f"/lms/platforms/{path}", status=403)


def test_the_published_key_is_public_and_lasts(student):
    first = student.client.get("/lms/keys/").json()
    assert set(first["keys"][0]) == {"kty", "alg", "use", "kid", "n", "e"}
    assert student.client.get("/lms/keys/").json() == first


def test_a_courses_page_is_for_its_teachers(lms, classroom, jets):
    ada, other = Comer(lms).launch(jets), Classroom(Teacher("claude"))
    link, column = CourseLink.objects.get().pk, jets.lms_columns.get().pk
    rows = [f"links/{link}/sync/", f"links/{link}/untie/", f"columns/{column}/"]
    for path in ("", "retry/", *rows):
        ada.post(classroom.lms_url + path, status=404)
        other.teacher.post(classroom.lms_url + path, status=404)
    for path in rows:
        other.teacher.post(f"/lms/courses/{other.course.pk}/{path}", status=404)
