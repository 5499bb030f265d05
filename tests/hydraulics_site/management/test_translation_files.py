import gettext

import pytest
from babel.messages.pofile import read_po

from hydraulics_site.management import translation_files
from hydraulics_site.management.commands.translations import catalogues

PAGE = """{% load i18n %}
    <p>{% translate "Flow" %}</p>
  {% blocktranslate count n=n %}{{ n }} pipe{% plural %}{{ n }} pipes{% endblocktranslate %}
"""
FRENCH = r"""
msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n > 1);\n"

msgid "Flow"
msgstr "Débit ?"

msgid "%(n)s pipe"
msgid_plural "%(n)s pipes"
msgstr[0] "%(n)s conduite"
msgstr[1] "%(n)s conduites"
"""


@pytest.fixture
def wanted(tmp_path):
    (tmp_path / "page.html").write_text(PAGE)
    return translation_files.messages_in([tmp_path / "page.html"])


def compiled(tmp_path, wanted, french):
    po = tmp_path / "django.po"
    po.write_text(french, encoding="utf-8")
    translation_files.update(po, wanted)
    return po


def test_a_whole_translation_compiles_with_french_spacing_and_plurals(tmp_path, wanted):
    po = compiled(tmp_path, wanted, FRENCH)
    assert list(translation_files.problems(po, wanted)) == []
    with po.with_suffix(".mo").open("rb") as file:
        french = gettext.GNUTranslations(file)
    assert french.gettext("Flow") == "Débit\N{NO-BREAK SPACE}?"
    forms = [french.ngettext("%(n)s pipe", "%(n)s pipes", n) for n in (0, 1, 2)]
    assert forms == ["%(n)s conduite", "%(n)s conduite", "%(n)s conduites"]


@pytest.mark.parametrize(
    ("removed", "problem"),
    [("Débit ?", "No French for 'Flow'"), ("%(n)s conduites", "No French for ('%(n)s pipe'")],
)
def test_a_missing_translation_is_found(tmp_path, wanted, removed, problem):
    po = compiled(tmp_path, wanted, FRENCH.replace(removed, ""))
    [found] = translation_files.problems(po, wanted)
    assert found.startswith(problem)


def test_a_renamed_placeholder_is_found(tmp_path, wanted):
    po = compiled(tmp_path, wanted, FRENCH.replace("%(n)s conduites", "%(nombre)s conduites"))
    [found] = translation_files.problems(po, wanted)
    assert "other placeholders" in found


def test_an_edit_that_was_not_compiled_is_found(tmp_path, wanted):
    po = compiled(tmp_path, wanted, FRENCH)
    po.write_text(FRENCH.replace("Débit", "Écoulement"), encoding="utf-8")
    [found] = translation_files.problems(po, wanted)
    assert "not compiled" in found


def test_a_message_new_in_python_is_found(tmp_path, wanted):
    po = compiled(tmp_path, wanted, FRENCH)
    (tmp_path / "view.py").write_text('title = _("Head")')
    wanted = translation_files.messages_in([tmp_path / "page.html", tmp_path / "view.py"])
    assert list(translation_files.problems(po, wanted)) == ["No French for 'Head'"]


def test_catalogues_that_share_a_message_agree_on_it():
    """Django merges them, and one French would silently replace the other."""
    french = {}
    for po in catalogues():
        with po.open("rb") as file:
            for message in read_po(file, locale="fr"):
                if message.id:
                    assert french.setdefault(message.id, message.string) == message.string
