"""Preview a draft as students will see it. Answers are marked, and nothing is stored."""

import secrets
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

import solver
from exercises.authoring.models import Draft
from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.images import picture_of, stored_among
from exercises.catalog.versions import digest_of
from exercises.editor.parsed_drafts import last_sound, problems_of, read
from exercises.practice.attempts import mark_answers
from exercises.practice.models import Marking, Submission
from exercises.questions.component import aid_response, questions_of, steps_response
from exercises.questions.correction import correction_context
from exercises.questions.figures import figures_of, plot_response, plots_of
from exercises.questions.ladder import record_steps
from exercises.questions.ledger import Ledger
from exercises.questions.posted import filled_in, typed_answers
from exercises.questions.rules import Work
from hydraulics_site.heavy_work.pool import TEACHERS, Stopped
from hydraulics_site.web.language import page_language
from solver.figures.plots.files import plot_file
from solver.presentation import pages
from solver.text import Refusal
from solver.tutor.rungs import DERIVED

_EVERY_HINT = 100
_DRAW = "_draw"  # in a query, a seed; no parameter's name starts like this


@lru_cache(maxsize=32)
def _variant(
    exercise: solver.Exercise, seed: int | None, data: tuple[tuple[str, str], ...]
) -> solver.Variant:
    return exercise.variant(seed, dict(data))


@dataclass(frozen=True)
class Pane:
    title: str
    page_url: str
    html: str


@dataclass(frozen=True)
class Preview:
    """A request to preview a draft, as it last was with no error. A worker process renders it.

    Its methods raise `Stopped`, but for `pane`, which shows the cause.
    """

    slug: str
    teacher: int | None
    source: str
    is_stale: bool
    stored_images: frozenset[str]
    query: dict[str, Any]
    form: dict[str, Any]
    csrf_token: str
    hints: dict[str, int] = field(default_factory=dict)
    rung: tuple[str, str] | None = None  # a question's key, and the highest rung to show of it

    @classmethod
    def of(cls, request: HttpRequest, draft: Draft, query: dict[str, Any]) -> "Preview":
        source = last_sound(draft)
        return cls(
            slug=draft.exercise.slug,
            teacher=draft.exercise.owner_id,
            source=source,
            is_stale=bool(problems_of(draft.source)),
            stored_images=stored_among(STORED_NAME.findall(source)),
            query=query,
            form=request.POST.dict(),
            csrf_token=get_token(request),
        )

    def with_hint(self, key: str, number: int) -> "Preview":
        return replace(self, hints={key: number})

    def with_rung(self, key: str, kind: str) -> "Preview":
        return replace(self.with_hint(key, _EVERY_HINT), rung=(key, kind))

    def steps(self, key: str) -> HttpResponse:
        return TEACHERS.run(_steps, self.with_rung(key, "steps"), key, owner=self.teacher)

    def pane(self, is_page: bool = False) -> Pane:
        try:
            return TEACHERS.run(_pane, self, is_page, owner=self.teacher)
        except Stopped as stopped:
            empty = replace(self, source="", is_stale=False)
            return _pane(empty, is_page, stopped.message(page_language()))

    def update(self) -> str:
        """Render the HTML that htmx puts in the page after an answer or a hint."""
        return TEACHERS.run(_update, self, owner=self.teacher)

    def aid(self, key: str) -> bytes:
        return TEACHERS.run(_aid, self, key, owner=self.teacher)

    def figure(self, key: str) -> str:
        return TEACHERS.run(_figure, self, key, owner=self.teacher)

    def plot(self, key: str, extension: str) -> HttpResponse:
        return TEACHERS.run(_plot, self, key, extension, owner=self.teacher)


def _pane(preview: Preview, is_page: bool, stopped: str = "") -> Pane:
    context = _Solved(preview).context()
    context.update(is_page=is_page, stopped=stopped)
    html = render_to_string("editor/pane.html", context)
    return Pane(context["title"], context["page_url"], html)


def _update(preview: Preview) -> str:
    context = _Solved(preview).context() | {"hinted": next(iter(preview.hints), None)}
    return render_to_string("editor/update.html", context)


