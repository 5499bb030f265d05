"""The page on which a student first writes about a question."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from exercises.conversations import writing
from exercises.conversations.forms import AskForm
from exercises.conversations.models import Conversation
from exercises.conversations.shared_work import own_homework_question, own_practice_question
from exercises.courses.access import for_members
from exercises.courses.models import Member
from exercises.homework.models import Part
from exercises.practice.attempts import begin_attempt, find_attempt
from exercises.practice.links import Problem
from exercises.practice.models import Attempt
from exercises.practice.views.decorators import with_problem
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.ratelimits.rates import MESSAGES, NUMBERS, limited
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@limited(writes=MESSAGES)
@require_safe_or_post
@login_required
def about_homework(request: HttpRequest, part_id: UUID, key: str) -> HttpResponse:
    part = get_object_or_404(Part.objects.select_related("paper__member"), pk=part_id)
    return _about_own_part(request, part.paper.member.course_id, part=part, key=key)


@for_members
def _about_own_part(request: HttpRequest, member: Member, part: Part, key: str) -> HttpResponse:
    if not (member.studies and part.paper.member_id == member.pk):
        raise Http404
    question = own_homework_question(part, key, page_language(), timezone.now())
    if question is None:
        raise Http404
    if request.method != "POST" and (begun := part.conversations.filter(question=key).first()):
        return redirect(begun)
    form = AskForm(posted_data(request), places=[member], may_contest=question.score is not None)
    if form.is_valid():
        return _send(request, form, part, key)
    context = {"member": member, "form": form, "own": question, "kicker": part.paper.assignment}
    return render(request, "conversations/ask.html", context, status=400 if form.errors else 200)


@limited(NUMBERS, MESSAGES)
@require_safe_or_post
@never_cache
@login_required
@with_problem
def about_practice(request: HttpRequest, problem: Problem, key: str) -> HttpResponse:
    owner, places = owner_of(request), list(writing.places_of(request.user.pk or 0))
    attempt = find_attempt(owner, problem)
    question = own_practice_question(attempt, problem, key, page_language())
    if question is None or not places:
        raise Http404
    if attempt and len(places) == 1 and request.method != "POST":
        begun = Conversation.objects.filter(student=places[0], attempt=attempt, question=key)
        if conversation := begun.first():
            return redirect(conversation)
    form = AskForm(posted_data(request), places=places)
    if form.is_valid():
        with transaction.atomic():
            return _send(request, form, begin_attempt(owner, problem, now=timezone.now()), key)
    kicker = problem.exercise.title(page_language())
    context = {"form": form, "own": question, "kicker": kicker, "is_practice": True}
    return render(request, "conversations/ask.html", context, status=400 if form.errors else 200)


def _send(request: HttpRequest, form: AskForm, work: Part | Attempt, key: str) -> HttpResponse:
    text, purpose = form.cleaned_data["text"], form.chosen_purpose
    conversation = writing.ask(form.student, work, key, text, purpose=purpose, now=timezone.now())
    messages.success(request, _("Your message is sent. The reply will come on this page."))
    return redirect(conversation)
