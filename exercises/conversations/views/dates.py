"""Keeping track of dates away from the site: the calendar file, and the choice of mail."""

from typing import cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.conversations.calendar_file import calendar_of
from exercises.conversations.forms import MailChoicesForm
from exercises.conversations.models import MailChoices
from exercises.courses.access import for_members
from exercises.courses.models import Member
from hydraulics_site.accounts.models import User
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@for_members
@require_safe
def calendar(request: HttpRequest, member: Member) -> HttpResponse:
    content = calendar_of(member, request.build_absolute_uri, timezone.now())
    response = HttpResponse(content, content_type="text/calendar; charset=utf-8")
    name = f"{slugify(member.course.name) or 'gradeline'}.ics"
    response["Content-Disposition"] = content_disposition_header(True, name) or ""
    return response


@never_cache
@login_required
@require_safe_or_post
def mail_choices(request: HttpRequest) -> HttpResponse:
    if not settings.SENDS_MAIL:
        raise Http404
    user = cast(User, request.user)
    choices = MailChoices.objects.filter(user=user).first() or MailChoices()
    initial = {"reminders": choices.reminders, "marks": choices.marks}
    form = MailChoicesForm(posted_data(request), initial=initial)
    if form.is_valid():
        since = choices.marks_since if choices.marks else timezone.now()
        chosen = form.cleaned_data | {"marks_since": since}
        MailChoices.objects.update_or_create(user=user, defaults=chosen)
        messages.success(request, _("Saved."))
        return redirect("mail-choices")
    return render(request, "conversations/mail_choices.html", {"form": form})
