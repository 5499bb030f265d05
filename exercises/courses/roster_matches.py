"""Match each row of a class list to one of the course's students.

Only the course's own members are looked at, never the site's accounts. What a student typed about
themselves raises a question for the teacher, and never settles one.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from exercises.courses.models import GROUP_FIELDS, Member
from exercises.courses.roster.students import NEXT_TABLE, Student, told_apart

Marks = dict[str, str]
_MOST_CANDIDATES = 5


@dataclass
class Match:
    line: int  # the student's place, which is their line in a sheet of one table
    student: Student
    member: Member | None = None  # whom it surely is
    candidates: list[Member] = field(default_factory=list)  # or else, whom it may be

    @property
    def line_in_file(self) -> int:
        return self.line % NEXT_TABLE

    @property
    def changes(self) -> dict[str, str]:
        return changes(self.member, self.student) if self.member else {}

    @property
    def old_and_new(self) -> list[tuple[str, str]]:
        known = as_student(self.member) if self.member else Student()
        return [(getattr(known, name), new) for name, new in self.changes.items()]


def as_student(member: Member) -> Student:
    groups = (group.name if group else "" for group in (member.group, member.second_group))
    return Student(member.first_name, member.last_name, member.email, member.student_id, *groups)


def group_key(name: str) -> str:
    """Normalise a group's name for comparing: TD2, td2 and TD 2 are one group."""
    return "".join(name.casefold().split())


def changes(member: Member, student: Student) -> dict[str, str]:
    """Return the member's fields that the list's row would change, with their new values.

    An empty cell erases nothing, nor does a lost leading zero.
    """
    known = as_student(member)
    new = {name: text for name, text in student._asdict().items() if text}
    if known.student_id.lstrip("0") == student.student_id:
        new.pop("student_id", None)
    for name in GROUP_FIELDS.values():
        if group_key(getattr(known, name)) == group_key(getattr(student, name)):
            new.pop(name, None)
    return {name: text for name, text in new.items() if text != getattr(known, name)}


def match(students: Mapping[int, Student], members: Iterable[Member]) -> list[Match]:
    index = _Index(members)
    matches = [Match(line, student) for line, student in students.items()]
    sure: list[tuple[int, Match, Member]] = []
    for row in matches:
        marks = row.student.marks()
        row.candidates = index.resembling(marks)
        scores = [(_certainty(marks, index.marks[m.pk]), m) for m in row.candidates if m.listed]
        best = max((score for score, _ in scores), default=0)
        likeliest = [member for score, member in scores if score == best]
        if best and len(likeliest) == 1:
            sure.append((best, row, likeliest[0]))
    taken: set[Member] = set()
    for _, row, member in sorted(sure, key=lambda found: -found[0]):
        if member not in taken:
            row.member = member
            taken.add(member)
    for row in matches:
        free = [] if row.member else [m for m in row.candidates if m not in taken]
        row.candidates = free[:_MOST_CANDIDATES]
    return matches


def doubles(students: Sequence[Member]) -> list[tuple[Member, Member]]:
    """Pair unused places from a list with students who joined and seem to be the same person."""
    index = _Index(student for student in students if not student.made_account)
    unused = [(s, as_student(s).marks()) for s in students if s.awaits_activation]
    return [
        (student, joined)
        for student, marks in unused
        for joined in index.resembling(marks)[:_MOST_CANDIDATES]
        if not (joined.listed and told_apart(marks, index.marks[joined.pk]))
    ]


def are_one_person(one: Student, other: Student) -> bool:
    """Tell whether two records may be taken for the same person.

    They may if two of the name, the number and the address agree, or if the name does and nothing
    differs.
    """
    ours, theirs = one.marks(), other.marks()
    has_names = "name" in ours and "name" in theirs
    may_be = (not has_names or _alike(ours, theirs)) and not told_apart(ours, theirs)
    return may_be or _agreements(ours, theirs) >= 2


def are_strangers(one: Student, other: Student) -> bool:
    """Tell whether two records are clearly of different people.

    Both have a name, and neither that, nor a number, nor an address agrees.
    """
    ours, theirs = one.marks(), other.marks()
    return "name" in ours and "name" in theirs and not _agreements(ours, theirs)


def _agreements(one: Marks, other: Marks) -> int:
    same = sum(kind in one and one[kind] == other.get(kind) for kind in ("student_id", "email"))
    return same + ("name" in one and _alike(one, other))


def _certainty(row: Marks, known: Marks) -> int:
    """Score how surely a row is a known member.

    The score is 0 unless two marks agree, or a name does with nothing to contradict it.

    A number alone is not enough: two lists may each number their rows from 1.
    """
    number, email, name = (
        kind in row and row[kind] == known.get(kind) for kind in ("student_id", "email", "name")
    )
    if "student_id" in row and "student_id" in known and not number:
        return 0
    is_sure = number + email + _alike(row, known) >= 2 or (name and 1 in (len(row), len(known)))
    return 8 * number + 4 * email + 2 * name + (row == known) if is_sure else 0


def _alike(one: Marks, other: Marks) -> bool:
    """Tell whether two names are the same, but for a middle name or a second surname."""
    fewer, more = sorted((set(marks.get("name", "").split()) for marks in (one, other)), key=len)
    return fewer <= more and (len(fewer) > 1 or fewer == more)


class _Index:
    def __init__(self, members: Iterable[Member]) -> None:
        self.marks: dict[int, Marks] = {}
        self.members: defaultdict[tuple[str, str], list[Member]] = defaultdict(list)
        for member in members:
            self.marks[member.pk] = as_student(member).marks()
            for key in self._keys(self.marks[member.pk]):
                self.members[key].append(member)

    def resembling(self, marks: Marks) -> list[Member]:
        """List the members who resemble these marks: by number, then address, then a like name."""
        found = (
            member
            for key in self._keys(marks)
            for member in self.members.get(key, [])[:50]  # bounds a list of one name throughout
            if key[0] != "words" or _alike(marks, self.marks[member.pk])
        )
        return list(dict.fromkeys(found))

    @staticmethod
    def _keys(marks: Marks) -> Iterator[tuple[str, str]]:
        yield from marks.items()
        for pair in combinations(marks.get("name", "").split()[:6], 2):
            yield "words", " ".join(pair)
