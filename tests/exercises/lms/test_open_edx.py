"""Against Open edX's own consumer code, which shares none with `tests.lms`."""

import json
import os
import subprocess
import sys
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest
from bs4 import BeautifulSoup
from django.utils import timezone

from exercises.lms.models import CourseLink
from exercises.lms.passback import pass_back
from exercises.lms.sync_jobs import sync_due
from tests import open_edx
from tests.campus import IN_A_TAB, Comer
from tests.course import Classroom
from tests.homework import ON_TIME, Work, assign
from tests.teacher import Teacher

SITE = "http://localhost"  # Open edX refuses a host without a dot, but for this one


@pytest.fixture
def edx(site, settings, tmp_path):
    settings.SITE_URL, settings.ALLOWED_HOSTS = SITE, ["localhost", "testserver"]
    variables = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
    command = [sys.executable, "-P", open_edx.__file__, tmp_path]
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


def ask(url, body=None):
    with urlopen(url, body and body.encode(), timeout=60) as reply:
        return reply.read()


def add_component(edx, root, name, grades):
    """Studio is given what the site's page shows, and the site what Studio shows."""
    page = root.open("/lms/platforms/").page
    tool = {part: page.select_one(f"#{part}-url")["value"] for part in ("login", "launch")}
    tool |= {"key": page.select_one("#public-key").text, "grades": grades}
    shown = json.loads(ask(f"{edx}/components/{name}", json.dumps(tool)))
    fields = {
        "client_id": shown["client_id"],
        "deployments": shown["deployment_id"],
        "login_url": shown["oidc_callback"],
        "token_url": shown["token_url"],
        "keys_url": shown["keyset_url"],
    }
    root.post("/lms/platforms/new/", fields | {"name": name, "issuer": edx, "enabled": "on"})
    assert root.text(".notice") == f"{name} is saved." and not root.page.select(".refusal")


def launch(edx, name, comer, query=""):
    url = json.loads(ask(f"{edx}/components/{name}/{comer.usual['subject']}{query}"))["url"]
    answer = ask(comer.client.get(url, headers=IN_A_TAB)["Location"])
    fields = BeautifulSoup(answer, "html.parser").select("input[name]")
    return comer.finish({field["name"]: field["value"] for field in fields})


def choose(henri, assignment):
    form = henri.press(assignment=assignment.pk).page.select_one("[data-submits]")
    ask(form["action"], urlencode({"JWT": form.input["value"]}))


def test_two_components_launch_link_list_the_class_and_take_marks(edx):
    root, classroom = Teacher("root", is_superuser=True), Classroom()
    jets = assign(classroom, opens_at=timezone.now())
    pumps = assign(classroom, jets.items.get().version, 7.5, title="Pumps", opens_at=jets.opens_at)
    henri, ada = Comer(None, "henri"), Comer(None, "ada")

    add_component(edx, root, "first", "declarative")
    launch(edx, "first", henri, "?choose").prove("henri").press("own", course=classroom.course.pk)
    choose(henri, jets)
    add_component(edx, root, "second", "programmatic")  # where the tool adds the column
    assert launch(edx, "second", henri, "?choose").text("h1") == "Choose an assignment"
    choose(henri, pumps)

    for name, assignment in (("second", pumps), ("first", jets)):
        assert launch(edx, name, ada).url == assignment.get_absolute_url()
    sync_due(timezone.now())
    members = classroom.course.members.filter(role="student", active=True)
    assert sorted(map(str, members)) == ["Ada", "Bob", "Cy"]

    first, second = Work(ada, jets), Work(ada, pumps)
    first.answer(v=first.v, Q=first.Q)
    second.answer(v=second.v)
    pass_back(ON_TIME)
    grades = json.loads(ask(f"{edx}/grades"))
    assert grades == {"first": {"ada": 1}, "second": {"ada": pytest.approx(0.6)}}

    henri.open(f"/lms/courses/{classroom.course.pk}/")
    assert henri.text().count("3 students come from this LMS course") == 1
    assert "no column" not in henri.text() and not henri.page.select(".refusal")
    henri.follow("Untie this LMS course").press()
    assert not CourseLink.objects.exists()
