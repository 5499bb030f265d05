from django.template import Library

from exercises.courses.models import courses_without_teacher

register = Library()


@register.simple_tag
def count_courses_without_teacher() -> int:
    return courses_without_teacher().count()
