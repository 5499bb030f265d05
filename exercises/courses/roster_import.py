"""Bringing a class list into a course."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import count

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.utils.text import slugify

from exercises.courses import people, roster_matches
from exercises.courses.enrolment import lock
from exercises.courses.models import GROUP_FIELDS, Course, Group, Member, Upload
from exercises.courses.roster.sheets import Row, Sheet
from exercises.courses.roster.students import Student
from hydraulics_site.accounts.models import User

UPLOAD_LIFETIME = timedelta(hours=6)
NEW, SAME = "new", "same"

_UNDECOMPOSED = str.maketrans(
    {"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "ı": "i", "þ": "th", "ð": "d"}
)


@dataclass(frozen=True)
class Decisions:
    """The teacher's answers on the preview. A doubtful row that has none is left out."""

    by_line: Mapping[int, str] = field(default_factory=dict)  # NEW, or a member's number
    otherwise: str = ""  # NEW, SAME, or nothing
    newest_seen: int = 0  # the last member at the preview: SAME covers nobody who came later
    left_out: Collection[int] = ()

    def on(self, row: roster_matches.Match) -> Member | str | None:
        if row.member or not row.candidates:
            return row.member or NEW
        answer = self.by_line.get(row.line, self.otherwise)
        if answer == SAME and len(row.candidates) == 1 and row.candidates[0].pk <= self.newest_seen:
            return row.candidates[0]
        named = (member for member in row.candidates if str(member.pk) == answer)
        return NEW if answer == NEW else next(named, None)


@dataclass
class Outcome:
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    undecided: int = 0


def keep(course: Course, sheets: Sequence[Sheet]) -> Upload:
    return course.uploads.create(sheets=sheets)


def sheets_of(upload: Upload) -> list[Sheet]:
    return [Sheet(name, [Row(*row) for row in rows], guess) for name, rows, guess in upload.sheets]


def forget_uploads(now: datetime) -> None:
    Upload.objects.filter(made_at__lte=now - UPLOAD_LIFETIME).delete()


def preview(course: Course, students: Mapping[int, Student]) -> list[roster_matches.Match]:
    placed = place_groups(course, students)[0]
    return roster_matches.match(placed, people.students_of(course).order_by("pk"))


def place_groups(
    course: Course, students: Mapping[int, Student]
) -> tuple[dict[int, Student], list[str]]:
    """Move each row's groups under their own groupings, and list the names that found no room.

    A group that exists keeps its grouping, whatever its column. A new one takes its column's.
    """
    key, columns = roster_matches.group_key, list(GROUP_FIELDS.values())
    homes = {key(getattr(s, column)): column for column in columns[::-1] for s in students.values()}
    homes |= {key(group.name): group.member_field for group in course.groups.all()}
    placed, unread = {}, set()
    for line, student in students.items():
        cells = [(column, name) for column in columns if (name := getattr(student, column))]
        groups: dict[str, str] = {}
        # Of two groups of one grouping, that which is in its own column is kept.
        for _, name in sorted(cells, key=lambda cell: homes[key(cell[1])] != cell[0]):
            if homes[key(name)] in groups:
                unread.add(name)
            else:
                groups[homes[key(name)]] = name
        placed[line] = student._replace(**dict.fromkeys(columns, "") | groups)
    return placed, sorted(unread)


@transaction.atomic(savepoint=False)
def import_students(
    course: Course, students: Mapping[int, Student], decisions: Decisions | None = None
) -> Outcome:
    decisions = decisions or Decisions()
    lock(course)  # then match afresh: another import may have run since the preview
    groups, outcome = _Groups(course), Outcome()
    new: list[Student] = []
    known: dict[Member, dict[str, str | Group]] = {}
    for row in preview(course, students):
        if row.line in decisions.left_out:
            continue
        member = decisions.on(row)
        if member == NEW:
            new.append(row.student)
        elif not isinstance(member, Member) or member in known:
            outcome.undecided += 1
        else:
            known[member] = groups.fields(roster_matches.changes(member, row.student))
    changed = {
        m: {**fields, "listed": True} for m, fields in known.items() if fields or not m.listed
    }
    people.describe(changed)
    Member.objects.bulk_create(
        Member(
            course=course, user=user, listed=True, made_account=True, **groups.fields(s._asdict())
        )
        for s, user in zip(new, _make_accounts(new), strict=True)
    )
    outcome.added, outcome.updated = len(new), len(changed)
    outcome.unchanged = len(known) - len(changed)
    return outcome


class _Groups:
    def __init__(self, course: Course) -> None:
        self.course = course
        self.by_name = {
            roster_matches.group_key(group.name): group for group in course.groups.all()
        }

    def fields(self, cells: Mapping[str, str]) -> dict[str, str | Group]:
        """Turn a row's filled cells into `Member` fields, creating the groups that are new."""
        fields: dict[str, str | Group] = {key: text for key, text in cells.items() if text}
        for grouping, column in GROUP_FIELDS.items():
            if name := cells.get(column):
                if (key := roster_matches.group_key(name)) not in self.by_name:
                    self.by_name[key] = self.course.groups.create(name=name, grouping=grouping)
                fields[column] = self.by_name[key]
        return fields


def _make_accounts(students: Sequence[Student]) -> list[User]:
    """Create a new account for each student, never reusing one.

    They have no password and no address: only an activation link opens them.
    """
    while students:
        taken = set(User.objects.values_list("username", flat=True))
        names = _usernames(students, taken)
        try:
            with transaction.atomic():
                # In one order, so that two courses' imports cannot each wait for the other.
                users = {name: User(username=name, password=make_password(None)) for name in names}
                User.objects.bulk_create(users[name] for name in sorted(names))
                return list(users.values())
        except IntegrityError:
            if not User.objects.filter(username__in=names).exists():
                raise  # it was not that someone took a name meanwhile
    return []


def _usernames(students: Sequence[Student], taken: set[str]) -> list[str]:
    """Make a free username for each student, and add it to those that are `taken`.

    >>> _usernames([Student("Éloïse", "Le Gœff"), Student("伟", "王")], {"eloise.le-goeff"})
    ['eloise.le-goeff2', 'student']
    """
    names = []
    for student in students:
        parts = (slugify(part.casefold().translate(_UNDECOMPOSED))[:20] for part in student[:2])
        stem = ".".join(filter(None, parts)) or "student"
        tries = (f"{stem}{number}" if number > 1 else stem for number in count(1))
        names.append(next(name for name in tries if name not in taken))
        taken.add(names[-1])
    return names
