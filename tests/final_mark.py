"""The pages of the final mark, filled in as a teacher would."""

from django.urls import reverse

from tests.forms import hidden_fields
from tests.gradebook import gradebook_url, rows


def url(route, course, *parts):
    return reverse(route, args=[course.pk, *parts])


def send(person, selector, **typed):
    """Send a form with what its fields already hold, and what is typed over them."""
    form = person.page.select_one(selector)
    held = hidden_fields(form)
    for field in form.select("input[type=text], input[type=number], input[checked]"):
        held[field["name"]] = field.get("value", "on" if field.has_attr("checked") else "")
    for field in form.select("select"):
        held[field["name"]] = (field.select_one("[selected]") or field.option)["value"]
    fields = {name: text for name, text in (held | typed).items() if text is not None}
    return person.post(form.get("action") or person.url, fields)


def category(prefix, **fields):
    return {f"{prefix}-{name}": value for name, value in fields.items()}


def finals(classroom, **query):
    """Each student's final mark, or average, in the gradebook."""
    return [row[1] for row in rows(classroom.teacher.open(gradebook_url(classroom.course), query))]
