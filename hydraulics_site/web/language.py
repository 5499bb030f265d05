"""The language of a request."""

from django.conf import settings
from django.utils.translation import get_language


def page_language() -> str:
    """Return the language being served, as `solver` takes it: "en" or "fr"."""
    return get_language() or settings.LANGUAGE_CODE
