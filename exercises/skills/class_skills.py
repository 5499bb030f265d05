"""A class by skill, from the course's homework alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from exercises.courses.models import Course, Member
from exercises.skills import stored_work
from exercises.skills.evidence import from_answers
from exercises.skills.tracing import MASTERED, WEAK, estimates
from hydraulics_site.web.language import page_language
from solver.skills import SKILLS


@dataclass(frozen=True)
class ClassSkill:
    skill: str
    name: str
    weak: list[Member]
    learning: int
    mastered: int

    @property
    def seen(self) -> int:
        return len(self.weak) + self.learning + self.mastered

    @property
    def weak_share(self) -> float:
        return len(self.weak) / self.seen

    @property
    def coping_share(self) -> float:
        return 1 - self.weak_share


def skills_of_class(course: Course, students: Sequence[Member], now: datetime) -> list[ClassSkill]:
    """List the skills that the homework has called on, the weakest first."""
    works = stored_work.in_course(course, [one.pk for one in students])
    estimated = {
        student: estimates((one for work in works[student.pk] for one in from_answers(work)), now)
        for student in students
    }
    found = []
    for key, skill in SKILLS.items():
        known = {who: one[key].known for who, one in estimated.items() if one[key].observations}
        weak = [who for who, chance in known.items() if chance < WEAK]
        mastered = sum(chance >= MASTERED for chance in known.values())
        if known:
            name, learning = skill.name(page_language()), len(known) - len(weak) - mastered
            found.append(ClassSkill(key, name, weak, learning, mastered))
    return sorted(found, key=lambda one: -one.weak_share)
