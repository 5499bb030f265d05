from datetime import datetime, timedelta
from ipaddress import ip_network
from math import ceil

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin

from hydraulics_site.ratelimits.counters import Counter
from hydraulics_site.ratelimits.rates import OVERFLOW, kind_of
from hydraulics_site.web.error_pages import fault_page
from hydraulics_site.web.proxy import read_address

OVERFLOW_WAIT = timedelta(seconds=5)

counter = Counter()


class RateMiddleware(MiddlewareMixin):
    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        assert request.resolver_match and request.method
        kind = kind_of(request.method, request.resolver_match)
        if kind is None:
            return None
        now = timezone.now()
        if OVERFLOW in request.META:
            return _refuse(request, now, now + OVERFLOW_WAIT, busy=True)
        account = None if kind.by_address_alone else request.user.pk
        if not settings.RATE_FACTOR or (account and kind.spares_accounts):
            return None
        who = f"account {account}" if account else _network(request)
        for rate in kind.rates:
            if account and rate.for_the_whole_site:
                continue
            name = f"{kind.name} {'all' if rate.for_the_whole_site else who}"
            most = rate.most * settings.RATE_FACTOR
            if until := counter.spend(name, most, rate.period, now):
                return _refuse(request, now, until, rate=rate, most=most)
        return None


def _network(request: HttpRequest) -> str:
    address = read_address(request.META.get("REMOTE_ADDR", ""))
    if address and address.version == 6:  # one subscriber has a whole /64
        return str(ip_network((address.packed, 64), strict=False))
    return str(address)


def _refuse(request: HttpRequest, now: datetime, until: datetime, **cause: object) -> HttpResponse:
    seconds = ceil((until - now).total_seconds())
    response = fault_page(
        request, "429.html", 429, only_answers=True, seconds=seconds, until=until, **cause
    )
    response["Retry-After"] = seconds
    return response
