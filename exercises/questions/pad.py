"""The working pad: what templates/questions/pad.html shows. Withheld verdicts are left out here."""

import zlib
from dataclasses import dataclass

from django.http import HttpResponse
from django.template.loader import render_to_string

from exercises.questions.component import Address
from exercises.questions.ladder import found_values
from exercises.questions.models import BaseHelp
from exercises.questions.rules import Work
from hydraulics_site.web.language import page_language
from solver.presentation import working


@dataclass(frozen=True)
class Row:
    line: working.ShownLine
    send_url: str  # where its result goes to a question's field; empty if it goes to none


@dataclass(frozen=True)
class Pad:
    text: str
    rows: list[Row]
    keys: str  # the symbols on its keys, between spaces
    url: str
    is_judged: bool

    longest = BaseHelp.LONGEST_WORKING

    @property
    def checksum(self) -> int:
        return checksum(self.text)


def checksum(text: str) -> int:
    return zlib.crc32(text.encode(errors="replace"))


def pad_of(work: Work, language: str, address: Address, unsent: str | None = None) -> Pad:
    rules, text = work.rules, work.working if unsent is None else unsent

    def row(line: working.ShownLine) -> Row:
        has_remark = line.mark and (line.mark.verdict != "correct" or line.mark.says_more)
        is_open = (
            line.question
            and not has_remark
            and rules.takes_answers
            and not work.is_finished(line.question)
        )
        return Row(line, address("keep", key=line.question) if is_open else "")

    found = found_values(work, language) if text else ()
    lines = working.lines(work.variant, text, language, judged=rules.judges_working, found=found)
    keys = working.keys(work.variant.exercise, language)
    return Pad(text, list(map(row, lines)), keys, address("working"), rules.judges_working)


def pad_response(work: Work, address: Address) -> HttpResponse:
    """Render what htmx puts in the page after a check of the pad."""
    context = {"pad": pad_of(work, page_language(), address)}
    return HttpResponse(render_to_string("questions/pad_update.html", context))
