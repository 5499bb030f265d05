"""Template tags that every template has, with nothing to load."""

from django.template import Context, Library
from django.template.defaulttags import CsrfTokenNode
from django.utils.html import format_html

register = Library()

ONCE_FIELD = "once"


@register.simple_tag(takes_context=True)
def csrf_token(context: Context) -> str:
    """Render Django's CSRF field, and the one that makes a form safe to send twice.

    See `send_once`.
    """
    token = CsrfTokenNode().render(context)
    return token and format_html('{}<input type="hidden" name="{}" value="1">', token, ONCE_FIELD)
