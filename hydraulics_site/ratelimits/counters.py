"""Count requests in the database, which all processes share, without a write for each.

A process draws a hundredth of a rate at a time and spends it from memory. So a rate is never
exceeded, and is reached a little early by what other processes have drawn and not yet spent.
"""

import threading
from collections import OrderedDict
from datetime import UTC, datetime

from django.db import Error, transaction
from django.utils.crypto import salted_hmac

from hydraulics_site.models import RequestCount
from hydraulics_site.ratelimits.rates import Period

DRAWS = 100
MOST_REMEMBERED = 10_000
_EXHAUSTED = -1


class Counter:
    def __init__(self) -> None:
        self._in_hand: OrderedDict[tuple[str, Period, datetime], int] = OrderedDict()
        self._lock = threading.Lock()

    def spend(self, who: str, most: int, period: Period, now: datetime) -> datetime | None:
        """Count a request, or return the time from which one will be taken again."""
        end = datetime.fromtimestamp((now.timestamp() // period.value + 1) * period.value, UTC)
        key = (who, period, end)
        with self._lock:
            left = self._in_hand.get(key, 0)
            if left == _EXHAUSTED:
                return end
            if left:
                self._in_hand[key] = left - 1
                return None
        drawn = _draw(f"{who} {period.name} {end}", most, end)
        with self._lock:
            left = max(self._in_hand.pop(key, 0), 0) + drawn
            self._in_hand[key] = left - 1 if left else _EXHAUSTED
            if len(self._in_hand) > MOST_REMEMBERED:
                self._in_hand.popitem(last=False)
        return None if left else end


def _draw(name: str, most: int, end: datetime) -> int:
    key = salted_hmac(__name__, name, algorithm="sha256").hexdigest()  # no address is stored
    share = max(1, most // DRAWS)
    try:
        with transaction.atomic():
            counts = RequestCount.objects.select_for_update()
            count, is_new = counts.get_or_create({"granted": share, "expires_at": end}, key=key)
            if not is_new and (share := max(0, min(share, most - count.granted))):
                count.granted += share
                count.save(update_fields=["granted"])
    except Error:
        pass  # with the disk full, pages that only read still open
    return share