def _steps(preview: Preview, key: str) -> HttpResponse:
    solved = _Solved(preview)
    if solved.variant is None or key not in solved.variant.exercise.questions:
        raise Http404
    return steps_response(solved.work(solved.variant), key, solved.url)


def _aid(preview: Preview, key: str) -> bytes:
    if (variant := _Solved(preview).variant) is None:
        raise Http404
    request = HttpRequest()
    request.POST = QueryDict(urlencode(preview.form))
    return aid_response(request, variant, key).content


def _figure(preview: Preview, key: str) -> str:
    if (variant := _Solved(preview).variant) is None:
        raise Http404
    try:
        return pages.draw(variant, key, page_language())
    except KeyError:
        raise Http404 from None


def _plot(preview: Preview, key: str, extension: str) -> HttpResponse:
    if (variant := _Solved(preview).variant) is None:
        raise Http404
    return plot_response(variant, page_language(), key, extension, plot_file)  # this is a worker


class _Solved:
    """The variant that a preview's query names."""

    def __init__(self, preview: Preview) -> None:
        self.preview, self.language, query = preview, page_language(), preview.query
        self.exercise = read(preview.source).exercise if preview.source else None
        self.variant: solver.Variant | None = None
        self.cause = ""
        names = self.exercise.parameters if self.exercise else ()
        self.data = {name: str(query[name]) for name in names if name in query}
        seed = str(query.get(_DRAW, ""))[:9]
        draw = int(seed) if seed.isdecimal() else None
        self.query = self.data | ({} if draw is None else {_DRAW: seed})
        if self.exercise:
            try:
                self.variant = _variant(self.exercise, draw, tuple(self.data.items()))
            except Refusal as refusal:
                self.cause = refusal.message(self.language)

    def url(self, route: str, **parts: str | int) -> str:
        if route in ("check", "keep"):  # every answer is marked each time, and none is recorded
            route, parts = "check", {}
        slug = self.preview.slug
        return reverse(f"preview-{route}", kwargs={"slug": slug, **parts}, query=self.query)

    def work(self, variant: solver.Variant) -> Work:
        preview, language, now = self.preview, self.language, timezone.now()
        typed = filled_in(typed_answers(preview.form, variant.exercise))
        ledger: Ledger[Submission, Marking] = Ledger()
        mark_answers(ledger, variant, typed, language, now)
        work = Work(variant, ledger, preview.hints)
        if not (preview.rung and preview.rung[0] in variant.exercise.questions):
            return work
        key, highest = preview.rung
        kinds = DERIVED[: list[str](DERIVED).index(highest) + 1]
        work = replace(work, rungs_shown={key: dict.fromkeys(kinds, now.isoformat())})
        record_steps(answers := dict[str, list[str]](), work, key, preview.form, language)
        return replace(work, step_answers=answers)

    def context(self) -> dict[str, Any]:
        preview, variant, language = self.preview, self.variant, self.language
        context = {
            "slug": self.preview.slug,
            "title": self.exercise.title(language) if self.exercise else "",
            "is_stale": preview.is_stale,
            "csrf_token": preview.csrf_token,
            "LANGUAGE_CODE": language,
            "cause": self.cause,
            "failing_data": self.data,
            "is_nominal": not self.query,
            "next_draw": secrets.randbelow(10**9),
            "page_url": reverse("preview", args=[self.preview.slug], query=self.query),
        }
        if variant is None:
            return context
        work = self.work(variant)
        context |= correction_context(work, language, self.url)
        figure_url = partial(self._figure_url, digest_of(variant.exercise.source))
        return context | {
            "is_solved": True,
            "statement_html": pages.statement(variant, language),
            "picture": picture_of(variant.exercise, language, preview.stored_images),
            "data": pages.data(variant, language),
            "figures": figures_of(variant, language, figure_url),
            "questions": questions_of(work, language, self.url),
            "plots": plots_of(variant, language, figure_url),
        }

    def _figure_url(self, digest: str, route: str, language: str, **parts: str) -> str:
        """Return a figure's URL. It changes with the draft, so that the live pane reloads it."""
        query = self.query | {"_of": f"{digest}-{language}"}
        slug = self.preview.slug
        return reverse(f"preview-{route}", kwargs={"slug": slug, **parts}, query=query)
