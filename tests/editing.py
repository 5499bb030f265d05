"""A browser tab with the editor open, through Django's test client."""

import json

from bs4 import BeautifulSoup

from exercises.authoring.drafts import start_draft
from exercises.authoring.models import Draft
from exercises.editor.starter_files import starter_source
from solver.exercise.document import Document
from tests.student import words


class Tab:
    def __init__(self, teacher, slug=None, source=None):
        source = source or starter_source("tank-and-outlet")
        self.teacher = teacher
        self.slug = slug or start_draft(teacher.user, source, "tank").exercise.slug
        self.forms = teacher.open(f"/teach/edit/{self.slug}/").page
        self.state = json.loads(self.forms.select_one("#editor-state").string)

    def send(self, *edits, status=200, files=None, **options):
        change = json.dumps(self.state | {"edits": edits} | options)
        response = self.teacher.client.post(
            f"/teach/edit/{self.slug}/save/", {"change": change} | (files or {})
        )
        assert response.status_code == status
        self.reply = reply = response.json()
        if "source" in reply:
            self.forms = BeautifulSoup(reply["forms"], "html.parser")
            self.state |= {"source": reply["source"], "unsaved": reply["state"] == "conflict"}
            if reply["state"] != "conflict":
                self.state["revision"] = reply["revision"]
        return reply["state"]

    def type(self, id, value):
        self.state["tab"] = id.partition("-")[0]
        return self.send({"id": id, "value": value})

    def press(self, do, id, value=""):
        self.state["tab"] = id.partition("-")[0]
        return self.send({"do": do, "id": id, "value": value})

    def error(self, id):
        return words(self.forms.find(id=f"{id}-errors"))

    @property
    def stored(self):
        return Draft.objects.get(exercise__slug=self.slug).source

    @property
    def data(self):
        return Document(self.stored).data
