from datetime import datetime

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from hydraulics_site.web.times import moment_text

register = template.Library()

register.filter("moment", moment_text)


@register.filter
def exact_moment(time: datetime) -> str:
    return moment_text(time, seconds=True)


@register.filter
def readers_moment(time: datetime) -> SafeString:
    """Render a time that static/js/times.js puts in the reader's zone, outside any course."""
    html = '<time data-readers-zone datetime="{}">{}</time>'
    return format_html(html, time.isoformat(), moment_text(time))
