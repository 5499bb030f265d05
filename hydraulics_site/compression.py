"""Replies are compressed where that saves a packet."""

from typing import Any

from django.http import HttpRequest
from django.middleware.gzip import GZipMiddleware

ONE_PACKET = 1400  # bytes


class Compression(GZipMiddleware):
    def process_response(self, request: HttpRequest, response: Any) -> Any:
        if not response.streaming and len(response.content) < ONE_PACKET:
            return response
        return super().process_response(request, response)
