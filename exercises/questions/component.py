"""The question component: what templates/questions/ shows of each question.

Whatever the rules withhold is left out here, and not by a template. The component knows nothing of
where answers go, so any page that asks questions can use it.
"""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _

import solver
from exercises.questions import ladder
from exercises.questions.posted import INPUT_PREFIX, typed_answers
from exercises.questions.rules import Rules, Work
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.presentation.field import Field
from solver.questions.written.presenter import WrittenPresenter
from solver.skills import skills_of_question

VERDICT_NAMES = {
    "correct": _("Correct"),
    "follow_through": _("Right method"),
    "partial": _("Partly right"),
    "imprecise": _("Not precise enough"),
    "incorrect": _("Incorrect"),
    "unreadable": _("Not understood"),
    "noted": _("Noted"),
    "written": _("Written answer"),
    "received": _("Received"),  # while the verdict is withheld
}
MODEL_WITHHELD = _(
    "This exercise is set as homework, so its model answer is hidden until that is corrected."
)

Address = Callable[..., str]  # from a route's name and its parts, such as `key`, to a URL


@dataclass(frozen=True)
class Question:
    number: int
    field: Field
    text: str  # what the field holds
    checked_text: str  # what `mark` is about
    mark: solver.Mark | None
    readings: tuple[str, ...]  # to choose from, where the text has several
    keeps_earlier_credit: bool
    shows_outcome: bool
    is_locked: bool  # it takes no more answers
    standing: str  # such as the points, and the tries that are left
    button: str
    hints_html: tuple[str, ...]  # those revealed
    hint_topic: str
    skills: tuple[str, ...]  # the main one first; found only if a mistake or help links to them
    check_url: str
    rungs: tuple[ladder.Rung, ...]  # those revealed
    help_url: str  # of the next hint or rung; empty when none is left
    help_button: str
    help_price: str
    steps_url: str
    aid_url: str  # these two for a reasoning question
    keep_url: str
    # Where typed text is saved: what becomes of a change that is not sent, and how to drop it.
    unsent_note: str = ""
    discard_url: str = ""
    ask_url: str = ""  # where to write to a teacher about it
    ask_label: str = ""
    model_html: str = ""  # of a written question, once the student may compare
    follows_a_gap: bool = False  # questions are left out, so its place does not give its number

    @property
    def input_name(self) -> str:
        return INPUT_PREFIX + self.field.key

    @property
    def template(self) -> str:
        """The name of the template for a reasoning question's field."""
        return f"questions/{self.field.kind}/field.html"

    @property
    def aid(self) -> object:
        return self.field.presenter and self.field.presenter.aid(self.text)

    @property
    def verdict_name(self) -> str:
        return str(VERDICT_NAMES[self.mark.verdict]) if self.mark else ""

    @property
    def has_help(self) -> bool:
        return bool(self.hints_html or self.rungs)

    @property
    def is_changed(self) -> bool:
        return self.mark is not None and self.text != self.checked_text

    @property
    def has_full_credit(self) -> bool:
        return self.mark is not None and self.mark.credit >= 1


def questions_of(
    work: Work,
    language: str,
    address: Address,
    *,
    drafts: Mapping[str, str] | None = None,
    worth: Mapping[str, str] | None = None,
    marks: Mapping[str, solver.Mark] | None = None,
) -> list[Question]:
    """Build every question for display, with `drafts` in the fields and its `worth` in words.

    Given `marks`, only their questions: a reply to one answer need not mark the others again.
    """
    fields = pages.fields(work.variant, language, marks)
    numbers = {key: number for number, key in enumerate(work.variant.exercise.questions, start=1)}
    marks = work.ledger.latest_marks(work.variant, language) if marks is None else marks
    drafts, worth = drafts or {}, worth or {}
    return [
        _question(
            work,
            numbers[field.key],
            field,
            marks.get(field.key),
            address,
            drafts.get(field.key),
            worth.get(field.key, ""),
            language,
        )
        for field in fields
        if field.key not in work.rules.left_out
    ]


def with_ask_links(questions: list[Question], address: Address, label: str) -> list[Question]:
    """Link each question to the page where its student writes to a teacher, if given a label."""
    if not label:
        return questions
    return [
        replace(one, ask_url=address("ask", key=one.field.key), ask_label=label)
        for one in questions
    ]


def aid_response(request: HttpRequest, variant: solver.Variant, key: str) -> HttpResponse:
    """Render a reasoning question's aid for the posted answer. It marks and records nothing."""
    field = next(iter(pages.fields(variant, page_language(), [key])), None)
    if field is None or field.presenter is None:
        raise Http404
    text = typed_answers(request.POST, variant.exercise).get(key, "")
    if (aid := field.presenter.aid(text)) is None:
        raise Http404
    context = {"aid": aid, "text": text, "key": key, "name": INPUT_PREFIX + key}
    return render(request, f"questions/{field.kind}/aid.html", context)


def steps_response(work: Work, key: str, address: Address) -> HttpResponse:
    """Render what htmx puts in the page after a check of a question's smaller questions."""
    language = page_language()
    (field,) = pages.fields(work.variant, language, [key])
    mark = work.ledger.latest_marks(work.variant, language).get(key)
    question = _question(work, 0, field, mark, address, None, "", language)
    return HttpResponse(render_to_string("questions/steps_update.html", {"question": question}))


