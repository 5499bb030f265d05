"""The page on which a teacher writes and changes a question's rubric."""

from django.contrib import messages
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.models import Member
from exercises.marking import rubrics
from exercises.marking.forms import RubricItemForm, share_text
from exercises.marking.models import RubricItem
from exercises.marking.questions import Question
from exercises.marking.views.lookups import hides_names, question_or_404
from hydraulics_site.web.view_helpers import require_safe_or_post


@for_course_teachers
@require_safe_or_post
def rubric(request: HttpRequest, member: Member, item_id: int, key: str) -> HttpResponse:
    asked = question_or_404(member, item_id, key)
    if request.method != "POST":
        return _page(request, member, asked)
    vars(request)["hides_names"] = hides_names(request, member)  # for homework/confirm.html
    if "start" in request.POST:
        with confirming(request, member, asked.item.assignment_id):
            rubrics.set_start(asked, request.POST["start"] == "full", by=member, now=timezone.now())
    elif refused := (_change if "item" in request.POST else _add)(request, member, asked):
        return _page(request, member, asked, refused)
    messages.success(request, _("The rubric is saved."))
    return redirect(request.get_full_path())


def _add(request: HttpRequest, member: Member, asked: Question) -> RubricItemForm | None:
    """Add the item that was typed, or return its form if it is refused."""
    form = RubricItemForm(request.POST, worth=asked.worth)
    if not (form.is_valid() and form.item):
        return form
    with confirming(request, member, asked.item.assignment_id):
        rubrics.add_item(asked, form.item)
    return None


def _change(request: HttpRequest, member: Member, asked: Question) -> RubricItemForm | None:
    """Change or remove an item, or return its form if that is refused."""
    number, removes = request.POST["item"], "remove" in request.POST
    if not number.isdecimal():
        raise Http404
    items = rubrics.items_of(rubrics.rubric_of(asked))
    if item := next((one for one in items if str(one.pk) == number), None):
        form = RubricItemForm(request.POST, worth=asked.worth, item=item)
        if not (form.is_valid() or removes):
            return form
        new, terms = None if removes else form.item, form["terms"].value()
        try:
            with confirming(request, member, asked.item.assignment_id):
                rubrics.change_item(asked, item.pk, new, terms=terms, by=member, now=timezone.now())
            return None
        except rubrics.Outdated as outdated:
            form.refuse(str(outdated), **outdated.now_seen)
            return form
        except RubricItem.DoesNotExist:
            pass
    if removes:
        return None
    typed = {
        f"new-{one}": request.POST.get(f"item-{number}-{one}") for one in RubricItemForm.base_fields
    }
    form = RubricItemForm(typed, worth=asked.worth)
    form.refuse(_("Not saved: someone removed this item. What you typed is kept as a new one."))
    return form


def _page(
    request: HttpRequest, member: Member, asked: Question, refused: RubricItemForm | None = None
) -> HttpResponse:
    def form_of(item: RubricItem | None) -> RubricItemForm:
        seen = {"terms": rubrics.terms_of(item, asked)} if item else {}
        form = RubricItemForm(worth=asked.worth, item=item, initial=seen)
        return refused if refused and refused.prefix == form.prefix else form

    stored = rubrics.rubric_of(asked)
    holders = rubrics.standing_assessments(asked).values_list("ticked")
    uses = dict(holders.annotate(papers=Count("pk")))
    context = {
        "member": member,
        "asked": asked,
        "rubric": stored,
        "rows": [
            (item, share_text(item.share, asked.worth), uses.get(item.pk, 0), form_of(item))
            for item in rubrics.items_of(stored)
        ],
        "new": form_of(None),
    }
    return render(request, "marking/rubric.html", context, status=400 if refused else 200)
