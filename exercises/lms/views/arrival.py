"""Lead a checked launch to its page: the account, then the course, then the assignment.

One address serves every step, and shows the first that needs an answer.
"""

from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.contrib import auth, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters

from exercises.courses.enrolment import Refused, create_course
from exercises.courses.forms import CourseForm
from exercises.courses.models import Member, Role
from exercises.homework.forms import CopyForm
from exercises.homework.views.copies import copy_and_tell
from exercises.lms import course_links, identities, namesakes, passback, roster_sync
from exercises.lms.forms import ChoiceForm, OwnCourseForm
from exercises.lms.models import CourseLink, Identity, Launch, Score
from exercises.lms.protocol import deep_linking, handshake
from exercises.lms.protocol.messages import Message
from exercises.lms.views import pages
from hydraulics_site.accounts.forms import SignInForm
from hydraulics_site.accounts.links import public_url
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.visitors import end_visit
from hydraulics_site.ratelimits.rates import ENTRANCES, limited
from hydraulics_site.web.send_once import carried_out
from hydraulics_site.web.view_helpers import posted_data


@dataclass(frozen=True)
class Arrival:
    request: HttpRequest
    launch: Launch
    message: Message
    now: datetime

    @property
    def teaches(self) -> bool:
        """Whether the LMS sends an instructor, who may be a teaching assistant."""
        return self.message.role == Role.TEACHER

    def leads(self, link: CourseLink | None) -> bool:
        """Whether they come as a full teacher."""
        return roster_sync.role_in(link, self.message) == Role.TEACHER

    def render(self, template: str, **context: object) -> HttpResponse:
        shared = {"platform": self.launch.platform, "message": self.message}
        return render(self.request, template, shared | context)

    def go_on(self) -> HttpResponse:
        return redirect("lms-arrive", self.launch.pk)

    def note(self, **fields: object) -> None:
        Launch.objects.filter(pk=self.launch.pk).update(**fields)

    def finish(self, response: HttpResponse, reply: str = "") -> HttpResponse:
        self.note(is_finished=True, reply=reply, led_to=response.get("Location", ""))
        launch_id = self.launch.pk
        response.delete_cookie(pages.cookie_name(launch_id), pages.cookie_path(launch_id))
        return response


@limited(ENTRANCES)
@pages.explains_refusals
def admit(request: HttpRequest, launch_id: UUID, ticket: str) -> HttpResponse:
    handshake.admit(launch_id, ticket, _cookie(request, launch_id), now=timezone.now())
    return redirect("lms-arrive", launch_id)


@limited(ENTRANCES)
@sensitive_post_parameters()
@pages.explains_refusals
def arrive(request: HttpRequest, launch_id: UUID) -> HttpResponse:
    now = timezone.now()
    if page := handshake.led_to(launch_id, request.user.pk, now=now):  # its frame's button again
        return redirect(page)
    launch = handshake.admitted_launch(launch_id, _cookie(request, launch_id), now=now)
    arrival = Arrival(request, launch, handshake.message_of(launch), now)
    link = course_links.link_of(launch.platform, arrival.message, now=now)
    _check_role(arrival, link)
    identity = identities.identity_of(launch.platform, arrival.message)
    if link and link.course.archived_at:
        _check_reader(arrival, identity, link)
    if launch.user_id is None:
        return _sign_in(arrival, identity, link)
    if identity is None or identity.user != request.user:  # they have signed out since
        raise handshake.Spent
    return _join_course(arrival, identity, link)


