"""The question component: all that templates/questions/ needs to show one question.

It knows nothing of where the answers go, so that any page that asks questions can use it.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

import solver
from exercises.practice.attempts import Work, storable
from exercises.practice.packing import packed
from hydraulics_site.language import page_language
from solver.presentation import pages
from solver.presentation.sheet import Field

VERDICT_NAMES = {
    "correct": _("Correct"),
    "follow_through": _("Right method"),
    "partial": _("Partly right"),
    "imprecise": _("Not precise enough"),
    "incorrect": _("Incorrect"),
    "unreadable": _("Not understood"),
    "received": _("Received"),  # in homework, while the verdict is withheld
}

_INPUT_PREFIX = "answer-"

Address = Callable[..., str]  # from a route's name and its parts, such as `key`, to a URL


@dataclass(frozen=True)
class Question:
    number: int
    field: Field
    text: str  # what the field holds
    checked_text: str  # what `mark` is about
    mark: solver.Mark | None
    keeps_earlier_credit: bool
    hints_html: tuple[str, ...]  # those revealed
    hint_topic: str
    check_url: str
    hint_url: str  # empty when no hint is left
    aid_url: str = ""  # these two for a reasoning question
    keep_url: str = ""
    # Homework sets these.
    standing: str = ""  # such as the points, and the tries that are left
    is_locked: bool = False  # it takes no more answers
    button: str = ""  # the label in place of "Check"

    @property
    def input_name(self) -> str:
        return _INPUT_PREFIX + self.field.key

    @property
    def template(self) -> str:
        """That of a reasoning question's field."""
        return f"questions/{self.field.kind}/field.html"

    @property
    def aid(self) -> object:
        return self.field.presenter and self.field.presenter.aid(self.text)

    @property
    def verdict_name(self) -> str:
        return str(VERDICT_NAMES[self.mark.verdict]) if self.mark else ""

    @property
    def is_changed(self) -> bool:
        return self.mark is not None and self.text != self.checked_text

    @property
    def shows_outcome(self) -> bool:
        """It tells the answer. Where there are points at stake, it waits for the last try."""
        if not (self.field.outcome and self.mark) or self.mark.verdict in (
            "unreadable",
            "received",
        ):
            return False
        return self.mark.verdict == "correct" or self.is_locked or not self.standing

    @property
    def has_full_credit(self) -> bool:
        return self.mark is not None and self.mark.credit >= 1


def questions_of(
    variant: solver.Variant,
    work: Work,
    language: str,
    address: Address,
    drafts: Mapping[str, str] | None = None,
) -> list[Question]:
    questions = []
    for number, field in enumerate(pages.fields(variant, language), start=1):
        key = field.key
        answer, mark = work.answers.get(key), work.marks.get(key)
        checked_text = answer.text if answer else ""
        earned = max((m.credit for m in answer.markings.all()), default=0) if answer else 0
        shown = work.hints_shown.get(key, 0)
        has_more_hints = shown < len(field.hints_html)
        questions.append(
            Question(
                number=number,
                field=field,
                text=(drafts or {}).get(key, checked_text),
                checked_text=checked_text,
                mark=mark,
                keeps_earlier_credit=mark is not None and earned > mark.credit,
                hints_html=field.hints_html[:shown],
                hint_topic=pages.field_topic(variant, key),
                check_url=address("check", key=key),
                hint_url=address("hint", key=key, number=shown + 1) if has_more_hints else "",
                aid_url=address("aid", key=key) if field.presenter else "",
                keep_url=address("keep", key=key) if field.presenter else "",
            )
        )
    return questions


def typed_answers(form: Mapping[str, object], exercise: solver.Exercise) -> dict[str, str]:
    """The text of each question's field in a posted form."""
    texts = {key: packed(form, _INPUT_PREFIX + key, one) for key, one in exercise.questions.items()}
    return {key: storable(text) for key, text in texts.items() if text is not None}


def aid_response(request: HttpRequest, variant: solver.Variant, key: str) -> HttpResponse:
    """What a reasoning question shows of the posted answer. It marks and records nothing."""
    field = next((one for one in pages.fields(variant, page_language()) if one.key == key), None)
    if field is None or field.presenter is None:
        raise Http404
    text = typed_answers(request.POST, variant.exercise).get(key, "")
    if (aid := field.presenter.aid(text)) is None:
        raise Http404
    context = {"aid": aid, "text": text, "key": key, "name": _INPUT_PREFIX + key}
    return render(request, f"questions/{field.kind}/aid.html", context)
