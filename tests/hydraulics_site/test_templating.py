"""The short cuts in templates give what Django gives."""

from datetime import UTC, datetime

import pytest
from django.template import Context, Engine
from django.utils import translation
from django.utils.safestring import mark_safe

LIBRARIES = {"i18n": "django.templatetags.i18n", "static": "django.templatetags.static"}
TAGS = [
    '{% translate "Check" %}',
    "{% translate word %}",
    '{% translate "Check"|add:word %}',
    '{% translate "Check" as kept %}{{ kept }}',
    "{% static 'icon.svg' %}",
    "{% static word %}",
    "{% static 'icon.svg' as kept %}{{ kept }}",
    "{% url 'catalogue' %}",
    "{% url 'exercise' word %}",
    "{% url 'exercise' slug=word %}",
    "{% url 'catalogue' as kept %}{{ kept }}",
    '{% for one in word %}{% if one %}{% translate "Hint" %}{% endif %}{% endfor %}',
]
MARKUP = '<b title="it\'s">&amp;'


def engines(tag):
    source = ("django.template.loaders.locmem.Loader", {"page": "{% load i18n static %}" + tag})
    ours = Engine(loaders=[("hydraulics_site.templating.Loader", [source])], libraries=LIBRARIES)
    return ours, Engine(loaders=[source], libraries=LIBRARIES)


@pytest.mark.parametrize("tag", TAGS)
def test_it_renders_as_djangos_own_loader_does(tag):
    ours, plain = engines(tag)
    for language, word in [("en", "Hint"), ("fr", "Hint"), ("fr", "Check"), ("en", "Data")]:
        with translation.override(language):
            pages = [
                one.get_template("page").render(Context({"word": word})) for one in (ours, plain)
            ]
        assert pages[0] == pages[1] != ""


@pytest.mark.parametrize(
    "tag",
    [
        "{{ one }}",
        "{{ one|safe }}",
        "{{ one|upper }}",
        "{{ missing }}",
        "{% autoescape off %}{{ one }}{% endautoescape %}",
        "{% filter lower|linebreaksbr %}{{ one }}{% endfilter %}",
    ],
)
def test_a_value_is_written_as_django_writes_it(tag):
    moment, lazy = datetime(2030, 1, 2, tzinfo=UTC), translation.gettext_lazy(MARKUP)
    for one in (MARKUP, mark_safe(MARKUP), lazy, [MARKUP], 1.5, moment, None):
        with translation.override("fr"):
            ours, plain = (
                e.get_template("page").render(Context({"one": one})) for e in engines(tag)
            )
        assert ours == plain


def test_a_fixed_tag_is_not_worked_out_again(settings):
    source = ("django.template.loaders.locmem.Loader", {"page": "{% url 'health' %}"})
    page = Engine(loaders=[("hydraulics_site.templating.Loader", [source])]).get_template("page")
    assert page.render(Context()) == "/healthz"
    settings.ROOT_URLCONF = "exercises.catalog.urls"  # which lacks it
    assert page.render(Context()) == "/healthz"
