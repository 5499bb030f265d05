from django import template
from django.conf import settings
from django.utils import timezone

from exercises.conversations.visibility import unread_count
from exercises.courses.models import Member

register = template.Library()


@register.simple_tag
def unread_for(member: Member) -> int:
    return unread_count(member, timezone.now())


@register.simple_tag
def sends_mail() -> bool:
    return bool(settings.SENDS_MAIL)
