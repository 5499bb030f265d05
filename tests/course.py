"""A course with its teacher and signed-in students, made through the ORM. Needs `site`."""

from exercises.courses.enrolment import create_course, enrol
from exercises.courses.models import Role
from hydraulics_site.accounts.models import User
from tests.student import PASSWORD, Student
from tests.teacher import Teacher


class Classroom:
    """Has `course`, `teacher` and `url`. Each person has `user` and `member`."""

    def __init__(self, teacher=None, name="Hydraulics", time_zone="Europe/Paris", scale=20):
        self.teacher = teacher or Teacher()
        self.member = create_course(self.teacher.user, name, time_zone, scale)
        self.teacher.member = self.member
        self.course = self.member.course
        self.url = f"/courses/{self.course.pk}/"

    def student(self, username="ada", group=None, lab=None, **names):
        """`group` is a name, and `lab` that of a group of the second grouping."""
        student = signed_in(username)
        names = {"first_name": username.title(), "last_name": "Student"} | names
        names["second_group"] = self.group(lab, grouping=2)
        student.member = enrol(self.course, student.user, group=self.group(group), **names)
        return student

    def co_teacher(self, username="claude"):
        teacher = Teacher(username)
        teacher.member = enrol(self.course, teacher.user, Role.TEACHER)
        return teacher

    def assistant(self, username="tim", *groups):
        assistant = signed_in(username)
        assistant.member = enrol(self.course, assistant.user, Role.ASSISTANT)
        assistant.member.assisted_groups.set(map(self.group, groups))
        return assistant

    def group(self, name, grouping=1):
        if not name:
            return None
        return self.course.groups.get_or_create(name=name, defaults={"grouping": grouping})[0]


def signed_in(username="ada", address="127.0.0.1", **fields):
    """A student with an account, in no course."""
    student = Student(address)
    student.user = User.objects.create_user(username, password=PASSWORD, **fields)
    student.client.force_login(student.user)
    return student
