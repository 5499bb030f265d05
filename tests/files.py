"""A small exercise file, and the ways in which it reaches the site."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.authoring.drafts import start_draft
from exercises.catalog.versions import publish

# v = √(2gh), so 10 m/s for the nominal 5 m.
JET = """\
# Première séance: keep this comment.
format: 1
slug: jet
title: {en: A jet, fr: Un jet d’été}
topic: tanks
level: 1
statement: The surface is {{h}} above the outlet.

conventions: {g: 10 m/s2}   # as in the lectures
parameters:
  h: {label: Height, value: 5 m, range: [1, 9], step: 0.5}
installation:
  nodes:
    A: {kind: reservoir, level: h}
    B: {kind: outlet, z: 0}
  pipes:
    tube: {from: A, to: B, diameter: 20 mm}
questions:
  v: {text: How fast is it?, find: speed(B), points: 2.5, tolerance: [2 %, 5 cm/s]}
  high:
    text: Is the surface over 4.2 m up?
    choices:
      under: {text: It is not, when: "h < 4.2[m]"}
      over: {text: It is, when: "h > 4.2[m]"}
"""


def with_image(name):
    return f"{JET}image:\n  file: {name}  # the rig\n  alt: The rig\n"


def published(teacher, source=JET, visibility="private"):
    exercise = start_draft(teacher.user, source, "jet").exercise
    exercise.visibility = visibility
    publish(exercise, source)
    return exercise


def zipped(files, method=ZIP_DEFLATED):
    with ZipFile(packed := BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def upload(person, files, status=200):
    chosen = [
        SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
        for name, content in files.items()
    ]
    return person.post("/teach/import/", {"files": chosen}, status)
