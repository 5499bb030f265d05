"""The forms of the page that someone is on, filled in and sent as a browser would."""

from urllib.parse import urljoin


def hidden_fields(form):
    return {one["name"]: one.get("value", "") for one in form.select("input[type=hidden][name]")}


def filled(person, selector="main form[method=post]", **typed):
    """The form's address and its fields. `selector` finds the form, or one of its buttons."""
    found = person.page.select_one(selector)
    form = found if found.name == "form" else found.find_parent("form")
    pressed = {found["name"]: found.get("value", "")} if found.get("name") else {}
    action = urljoin(person.url, found.get("formaction") or form.get("action", ""))
    return action, hidden_fields(form) | pressed | typed


def submit(person, selector="main form[method=post]", status=200, **typed):
    return person.post(*filled(person, selector, **typed), status=status)
