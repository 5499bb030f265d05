"""The gradebook's addresses, and what its tests read off its pages."""

from django.apps import apps
from django.urls import reverse

from exercises.catalog.versions import publish
from tests.homework import JET
from tests.student import words


def gradebook_url(course):
    return reverse("gradebook", args=[course.pk])


def export_url(course, kind):
    return reverse("export-marks", args=[course.pk, kind])


def results_url(assignment):
    return reverse("assignment-results", args=[assignment.course_id, assignment.pk])


def paper_url(assignment, student):
    return reverse("marked-paper", args=[assignment.course_id, assignment.pk, student.member.pk])


def regrade_url(assignment):
    return reverse("regrade", args=[assignment.course_id, assignment.items.first().pk])


def void_url(assignment):
    return reverse("void-questions", args=[assignment.course_id, assignment.items.first().pk])


def target(assignment, key):
    return f"question-{assignment.items.first().pk}-{key}" if key else "whole-paper"


def mark(teacher, assignment, student, key="", status=200, **fields):
    form = {"target": target(assignment, key)} | fields
    return teacher.post(paper_url(assignment, student), form, status)


def rows(visitor, table="table"):
    found = visitor.page.select(f"{table} tbody tr")
    return [[words(cell) for cell in row.select("th, td")] for row in found]


def edited(*replacements, source=JET):
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in source
        source = source.replace(old, new)
    return source


def next_version(assignment, source):
    return publish(assignment.items.first().version.exercise, source)


def everything_stored():
    models = (m for app in ("homework", "gradebook") for m in apps.get_app_config(app).get_models())
    return {model: list(model.objects.order_by("pk").values()) for model in models}