def _join_course(arrival: Arrival, identity: Identity, link: CourseLink | None) -> HttpResponse:
    if arrival.teaches and identity.user.demoted_at:
        raise Refused(_("This site’s administrator has taken away your right to teach here."))
    if link is None:
        return _tie_course(arrival, identity.user)
    if link.course.archived_at:
        return _open_archive(arrival, link)
    if not link.seats.filter(identity=identity).exists():
        namesakes.likeness_of(link, arrival.message).give_place_to(identity.user)
    member = roster_sync.seat(link, identity, arrival.message, now=arrival.now, launches=True)
    if not member.active:
        raise Refused(_("You were removed from this course. Only its teachers can put you back."))
    course_links.note_services(link, arrival.message, now=arrival.now)
    if not arrival.message.is_deep_linking:
        _follow_up_refusals(arrival, member)
        return _open_activity(arrival, link, member)
    if not member.teaches:
        raise Refused(_("Only a teacher of the course can choose an assignment."))
    return _link_deeply(arrival, link)


def _follow_up_refusals(arrival: Arrival, member: Member) -> None:
    """Tell a teacher of refused marks. Try a student's again, since the LMS has let them in."""
    refused = passback.refused(Score.objects.filter(column__link__course=member.course_id))
    if member.studies:
        passback.retry(refused.filter(seat__member=member), now=arrival.now)
    elif member.teaches and refused.exists():
        warning = _("Your LMS refused some marks. The course’s LMS tab says what to do.")
        messages.warning(arrival.request, warning)


def _check_reader(arrival: Arrival, identity: Identity | None, link: CourseLink) -> None:
    """Refuse a launch into an archived course, unless a member comes to read it.

    A launch changes nothing there, so deep linking is refused too.
    """
    is_member = identity and link.course.members.filter(user=identity.user, active=True).exists()
    if arrival.message.is_deep_linking or not is_member:
        raise Refused(_("This course is archived. Only its teachers can bring it back."))


def _open_archive(arrival: Arrival, link: CourseLink) -> HttpResponse:
    assignment = course_links.assignment_of(link, arrival.message)
    if assignment and assignment.published:
        return arrival.finish(redirect(assignment))
    return arrival.finish(redirect("course", link.course_id))


def _cookie(request: HttpRequest, launch_id: UUID) -> str:
    return request.COOKIES.get(pages.cookie_name(launch_id), "")


def _check_role(arrival: Arrival, link: CourseLink | None) -> None:
    if arrival.message.is_test_user:
        raise Refused(
            _(
                "The test student of your LMS is not enrolled here. Leave the student view, open "
                "the assignment, and try it as a student from its page."
            )
        )
    if arrival.message.role is None:
        raise Refused(
            _("Your LMS says that you are neither a student nor a teacher of this course.")
        )
    if arrival.message.is_deep_linking and not arrival.teaches:
        raise Refused(_("Only a teacher of the course can choose an assignment."))
    if link is None and not arrival.leads(link):
        raise _not_set_up()


def _not_set_up() -> Refused:
    return Refused(_("This activity is not ready. Your teacher must open it once, to set it up."))


def _sign_in(arrival: Arrival, identity: Identity | None, link: CourseLink | None) -> HttpResponse:
    request, platform, person = arrival.request, arrival.launch.platform, arrival.message
    is_new = identity is None or identities.is_unused(identity)
    if identity is None or is_new:
        is_asked = arrival.teaches or (link and _may_have_an_account(arrival, link))
        if not is_asked or posted_data(request, "new"):
            return _enter(arrival, identities.with_new_account(platform, person), link)
    elif not identity.user.is_active:
        raise Refused(_("Your account on this site is turned off. Ask its administrator."))
    elif identity.user == request.user or not identities.needs_password(identity.user):
        return _enter(arrival, identity, link)
    form, is_doubtful = SignInForm(request, posted_data(request, "own")), False
    if form.is_valid():
        try:
            if link:
                insists = "both_are_me" in request.POST
                namesakes.refuse_someone_elses(link, person, form.get_user(), insists=insists)
            proven = identities.with_own_account(platform, person, form.get_user())
        except Refused as refusal:
            form.add_error(None, str(refusal))
            is_doubtful = isinstance(refusal, namesakes.NameDiffers)
        else:
            return _enter(arrival, proven, link)
    return arrival.render(
        "lms/account.html", form=form, is_administrator=not is_new, is_doubtful=is_doubtful
    )