def _question(
    work: Work,
    number: int,
    field: Field,
    mark: solver.Mark | None,
    address: Address,
    draft: str | None,
    worth: str,
    language: str,
) -> Question:
    key, rules = field.key, work.rules
    mark = mark and _as_shown(work, key, mark, language)
    latest = work.ledger.latest.get(key)
    checked_text = latest.submission.text if latest else ""
    credits = [marking.credit for marking in latest.markings] if latest else [0]
    is_locked = work.is_finished(key)
    is_open = rules.takes_answers and not is_locked
    hints, shown = field.hints_html if rules.hints else (), work.hints_shown.get(key, 0)
    rungs = ladder.rungs_of(work, key, language) if key in work.rungs_shown else ()
    help_url, help_button, rung = "", gettext("No more help"), ""
    if rules.takes_answers and shown < len(hints):
        help_url = address("hint", key=key, number=shown + 1)
        help_button = gettext("Another hint") if shown else gettext("Hint")
    elif rules.takes_answers and (rung := ladder.next_rung(work, key)):
        help_url, help_button = address("help", key=key, rung=rung), str(ladder.BUTTONS[rung])
    verdict = mark.verdict if mark else "received"
    has_links = bool(shown or rungs or (mark and mark.mistakes))
    return Question(
        number=number,
        field=_shuffled(field, rules.shuffle_seed),
        text=checked_text if draft is None else draft,
        checked_text=checked_text,
        mark=mark,
        readings=mark.readings if mark and is_open else (),
        keeps_earlier_credit=rules.feedback_at_once
        and rules.takes_answers
        and max(credits) > credits[-1],
        # It tells the answer. Where there are points at stake, it waits for the last try.
        shows_outcome=bool(field.outcome)
        and verdict not in ("unreadable", "received")
        and (is_locked or not rules.is_graded),
        is_locked=is_locked,
        standing=" · ".join(filter(None, [worth, _tries_text(work, key, is_locked)])),
        button=_button(field, rules),
        hints_html=hints[:shown],
        hint_topic=pages.field_topic(work.variant, key),
        skills=skills_of_question(work.variant, key) if has_links else (),
        check_url=address("check", key=key),
        rungs=rungs,
        help_url=help_url,
        help_button=help_button,
        help_price=ladder.price_of(work, rung),
        steps_url=address("steps", key=key) if rungs else "",
        aid_url=address("aid", key=key) if field.presenter else "",
        keep_url=address("keep", key=key) if field.presenter else "",
        model_html=_model_html(field, rules) if verdict == "written" else "",
        follows_a_gap=bool(rules.left_out),
    )


def _button(field: Field, rules: Rules) -> str:
    if field.kind == "written":
        compares = not (rules.is_graded or rules.withholds_models)
        return gettext("Compare with the model answer") if compares else gettext("Submit")
    return gettext("Check") if rules.feedback_at_once else gettext("Submit")


def _model_html(field: Field, rules: Rules) -> str:
    """Return the model answer, except where points are at stake or marks are withheld."""
    if rules.is_graded or not rules.shows_marks or rules.withholds_models:
        return ""
    return field.presenter.model_html if isinstance(field.presenter, WrittenPresenter) else ""


def _as_shown(work: Work, key: str, mark: solver.Mark, language: str) -> solver.Mark:
    if mark.verdict == "unreadable":
        message = mark.message
        earlier = work.ledger.standing.get(key)
        if earlier and work.variant.exercise.questions[key].is_written:
            message += " " + gettext("Your earlier answer still stands.")
        elif earlier:
            echo = work.variant.mark({key: earlier.answer}, language)[key].echo
            still = gettext("Your earlier answer still stands: %(answer)s.")
            message += " " + still % {"answer": (echo or earlier.submission.text).rstrip(".")}
        return solver.Mark("unreadable", 0, message, readings=mark.readings)
    if mark.verdict == "written" and work.rules.withholds_models:
        return replace(mark, message=f"{mark.message} {MODEL_WITHHELD}")
    if mark.verdict == "written":
        by_hand = gettext("This question is marked by a teacher, on your last answer.")
        return replace(mark, message=f"{mark.message} {by_hand}") if work.rules.is_graded else mark
    if work.rules.shows_marks and work.rules.judges_working and work.working and mark.value:
        pad, paper = work.variant.working_pad(language), work.variant.paper(language)
        return pad.explain(paper, key, mark, work.working, ladder.found_values(work, language))
    if work.rules.shows_marks:
        return mark
    later = gettext("You will see its mark after closing.")
    return solver.Mark("received", 0, later, mark.echo)  # type: ignore[arg-type]


def _tries_text(work: Work, key: str, is_locked: bool) -> str:
    left = work.tries_left(key) if work.rules.takes_answers else None
    if left == 0:
        return gettext("no try left")
    if left is None or is_locked:
        return ""
    return ngettext("%(count)d try left", "%(count)d tries left", left) % {"count": left}


def _shuffled(field: Field, seed: str) -> Field:
    """Shuffle a field's choices, if it allows that and there is a seed.

    The order comes from a hash, which unlike `random` no release of Python will change.
    """

    def rank(choice: tuple[str, str]) -> bytes:
        return hashlib.sha256(f"{seed} {field.key} {choice[0]}".encode()).digest()

    if not (seed and field.shuffles):
        return field
    return replace(field, choices=tuple(sorted(field.choices, key=rank)))
