"""An assignment's rules and a question's points, in sentences."""

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from exercises.homework.models import Assignment, Corrections
from exercises.homework.number_formats import points_text
from exercises.homework.scores import Result
from exercises.homework.timetable import Timetable
from hydraulics_site.web.times import moment_text


def reasons(result: Result, assignment: Assignment, *, is_saved: bool = False) -> list[str]:
    """Explain in sentences how a question's answers came to their points.

    A mark given by hand, which replaces those points, comes last.
    """
    if not result.worth:
        return [_("This question is voided: it counts for nobody.")]

    def of(credit: float) -> str:
        return points_text(credit * result.worth)

    said = []
    is_written = result.verdict == "written"
    if is_written and not result.by_hand:
        return [_("To be marked by a teacher. Until then it counts as 0.")]
    if is_written:
        said.append(_("A teacher has given it %(points)s.") % {"points": of(result.earned)})
        if result.awaits_marking:
            said.append(_("It has changed since, and is to be marked again."))
    elif result.verdict:
        said.append(
            _("The answer that counts earns %(points)s of %(worth)s.")
            % {"points": of(result.earned), "worth": of(1)}
        )
    elif is_saved:
        said.append(_("Saved, and not submitted yet."))
    else:
        said.append(_("No answer that could be read.") if result.is_unreadable else _("No answer."))
    if result.is_earlier:
        said.append(_("It is an earlier one, which did better than the last."))
    before_help = round(result.after_tries + result.help_loss, 9)
    if before_help < round(result.earned, 9):
        said.append(
            _("Each earlier try takes %(penalty)s %% of that, which leaves %(points)s.")
            % {"penalty": assignment.try_penalty, "points": of(before_help)}
        )
    if result.help_loss:
        said.append(
            _("The help that came before it costs %(cost)s, which leaves %(points)s.")
            % {"cost": of(result.help_loss), "points": of(result.after_tries)}
        )
    if result.credit < result.after_tries:
        said.append(
            _(
                "Gained after the due time: %(late)s. That loses %(penalty)s %%, which leaves"
                " %(points)s in all."
            )
            % {
                "late": of(result.after_tries - result.on_time),
                "penalty": assignment.late_penalty,
                "points": of(result.credit),
            }
        )
    if result.by_hand and not is_written:
        said.append(
            _("A teacher has replaced this with %(points)s.")
            % {"points": points_text(result.points)}
        )
    return said


def _rules_of_test(test: Assignment) -> list[str]:
    return [
        _(
            "Your clock starts when you begin, and does not stop. You can reload the page or go on"
            " from another device."
        ),
        _("What you type is saved, and is submitted when time is up. Your last answer counts."),
        _("Until you have finished, practice, lessons and other assignments are closed to you."),
        _("Marks come out once the last sitting has ended."),
        *([] if test.corrections == Corrections.AT_CLOSING else [corrections_rule(test)]),
    ]


def rules_of(assignment: Assignment) -> list[str]:
    if assignment.is_test:
        return _rules_of_test(assignment)
    said = [
        _("You may answer each question as often as you like.")
        if assignment.tries is None
        else ngettext(
            "You have %(count)d try at each question. An answer that cannot be read spends none.",
            "You have %(count)d tries at each question. An answer that cannot be read spends none.",
            assignment.tries,
        )
        % {"count": assignment.tries}
    ]
    if not assignment.gives_feedback_at_once:
        said.append(_("Your last answer counts. You will see what is right after closing."))
    else:
        said.append(_("Each answer is marked at once, and your best one counts."))
        if not assignment.choices_get_every_try:
            said.append(_("A question with choices always has fewer tries than choices."))
        if assignment.try_penalty:
            said.append(
                _(
                    "Each try lowers what the next can earn by %(penalty)s %% of the question’s"
                    " points."
                )
                % {"penalty": assignment.try_penalty}
            )
    if assignment.highest_rung and assignment.help_cost:
        said.append(
            _(
                "Hints are free. Each further help costs %(cost)s %% of what that question then"
                " earns."
            )
            % {"cost": assignment.help_cost}
        )
    if assignment.highest_rung == "solution":
        said.append(_("Once you have read a question’s solution, it earns nothing more."))
    if assignment.closes_at > assignment.due_at:
        said.append(late_rule(assignment))
    return [*said, corrections_rule(assignment)]


def late_rule(assignment: Assignment) -> str:
    """Explain to a student what a late answer costs."""
    penalty = {"penalty": assignment.late_penalty}
    if not assignment.late_penalty:
        cost = _("Being late costs no points, but your teacher sees it.")
    elif assignment.gives_feedback_at_once:
        cost = _(
            "Points gained after the due time lose %(penalty)s %%. Those gained on time are"
            " not touched."
        )
    else:
        cost = _("What a late answer gains over the one given on time loses %(penalty)s %%.")
    if assignment.gives_feedback_at_once:
        return cost % penalty
    replaces = _("A late answer replaces the one given on time, even if it is worse.")
    return f"{replaces} {cost % penalty}"


def corrections_rule(assignment: Assignment) -> str:
    if assignment.corrections == Corrections.AT_CLOSING:
        return _("The correction comes out once the assignment has closed for everyone.")
    timetable = Timetable(assignment)
    if time := timetable.held_until if assignment.is_test else timetable.corrections_at:
        return _(
            "The correction comes out on %(time)s, or at your closing time if that is later."
        ) % {"time": moment_text(time)}
    return _("Your teacher will decide when the correction comes out.")
