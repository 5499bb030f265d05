from django.template import Library

from hydraulics_site.accounts.models import User

register = Library()


@register.simple_tag
def count_erasure_requests() -> int:
    return User.objects.exclude(erasure_asked_at=None).count()
