"""Find the client's own address and scheme behind a proxy, from trusted proxies alone."""

from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponseBase

from hydraulics_site.web.view_helpers import Handler


def true_client(get_response: Handler) -> Handler:
    if not settings.PROXIES:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponseBase:
        meta = request.META
        if not _is_proxy(read_address(meta.get("REMOTE_ADDR", ""))):
            meta.pop("HTTP_X_FORWARDED_PROTO", None)
            return get_response(request)
        # Each proxy appends whom it heard from. What precedes the client is the client's own word.
        for hop in reversed(meta.get("HTTP_X_FORWARDED_FOR", "").split(",")):
            if address := read_address(hop):
                meta["REMOTE_ADDR"] = str(address)
            if not _is_proxy(address):
                break
        return get_response(request)

    return middleware


def read_address(text: str) -> IPv4Address | IPv6Address | None:
    """Parse an IP address, with or without the port that some proxies add, or return None.

    >>> [str(read_address(one)) for one in ("192.0.2.1:80", "[::1]:80", "::ffff:192.0.2.1", "?")]
    ['192.0.2.1', '::1', '192.0.2.1', 'None']
    """
    text = text.strip()
    for candidate in (text, text.rpartition(":")[0].strip("[]")):
        with suppress(ValueError):
            address = ip_address(candidate)
            return getattr(address, "ipv4_mapped", None) or address
    return None


def _is_proxy(address: IPv4Address | IPv6Address | None) -> bool:
    return address is not None and any(address in network for network in settings.PROXIES)
