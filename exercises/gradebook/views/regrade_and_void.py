"""Regrading an exercise, and voiding its questions."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from exercises.catalog.models import Version
from exercises.catalog.search import fold
from exercises.catalog.versions import title_in
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.models import Member
from exercises.gradebook import regrade_queue, regrades
from exercises.gradebook.models import RegradeTask
from exercises.gradebook.views.lookups import item_or_404
from exercises.gradebook.voided_questions import set_voided, voidables
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Item
from exercises.homework.number_formats import points_text
from exercises.questions.posted import is_scripted
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post


@for_course_teachers
@require_safe_or_post
def regrade(request: HttpRequest, member: Member, item_id: int) -> HttpResponse:
    item, now, language = item_or_404(member, item_id), timezone.now(), page_language()
    if is_scripted(request):
        return _progress(request, member, item)
    if running := regrade_queue.under_way(item):
        if request.method == "POST":  # such as after a double click
            return redirect(request.path)
        return render(request, "gradebook/regrade.html", _about(member, item) | {"task": running})
    if request.method == "GET" and (ended := regrade_queue.take_ended(item, member)):
        return _tell_end(request, ended)
    bring_up_to_date(item.assignment.papers.all(), now=now)
    history = list(item.regrades.select_related("from_version", "to_version"))
    offered = regrades.versions_for(item, member).defer("source", "exercise__search_text")
    versions = {str(version.pk): version for version in offered.order_by("-published_at", "-pk")}
    wanted = (request.POST if request.method == "POST" else request.GET).get("version", "")
    if wanted == str(item.version_id):  # such as after a double click
        messages.info(request, _("The papers are now marked with this version."))
        return redirect(request.path)
    if (wanted or request.method == "POST") and wanted not in versions:
        raise Http404
    if request.method == "POST":
        return _confirm(request, member, item, versions[wanted])

    chosen = versions.get(wanted)
    context = _about(member, item) | {
        "history": history,
        "chosen": chosen,
        "shelves": _shelves(list(versions.values()), item, member),
    }
    if chosen:
        found = regrade_queue.preview(item, chosen, by=member, language=language, now=now)
        if isinstance(found, RegradeTask) and found.state == RegradeTask.State.FAILED:
            return _tell_end(request, found)
        context["task" if isinstance(found, RegradeTask) else "plan"] = found
    return render(request, "gradebook/regrade.html", context)


def _progress(request: HttpRequest, member: Member, item: Item) -> HttpResponse:
    """Answer htmx's poll with the task's progress, or tell it to reload once the task ends."""
    own = item.regrade_tasks.filter(by=member, state=RegradeTask.State.WAITING)
    if task := regrade_queue.under_way(item) or own.first():
        return render(request, "gradebook/regrade_progress.html", {"task": task})
    return HttpResponse(headers={"HX-Refresh": "true"})


def _confirm(request: HttpRequest, member: Member, item: Item, version: Version) -> HttpResponse:
    seen = request.POST.get("after", "")[:9]
    task = regrade_queue.confirm(
        item,
        version,
        after=int(seen) if seen.isdecimal() else -1,
        by=member,
        language=page_language(),
        now=timezone.now(),
    )
    if task.state == RegradeTask.State.WAITING:
        return redirect(request.path)
    return _tell_end(request, task)


def _tell_end(request: HttpRequest, task: RegradeTask) -> HttpResponse:
    preview = f"{request.path}?version={task.version_id}"
    if task.state == RegradeTask.State.REFUSED:
        task.item.regrade_tasks.filter(by=task.by, is_preview=True).delete()  # it missed the cause
        messages.error(request, _("Nothing was regraded. The cause is below."))
        return redirect(preview)
    if task.state == RegradeTask.State.OVERTAKEN:
        if not Item.objects.filter(pk=task.item_id, version=task.version_id).exists():
            cause = _("This exercise was regraded in the meantime. Check the changes again.")
            messages.error(request, cause)
        return redirect(preview)
    if task.state == RegradeTask.State.FAILED:
        messages.error(request, _("This could not be finished, and no mark changed. Try again."))
        return redirect(request.path)
    count = task.result["changed"]
    news = ngettext(
        "Regraded: %(count)d mark changed.", "Regraded: %(count)d marks changed.", count
    )
    messages.success(request, news % {"count": count})
    return redirect(request.path)


def _shelves(
    versions: list[Version], item: Item, member: Member
) -> list[tuple[str, list[tuple[str, Version]]]]:
    """Group the versions on offer, each with its exercise's title, the likeliest first."""
    names = (_("Versions of this exercise"), _("Your other exercises"), _("Other exercises"))
    shelves: dict[str, list[tuple[str, Version]]] = {name: [] for name in names}
    for version in versions:
        exercise = version.exercise
        is_same, is_own = exercise == item.version.exercise, exercise.owner_id == member.user_id
        title = exercise.title.get(page_language(), exercise.slug)
        shelves[names[0 if is_same else 1 if is_own else 2]].append((title, version))
    shelves[names[2]].sort(key=lambda pair: fold(pair[0]))
    return [(name, shelf) for name, shelf in shelves.items() if shelf]


@for_course_teachers
@require_safe_or_post
def void(request: HttpRequest, member: Member, item_id: int) -> HttpResponse:
    item = item_or_404(member, item_id)
    if request.method != "POST":
        context = _about(member, item) | {"questions": voidables(item, page_language())}
        return render(request, "gradebook/void.html", context)

    voids = "void" in request.POST
    key = request.POST.get("void" if voids else "restore", "")
    if key not in item.worth:
        raise Http404
    if voids and item.in_pool and not any(item.worth[one] for one in item.worth if one != key):
        cause = _("An exercise of a pool must keep one question. Give its points by hand instead.")
        messages.warning(request, cause)
        return redirect(request.path)
    with confirming(request, member, item.assignment_id):
        set_voided(item, key, voids, by=member, now=timezone.now())
    news = (
        _("The question is voided. The assignment is now out of %(total)s.")
        if voids
        else _("The question counts again. The assignment is now out of %(total)s.")
    )
    messages.success(request, news % {"total": points_text(item.assignment.out_of)})
    return redirect(request.path)


def _about(member: Member, item: Item) -> dict[str, Any]:
    title = title_in(item.version.source, page_language())
    return {"member": member, "item": item, "assignment": item.assignment, "title": title}
