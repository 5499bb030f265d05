"""Read Moodle XML by the rules of Moodle's importer, sharing no code with the export.

A field is `{weight:KIND:answer~answer}`. An answer is `=` or `%n%`, its text, and `#feedback`.
A backslash or an ampersand protects a delimiter, and entities are decoded once.
"""

import re
from base64 import b64decode
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from bs4 import BeautifulSoup

FIELD = re.compile(r"\{(\d*):([A-Z_]+):(.+?)(?<!\\)\}", re.DOTALL)
ANSWER = re.compile(r"(=|%-?\d+%)?(.+?)(?:(?<![\\&])(?<!&amp;)#(.*))?", re.DOTALL)
NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


class Answer(NamedTuple):
    is_right: bool
    text: str
    feedback: str


class Field(NamedTuple):
    weight: int
    kind: str
    answers: list[Answer]

    @property
    def ranges(self):
        found = (re.fullmatch(f"({NUMBER}):({NUMBER})", one.text) for one in self.answers)
        return [(float(match[1]), float(match[2])) for match in found]


def shown(html):
    return " ".join(BeautifulSoup(f"<div>{html}</div>", "html.parser").get_text().split())


def _answer(written):
    grade, *texts = ANSWER.fullmatch(written).groups("")
    decoded = (unescape(one).replace("\\}", "}").replace("\\#", "#") for one in texts)
    return Answer(grade in ("=", "%100%"), *map(shown, decoded))


class Question:
    def __init__(self, element):
        self.element, self.name = element, element.findtext("name/text")
        self.html = element.findtext("questiontext/text")
        self.text = shown(FIELD.sub("_", self.html))
        self.feedback = shown(element.findtext("generalfeedback/text"))
        self.fields = [
            Field(int(weight or 1), kind, list(map(_answer, re.split(r"(?<![\\&])~", answers))))
            for weight, kind, answers in FIELD.findall(self.html)
        ]

    def images(self, part="questiontext"):
        """The content of each image shown, from the files of that same part."""
        files = {one.get("name"): one.text for one in self.element.findall(f"{part}/file")}
        names = re.findall(r'@@PLUGINFILE@@/([^"]*)', self.element.findtext(f"{part}/text"))
        return [b64decode(files[name]) for name in names]


def questions_in(content):
    return [Question(one) for one in fromstring(content).findall("question[@type='cloze']")]
