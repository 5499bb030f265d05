"""Find the students and groups that a teacher or an assistant may see.

`Member.teaches`, `assists` and `studies` name the three roles: someone who does not teach may not
be a student. A view open to assistants uses `access.for_teaching_team`, or homework's
`team_assignment`, and takes its students and groups from here.
"""

from django.db.models import OuterRef, Q, QuerySet

from exercises.courses.models import Group, Member, Role


def students_of(member: Member) -> QuerySet[Member]:
    """Return the active students whom a teacher or an assistant may see."""
    return within_reach(member).filter(active=True)


def within_reach(member: Member) -> QuerySet[Member]:
    """Return the students whose work the member may open.

    A teacher reaches removed students too. An assistant reaches those now in one of their groups.
    """
    students = Member.objects.filter(course=member.course_id, role=Role.STUDENT)
    if member.teaches:
        return students
    groups = groups_of(member)
    return students.filter(Q(group__in=groups) | Q(second_group__in=groups), active=True)


def assistants_of(student: Member) -> QuerySet[Member]:
    """Return the assistants who reach this student."""
    groups = group_ids_of(student) if student.studies and student.active else ()
    assistants = Member.objects.filter(role=Role.ASSISTANT, active=True)
    return assistants.filter(assisted_groups__in=groups).distinct()


def groups_of(member: Member) -> QuerySet[Group]:
    """Return all the course's groups for a teacher, their own for an assistant, else none."""
    if member.teaches:
        return Group.objects.filter(course=member.course_id)
    return member.assisted_groups.all() if member.assists else Group.objects.none()


def group_ids_of(student: Member) -> set[int]:
    """Return the student's groups in both groupings, with no query."""
    return {key for key in (student.group_id, student.second_group_id) if key is not None}


def given_to(member: str) -> Q:
    """Return a filter on rows with a `member` and a `group` that keeps those of one student.

    `member` is the path to the student in the outer query.
    """
    first, second = OuterRef(f"{member}__group"), OuterRef(f"{member}__second_group")
    return Q(member=OuterRef(member)) | Q(group=first) | Q(group=second)


def in_group(group: Group) -> Q:
    """Return a filter on members that keeps the group's students."""
    return Q(**{group.member_field: group})
