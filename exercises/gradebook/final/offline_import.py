"""Read a spreadsheet of marks, with the readers and the matching of class lists."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from exercises.courses import roster_import, roster_matches
from exercises.courses.models import Member
from exercises.courses.roster.columns import Layout, field_named
from exercises.courses.roster.layouts import is_rank
from exercises.courses.roster.sheets import Sheet, plain_words
from exercises.courses.roster.students import NEW_HEADER, read_students
from exercises.gradebook.final.offline import NO_MARK, Given, given_in, read_mark
from exercises.gradebook.models import OfflineWork
from hydraulics_site.web.language import page_language

_MARK_WORDS = {"mark", "marks", "grade", "score", "total", "points", "note", "notes", "resultat"}


@dataclass(frozen=True)
class MarkRow:
    match: roster_matches.Match
    given: Given
    before: Given = NO_MARK  # for a student who is surely known

    @property
    def is_change(self) -> bool:
        return not self.given.same_as(self.before)

    @property
    def suggested(self) -> Member | None:
        """The only student whom a doubtful row may be, if nothing in it says otherwise."""
        return _only_fit(self.match)


@dataclass
class MarkSheet:
    sure: list[MarkRow] = field(default_factory=list)
    doubtful: list[MarkRow] = field(default_factory=list)
    left_out: list[tuple[int, str, str]] = field(default_factory=list)  # line, text, cause

    def marks(self, answers: Mapping[int, str]) -> dict[Member, Given]:
        """Return the marks to store, given whom the teacher chose on each doubtful line."""
        chosen = [
            (student, row.given)
            for row in self.doubtful
            for student in row.match.candidates
            if str(student.pk) == answers.get(row.match.line)
        ]
        for student, count in Counter(student for student, _given in chosen).items():
            if count > 1:
                cause = _("%(name)s is chosen for more than one line. Nothing was imported.")
                raise ValidationError(cause % {"name": student})
        sure = {r.match.member: r.given for r in self.sure if r.match.member and r.is_change}
        return sure | dict(chosen)


def guess_mark_column(sheet: Sheet, layout: Layout, work: OfflineWork) -> int | None:
    """Return the column that has the work's title, or a title like "Mark", or most marks."""
    titles = sheet.cells_at(layout.header) + [""] * sheet.width
    rows, wanted = sheet.below(layout.header), set(plain_words(work.title))
    ranks = []
    for index in set(range(sheet.width)) - set(layout.columns.values()):
        words = set(plain_words(titles[index]))
        count = sum(_is_mark(row.cell(index), work.out_of) for row in rows[:60])
        is_named = (bool(wanted) and wanted <= words, bool(words & _MARK_WORDS))
        is_other = field_named(titles[index]) or is_rank(titles, rows, index)
        if any(is_named) or (count and not is_other):
            ranks.append((is_named, count, index))
    return max(ranks)[-1] if ranks else None


def _is_mark(text: str, out_of: float) -> bool:
    try:
        return read_mark(text, out_of) != NO_MARK
    except ValidationError:
        return False


def read_marks(sheet: Sheet, layout: Layout, column: int, work: OfflineWork) -> MarkSheet:
    """Sort a sheet's rows into the sure, the doubtful and those left out. Nothing is stored."""
    reading, found = read_students(sheet, layout, needs_names=False), MarkSheet()
    for other in (*reading.bad_rows, *reading.left_out):
        found.left_out.append((other.line, other.text, other.cause(page_language())))
    # Another table may have its marks in another column.
    end = min((one.line for one in reading.left_out if one.cause is NEW_HEADER), default=None)
    rows, stored = {row.line: row for row in sheet.rows}, given_in([work])
    matches = roster_import.preview(work.course, reading.students)
    _settle_nameless(matches)
    for match in matches:
        row = rows[match.line]
        match.candidates = [one for one in match.candidates if one.active]
        try:
            if end and match.line > end:
                raise ValidationError(_("It is in another table. Import that one by itself."))
            given = _mark_for(match, row.cell(column), work.out_of)
        except ValidationError as refusal:
            text = " · ".join(filter(None, row.cells))[:200]
            found.left_out.append((match.line, text, refusal.messages[0]))
            continue
        if match.member:
            before = stored.get((work.pk, match.member.pk), NO_MARK)
            found.sure.append(MarkRow(match, given, before))
        else:
            found.doubtful.append(MarkRow(match, given))
    found.left_out.sort()
    return found


def _only_fit(match: roster_matches.Match) -> Member | None:
    alike = [
        one
        for one in match.candidates
        if roster_matches.are_one_person(match.student, roster_matches.as_student(one))
    ]
    return alike[0] if len(alike) == 1 else None


def _settle_nameless(matches: Sequence[roster_matches.Match]) -> None:
    """Trust a class list's number or address where a row has no name, as in an anonymous exam."""
    claims = Counter(one for match in matches for one in match.candidates)
    for match in matches:
        if not match.student.name and (fit := _only_fit(match)) and fit.listed and claims[fit] == 1:
            match.member, match.candidates = fit, []


def _mark_for(match: roster_matches.Match, text: str, out_of: float) -> Given:
    if match.member and not match.member.active:
        raise ValidationError(_("This student was removed from the course."))
    if not (match.member or match.candidates):
        raise ValidationError(_("No student of the course is left who matches it."))
    if (given := read_mark(text, out_of)) == NO_MARK:
        raise ValidationError(_("It has no mark, and changes nothing."))
    return given


def absent_from(found: MarkSheet, students: Sequence[Member]) -> list[Member]:
    """Return the students to whom no row may give a mark."""
    named = {row.match.member for row in found.sure}
    named |= {one for row in found.doubtful for one in row.match.candidates}
    return [one for one in students if one not in named]
