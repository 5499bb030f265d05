"""Remember the columns that a teacher chose for a class list, and offer them for the next."""

from collections.abc import Sequence

from django.db.models import Q

from exercises.courses.models import ColumnChoice, Course, Member, Role
from exercises.courses.roster.choices import Choice, choice_of, chosen_layout
from exercises.courses.roster.columns import Layout
from exercises.courses.roster.layouts import guess_layout
from exercises.courses.roster.sheets import Sheet

MOST_KEPT = 10  # for each course


def layouts_for(teacher: Member, sheets: Sequence[Sheet]) -> list[Layout]:
    """Return each sheet's layout: as it was last chosen for such headers, or else as guessed.

    The course's own choices come first. Those of the teacher's other courses serve its copies.
    """
    taught = Member.objects.filter(user=teacher.user_id, role=Role.TEACHER, active=True)
    kept = ColumnChoice.objects.filter(course__in=taught.values("course")).alias(
        own=Q(course=teacher.course_id)
    )
    rows = kept.order_by("-own", "-pk").values_list("fields", "side_by_side")[: 5 * MOST_KEPT]
    choices = [Choice(*row) for row in rows]
    return [(choices and chosen_layout(one, choices)) or guess_layout(one) for one in sheets]


def remember(course: Course, sheet: Sheet, layout: Layout, *, offered: Layout) -> None:
    """Keep the layout of a list that was imported, unless it is what would be guessed anyway."""
    if not sheet.cells_at(layout.header) or layout == offered == guess_layout(sheet):
        return
    choice = choice_of(sheet, layout)
    earlier = course.column_choices.order_by("-pk")
    others = [one.pk for one in earlier if one.fields.keys() != choice.fields.keys()]
    course.column_choices.exclude(pk__in=others[: MOST_KEPT - 1]).delete()
    course.column_choices.create(**choice._asdict())
