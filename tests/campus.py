"""People who come to the site from `tests.lms`, through Django's test client."""

import subprocess
import sys
from urllib.parse import parse_qsl, urlsplit

from django.test import Client

from exercises.courses.models import Member
from exercises.lms.models import Platform, ToolKey
from tests.lms import INSTRUCTOR, LEARNER, Click, key_of
from tests.server import ROOT, environment
from tests.student import PASSWORD, Student

SITE = "http://testserver"
IN_A_TAB = {"Sec-Fetch-Dest": "document"}

_PREPARATION = """
from django.utils import timezone
from tests.course import Classroom
from tests.homework import assign
from tests.teacher import Teacher

Teacher("root", is_superuser=True)
jets = assign(Classroom(), opens_at=timezone.now())
print(jets.course_id, jets.pk)
"""


def register(lms, **settings):
    pem = key_of("site").export_to_pem(private_key=True, password=None)  # slow to make each time
    ToolKey.objects.get_or_create(pk=1, pem=pem.decode())
    lms.add_tool(SITE).set_tool_key_set(Client().get("/lms/keys/").json())
    return Platform.objects.create(**lms.settings | settings)


class Comer(Student):
    def __init__(self, lms, subject="ada", roles=(LEARNER,), **usual):
        super().__init__()
        self.lms, self.usual = lms, {"subject": subject, "roles": list(roles)} | usual

    def begin(self, assignment=None, **click):
        """Up to the form that the LMS has the browser post."""
        custom = {"gradeline_assignment": str(assignment.pk)} if assignment else {}
        url = self.lms.start(Click(**self.usual | {"custom": custom} | click))
        return self.ask_lms(self.client.get(url, headers=IN_A_TAB))

    def ask_lms(self, redirection):
        assert redirection["Location"].startswith(f"{self.lms.address}/login?")
        return self.lms.authenticate(dict(parse_qsl(urlsplit(redirection["Location"]).query)))

    def finish(self, fields, status=200):
        # A post from another site has no cookie.
        answer = Client(enforce_csrf_checks=True).post("/lms/launch/", fields)
        if answer.status_code == 303:
            return self.open(answer["Location"], status=status)
        return self._land(answer, status)

    def launch(self, assignment=None, status=200, **click):
        return self.finish(self.begin(assignment, **click), status)

    def press(self, button=None, status=200, **fields):
        return self.post(self.url, fields | ({button: ""} if button else {}), status)

    def prove(self, username, password=PASSWORD):
        return self.press("own", username=username, password=password)

    @property
    def user_id(self):
        return int(self.client.session["_auth_user_id"])

    @property
    def member(self):
        return Member.objects.get(user=self.user_id)


def tie(lms, classroom, context="fluids"):
    """The classroom's teacher comes from the LMS, and ties its course to theirs."""
    name = classroom.teacher.user.username
    teacher = Comer(lms, name, [INSTRUCTOR], context=context).launch(graded=False)
    if teacher.page.select_one("[name=password]"):
        teacher.prove(name)
    return teacher.press("own", course=classroom.course.pk)


def prepare_site(data_folder):
    """In a running server's database: the administrator root, and henri's course with "Jets"."""
    command = [sys.executable, "manage.py", "shell", "-c", _PREPARATION]
    made = subprocess.run(
        command, cwd=ROOT, env=environment(data_folder), capture_output=True, text=True, check=True
    )
    return made.stdout.split()[-2:]  # the ids of the course and of the assignment
