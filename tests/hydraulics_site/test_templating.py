"""A tag is rendered once only if nothing but the language can change it."""

import pytest
from django.template import Context, Engine
from django.utils import translation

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


@pytest.mark.parametrize("tag", TAGS)
def test_it_renders_as_djangos_own_loader_does(tag):
    source = ("django.template.loaders.locmem.Loader", {"page": "{% load i18n static %}" + tag})
    ours = Engine(loaders=[("hydraulics_site.templating.Loader", [source])], libraries=LIBRARIES)
    plain = Engine(loaders=[source], libraries=LIBRARIES)
    for language, word in [("en", "Hint"), ("fr", "Hint"), ("fr", "Check"), ("en", "Data")]:
        with translation.override(language):
            pages = [
                one.get_template("page").render(Context({"word": word})) for one in (ours, plain)
            ]
        assert pages[0] == pages[1] != ""


def test_a_fixed_tag_is_not_worked_out_again(settings):
    source = ("django.template.loaders.locmem.Loader", {"page": "{% url 'health' %}"})
    page = Engine(loaders=[("hydraulics_site.templating.Loader", [source])]).get_template("page")
    assert page.render(Context()) == "/healthz"
    settings.ROOT_URLCONF = "exercises.catalog.urls"  # which lacks it
    assert page.render(Context()) == "/healthz"
