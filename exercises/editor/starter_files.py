"""The templates that a new exercise starts from."""

from copy import deepcopy
from pathlib import Path

from django.utils.text import slugify

from exercises.editor.languages import switch_language
from exercises.editor.yaml_writer import rewrite_yaml
from solver.exercise.document import Document
from solver.text import LANGUAGES

BLANK = "blank"
STARTERS = (BLANK, "tank-and-outlet", "siphon", "pumped-line", "branches", "force", "formulas")


def starter_source(name: str) -> str:
    return (Path(__file__).parent / "starters" / f"{name}.yaml").read_text(encoding="utf-8")


def first_source(name: str, title: str, languages: list[str]) -> str:
    """Return a new exercise's source, made from a template. Raises `Refusal`.

    It is in these languages only: another would keep the template's texts.
    """
    document = Document(starter_source(name))
    data = deepcopy(document.data)
    for language in set(LANGUAGES) - set(languages):
        switch_language(data, language, list(LANGUAGES))
    if title:
        data["title"] = dict.fromkeys(languages, title)
        data["slug"] = slugify(title.replace("_", " "))[:50].strip("-") or name
    del data["summary"]  # it describes the template
    return rewrite_yaml(document, data)
