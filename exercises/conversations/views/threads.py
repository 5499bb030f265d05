"""A course's list of conversations, and one conversation as its student or the team sees it."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.catalog.svg import svg_response
from exercises.conversations import shared_work, writing
from exercises.conversations.forms import AskForm, ReplyForm
from exercises.conversations.models import Conversation
from exercises.conversations.visibility import (
    Thread,
    conversations_of,
    in_turn,
    note_read,
    threads_of,
)
from exercises.courses.access import for_members, for_teaching_team
from exercises.courses.models import Member
from exercises.gradebook.manual import MarkedMeanwhile
from exercises.questions.figures import is_in_statement, statement_of
from hydraulics_site.ratelimits.rates import MESSAGES, limited
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post
from solver.presentation import pages

PER_PAGE = 50


@for_members
@require_safe
def inbox(request: HttpRequest, member: Member) -> HttpResponse:
    now, found = timezone.now(), conversations_of(member)
    context: dict[str, Any] = {"member": member}
    if member.studies:
        threads = threads_of(member, list(found), now)
        threads.sort(key=lambda thread: (thread.is_unread, thread.last.id), reverse=True)
    else:
        context["page"] = Paginator(in_turn(found), PER_PAGE).get_page(request.GET.get("page"))
        context["waiting"] = found.exclude(waiting_since=None).count()
        threads = threads_of(member, list(context["page"]), now)
    return render(request, "conversations/inbox.html", context | {"threads": threads})


@limited(writes=MESSAGES)
@for_members
@require_safe_or_post
def conversation(request: HttpRequest, member: Member, conversation_id: UUID) -> HttpResponse:
    found = get_object_or_404(conversations_of(member), pk=conversation_id)
    [thread] = threads_of(member, [found], timezone.now())
    note_read(member, thread)
    return (_as_student if member.studies else _as_team)(request, member, thread)


@for_teaching_team
@require_safe
def figure(
    request: HttpRequest, member: Member, conversation_id: UUID, language: str, key: str
) -> HttpResponse:
    found = get_object_or_404(conversations_of(member), pk=conversation_id)
    problem = shared_work.problem_behind(found)
    if problem is None or not is_in_statement(problem.variant, key, language):
        raise Http404
    return svg_response(pages.draw(problem.variant, key, language))


def _as_student(request: HttpRequest, member: Member, thread: Thread) -> HttpResponse:
    found, language, now = thread.conversation, page_language(), timezone.now()
    own, problem = None, shared_work.problem_behind(found)
    if problem and found.part:
        own = shared_work.own_homework_question(found.part, found.question, language, now)
    elif problem:
        own = shared_work.own_practice_question(found.attempt, problem, found.question, language)
    form = AskForm(
        posted_data(request),
        places=[member],
        may_contest=bool(own and own.score),
        initial={"purpose": found.purpose},
    )
    if form.is_valid():
        writing.follow_up(found, form.cleaned_data["text"], purpose=form.chosen_purpose, now=now)
        messages.success(request, _("Your message is sent. The reply will come on this page."))
        return redirect(found)
    context = {"member": member, "thread": thread, "own": own, "form": form}
    return render(request, "conversations/own.html", context, status=400 if form.errors else 200)


def _as_team(request: HttpRequest, member: Member, thread: Thread) -> HttpResponse:
    found = thread.conversation
    context = _work_context(found)
    question = context["homework"].question if "homework" in context else None
    form = ReplyForm(
        posted_data(request),
        out_of=question.result.worth if question else 0,
        initial={
            "read_up_to": thread.last.id,
            "seen": question.manual_marks[-1].pk if question and question.manual_marks else 0,
        },
    )
    if form.is_valid():
        try:
            return _reply(request, member, found, form)
        except MarkedMeanwhile as clash:
            form.refuse(str(clash), seen=clash.mark.pk, read_up_to=thread.last.id)
    waiting = in_turn(conversations_of(member).exclude(waiting_since=None).exclude(pk=found.pk))
    context |= {"member": member, "thread": thread, "form": form, "next": waiting.first()}
    return render(request, "conversations/shared.html", context, status=400 if form.errors else 200)


def _reply(
    request: HttpRequest, member: Member, found: Conversation, form: ReplyForm
) -> HttpResponse:
    sent, now = form.cleaned_data, timezone.now()
    text, points, read_up_to = sent["text"], sent["points"], sent["read_up_to"]
    if points is not None:
        moves = writing.reply_with_mark(
            found, member, text, points, seen=sent["seen"], read_up_to=read_up_to, now=now
        )
        said = " ".join([_("Your reply is sent.") if text else _("Saved."), *moves])
    elif text:
        writing.reply(found, member, text, read_up_to=read_up_to, now=now)
        said = _("Your reply is sent.")
    else:
        writing.settle(found, read_up_to)
        said = _("Closed without a reply. The student can write again.")
    messages.success(request, said)
    return redirect(found)


def _work_context(found: Conversation) -> dict[str, Any]:
    """Build the context of the student's statement and work, where they still exist."""
    problem, language, key = shared_work.problem_behind(found), page_language(), found.question
    if problem is None:
        return {}

    def address(route: str, **parts: str) -> str:
        ids = {"course_id": found.student.course_id, "conversation_id": found.pk}
        return reverse(f"conversation-{route}", kwargs=ids | parts)

    context = statement_of(problem.variant, language, address)
    if found.part:
        homework = shared_work.shared_homework(found.part, key, language, timezone.now())
        context |= {"homework": homework, "working": homework.part.working}
    elif found.attempt:
        practice = shared_work.shared_practice(found.attempt, problem, key, language)
        context |= {"practice": practice, "working": practice.working}
    return context