def _may_have_an_account(arrival: Arrival, link: CourseLink) -> bool:
    user = arrival.request.user
    if user.is_authenticated and namesakes.unlinked_members(link).filter(user=user).exists():
        return True
    return namesakes.likeness_of(link, arrival.message).is_doubtful


def _enter(arrival: Arrival, identity: Identity, link: CourseLink | None) -> HttpResponse:
    request, user = arrival.request, identity.user
    if request.user.is_authenticated and request.user != user:
        replaced = _("%(before)s was signed in here, and is signed out. You are now %(name)s.")
        messages.info(request, replaced % {"before": request.user, "name": user})
    with transaction.atomic():
        if arrival.leads(link) and arrival.launch.platform.makes_teachers and not user.demoted_at:
            user.is_teacher = True
            user.save(update_fields=["is_teacher"])
        arrival.note(user=user)
        end_visit(request, user, keep_work=False)
        auth.login(request, user)
    return arrival.go_on() if request.method == "POST" else _join_course(arrival, identity, link)


def _tie_course(arrival: Arrival, user: User) -> HttpResponse:
    request, message = arrival.request, arrival.message
    courses, original = (
        course_links.open_to_a_tie(user),
        course_links.original_course(message, user),
    )
    own = OwnCourseForm(courses, posted_data(request, "own"))
    new = CourseForm(posted_data(request, "new"))
    copy = CopyForm(posted_data(request, "copy"), auto_id="copy_%s")
    new.initial = copy.initial = {"name": message.course_title}
    with transaction.atomic():
        if own.is_valid():
            course = own.cleaned_data["course"]
        elif new.is_valid():
            course = create_course(user, **new.cleaned_data).course
        elif original and copy.is_valid():
            teacher = original.members.get(user=user)
            course = copy_and_tell(request, teacher, **copy.cleaned_data)
        else:
            forms = {"own": own if courses else None, "new": new, "copy": copy}
            return arrival.render("lms/tie.html", original=original, **forms)
        course_links.tie(arrival.launch.platform, message, course, now=arrival.now)
    return arrival.go_on()


def _open_activity(arrival: Arrival, link: CourseLink, member: Member) -> HttpResponse:
    message = arrival.message
    assignment = course_links.assignment_of(link, message)
    if assignment is None:
        if not (message.named or message.column_url):  # a link in the course's menu
            return arrival.finish(redirect("course", link.course_id))
        if not (arrival.teaches and member.teaches):
            raise _not_set_up()
        form = ChoiceForm(link.course, posted_data(arrival.request), several=False)
        if not form.is_valid():
            return arrival.render("lms/choose.html", form=form, course=link.course)
        assignment = form.chosen[0]
    course_links.place(link, message, assignment, now=arrival.now)
    if member.studies and not assignment.published:
        messages.warning(arrival.request, _("Your teacher has not published this assignment yet."))
        return arrival.finish(redirect("course", link.course_id))
    return arrival.finish(redirect(assignment))


def _link_deeply(arrival: Arrival, link: CourseLink) -> HttpResponse:
    request, launch, message = arrival.request, arrival.launch, arrival.message
    form = ChoiceForm(link.course, posted_data(request), several=bool(message.accepts_several))
    if posted_data(request, "cancel"):
        chosen = []
    elif form.is_valid():
        chosen = form.chosen
    else:
        return arrival.render("lms/choose.html", form=form, course=link.course)
    launch_url = public_url(request, "lms-launch")
    launch.reply = deep_linking.reply_to(launch.platform, message, chosen, launch_url)
    course_links.sync_by(link, arrival.now + course_links.TIME_TO_SAVE)
    if launch.frame:  # which posts the reply itself
        page = arrival.render("lms/chosen.html")
    else:
        page = pages.reply_page(request, launch, message.return_url)
    return arrival.finish(carried_out(page), launch.reply)
