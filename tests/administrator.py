"""A signed-in administrator, who goes through each preview and confirms it."""

from tests.forms import submit
from tests.teacher import Teacher


class Administrator(Teacher):
    def __init__(self, username="daniel"):
        super().__init__(username, is_superuser=True)

    def preview(self, change, person):
        return self.open(f"/accounts/people/{person.user.pk}/{change}/")

    def change(self, change, person):
        """What the preview foretold."""
        foretold = self.preview(change, person).text("#consequences")
        submit(self)
        return foretold

    def erase(self, person):
        self.post("/accounts/erase/", {"username": person.user.username})
        foretold = self.text("#consequences")
        submit(self, "[name=confirmed]")
        return foretold
