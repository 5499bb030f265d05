"""A signed-in teacher, through Django's test client."""

from hydraulics_site.accounts.models import User
from tests.student import PASSWORD, Student


class Teacher(Student):
    def __init__(self, username="henri", **rights):
        super().__init__()
        self.user = User.objects.create_user(username, password=PASSWORD, is_teacher=True, **rights)
        self.client.force_login(self.user)
