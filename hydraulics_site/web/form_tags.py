"""Template tags that every template has, with nothing to load."""

from django.template import Context, Library
from django.utils.html import format_html_join

register = Library()

ONCE_FIELD = "once"


@register.simple_tag(takes_context=True)
def csrf_token(context: Context) -> str:
    """Render Django's CSRF field, and the one that makes a form safe to send twice.

    See `send_once`.
    """
    if not (token := context.get("csrf_token")):
        return ""
    fields = {"csrfmiddlewaretoken": token, ONCE_FIELD: 1}
    return format_html_join("", '<input type="hidden" name="{}" value="{}">', fields.items())
