"""The short cuts in templates give what Django gives."""

from collections import defaultdict, namedtuple
from datetime import UTC, datetime
from types import SimpleNamespace

import pytest
from django.core.exceptions import ObjectDoesNotExist
from django.template import Context, Engine, TemplateDoesNotExist
from django.utils import translation
from django.utils.safestring import mark_safe

LIBRARIES = ["django.templatetags.i18n", "django.templatetags.static"]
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
PARTS = {
    "part": "[{{ one }} {{ other }}]",
    "setter": "{% firstof 'inner' as one %}{% cycle 'a' 'b' %}{% ifchanged %}c{% endifchanged %}",
    "tree": "{% if one %}({% include 'tree' with one=one.inner %}){% endif %}",
    "base": "<{% block main %}base{% endblock %}>",
    "child": "{% extends 'base' %}{% block main %}"
    "{% if one %}{{ block.super }}{% endif %}{% endblock %}",
}


def engines(tag, **options):
    source = ("django.template.loaders.locmem.Loader", PARTS | {"page": tag})
    ours = ("hydraulics_site.templating.Loader", [source])
    return [Engine(loaders=[one], builtins=LIBRARIES, **options) for one in (ours, source)]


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
        "{{ one|lower }}{{ one|safe|lower }}{{ one|safe|upper }}{{ one|length|safe }}",
        "{{ one|default:'<i>'|safe }}{{ one|date|safe }}{{ one|linebreaksbr }}",
        "{{ missing|safe }}{{ '<i>'|lower }}{% if missing|length %}long{% endif %}",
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


class Thing:
    inner = MARKUP

    def __repr__(self):
        return "thing"

    def method(self):
        return {"inner": "called"}

    def delete(self):
        pytest.fail("A template changed data.")

    delete.alters_data = True

    @property
    def absent(self):
        raise ObjectDoesNotExist

    @property
    def broken(self):
        raise AttributeError("a fault of ours")


class Shelf(Thing):
    def __getitem__(self, key):
        return {"inner": "an item, not the attribute"}[key]


VALUES = [
    *(None, 0, 2, "", MARKUP, ["first", "second"], Thing(), Thing, Shelf(), Thing().method),
    {"inner": {"inner": None}, 0: "zero", "method": Thing().method},
    {"items": "shadowed"},
    defaultdict(lambda: ""),
    namedtuple("Pair", "inner other")("", 1),
    SimpleNamespace(inner=Thing().method, method=None),
]
NAMES = "one one.inner one.inner.inner one.0 one.items one.method.inner one.delete one.absent"
NAMES += " one.broken nobody nobody.inner None True 1.5 'text' _('Check') one|default:nobody"
NAMES += " one.inner|safe one.method|length nobody|safe one.broken|safe"
USES = [
    "{{ @ }}",
    "{% if @ %}a{% elif other %}b{% else %}c{% endif %}",
    "{% if not @ or other and @ == 2 %}a{% endif %}",
    "{% if @ is None %}a{% elif @ > 1 %}b{% elif 'first' in @ %}c{% endif %}",
    "{% with other=@ one=other %}{{ one }} {{ other }}{% endwith %} {{ other }}",
    "{% include 'part' with other=@ %}{{ other }}",
    "{% include 'part' with other=@ only %}",
]


def outcomes(tag, **options):
    """Ours, then Django's: for each value, the page or the kind of error."""

    def outcome(page, one):
        try:
            return page.render(Context({"one": one, "other": "outer", "name": "part"}))
        except Exception as error:
            return type(error)

    pages = [engine.get_template("page") for engine in engines(tag, **options)]
    return [[outcome(page, one) for one in VALUES] for page in pages]


@pytest.mark.parametrize("invalid", ["", "no %s"])
@pytest.mark.parametrize("use", USES)
def test_a_name_is_looked_up_as_django_does(use, invalid):
    for name in NAMES.split():
        ours, plain = outcomes(use.replace("@", name), string_if_invalid=invalid)
        assert ours == plain, name


@pytest.mark.parametrize(
    "tag",
    [
        "{% include name %}",
        "{% include 'tree' with one=one.inner %}",
        "{% for _ in 'xyz' %}{% include 'setter' %}{% cycle 1 2 %}{% endfor %}{{ one }}",
        "{% with a=1 %}{% firstof 'inner' as other %}{% endwith %}{{ other }}",
        "{% block main %}{% include 'child' %}{% include 'base' %}{% endblock %}",
        "{% extends 'child' %}{% block main %}{% include 'base' %}{{ block.super }}{% endblock %}",
        "{% extends 'base' %}{% if one %}{% block main %}own{% endblock %}{% endif %}",
        "{% autoescape off %}{% include 'part' %}{% endautoescape %}",
    ],
)
def test_an_included_template_keeps_to_itself(tag):
    ours, plain = outcomes(tag)
    assert ours == plain
    assert isinstance(ours[0], str)


def test_a_missing_template_is_an_error_only_once_it_is_needed():
    ours, _ = outcomes("{% if one %}{% include 'nowhere' %}{% endif %}")
    assert ours[1:3] == ["", TemplateDoesNotExist]


def test_an_error_names_its_line_while_debugging():
    ours, _ = engines("{% if one %}\n\n{{ one.broken }}{% endif %}", debug=True)
    with pytest.raises(AttributeError) as caught:
        ours.get_template("page").render(Context({"one": Thing()}))
    assert caught.value.template_debug["line"] == 3
