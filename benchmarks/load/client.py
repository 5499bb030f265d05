"""A minimal HTTP client that acts as a browser, light enough to share the server's cores."""

import asyncio
import gzip
import re
from dataclasses import dataclass
from html import unescape
from urllib.parse import urlencode

HOST = "127.0.0.1"
TIMEOUT = 20  # seconds, as the pages' scripts allow
NO_REPLY = 0


@dataclass(frozen=True)
class Reply:
    status: int
    headers: dict[str, str]
    body: bytes

    @property
    def text(self) -> str:
        is_packed = self.headers.get("content-encoding") == "gzip"
        return (gzip.decompress(self.body) if is_packed else self.body).decode()


class Connection:
    """A keep-alive HTTP connection, opened again when the server has closed it."""

    def __init__(self, port: int, source: str = HOST) -> None:
        self.port, self._source = port, source
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def exchange(self, request: bytes, cookies: dict[str, str]) -> Reply:
        try:
            async with asyncio.timeout(TIMEOUT):
                if self._streams is None or self._streams[0].at_eof():
                    self.close()
                    self._streams = await asyncio.open_connection(
                        HOST, self.port, local_addr=(self._source, 0)
                    )
                reader, writer = self._streams
                writer.write(request)
                reply = await _read_reply(reader, cookies)
        except (OSError, asyncio.IncompleteReadError) as error:
            reply = Reply(NO_REPLY, {"connection": "close"}, type(error).__name__.encode())
        if reply.headers.get("connection") == "close":
            self.close()
        return reply

    def close(self) -> None:
        if self._streams:
            self._streams[1].close()
        self._streams = None


async def _read_reply(reader: asyncio.StreamReader, cookies: dict[str, str]) -> Reply:
    first, *lines = (await reader.readuntil(b"\r\n\r\n")).decode("latin-1").rstrip().split("\r\n")
    headers = {}
    for line in lines:
        name, _, value = line.partition(": ")
        headers[name.lower()] = value
        if name.lower() == "set-cookie":
            cookie, _, content = value.split(";")[0].strip().partition("=")
            cookies[cookie] = content
    status = int(first.split()[1])
    length = 0 if status == 204 else int(headers["content-length"])
    return Reply(status, headers, await reader.readexactly(length))


class Browser:
    def __init__(self, connection: Connection, language: str = "en", session: str = "") -> None:
        self.connection, self.language = connection, language
        self.cookies = {"sessionid": session} if session else {}

    async def send(
        self, path: str, form: dict[str, str] | None = None, *, htmx: bool = False
    ) -> Reply:
        """Send a GET, or a POST if there is a form. Redirects are not followed."""
        host, body = f"{HOST}:{self.connection.port}", urlencode(form or {})
        lines = [
            f"{'GET' if form is None else 'POST'} {path} HTTP/1.1",
            f"Host: {host}",
            "Accept: */*",
            "Accept-Encoding: gzip, deflate, br",
            f"Accept-Language: {self.language}",
            "Sec-Fetch-Site: same-origin",
        ]
        if self.cookies:
            lines.append("Cookie: " + "; ".join(map("=".join, self.cookies.items())))
        if form is not None:
            lines += [
                f"Origin: http://{host}",
                "Content-Type: application/x-www-form-urlencoded",
                f"Content-Length: {len(body)}",
            ]
        if htmx:
            lines.append("HX-Request: true")
        request = "\r\n".join([*lines, "", body]).encode()
        return await self.connection.exchange(request, self.cookies)


class Page:
    """The answer form, data, figures and check addresses of one of the site's pages.

    They are read with regular expressions: an HTML parser would cost as much as serving the page.

    >>> page = Page('''<form id="answers" action="/keep/?a=1&amp;b=2"><input name="edits" value="0">
    ...   <input type="radio" name="why" value="a"><select name="first"></select></form>''')
    >>> page.action, page.fields
    ('/keep/?a=1&b=2', {'edits': '0', 'first': ''})
    """

    def __init__(self, html: str) -> None:
        form = re.search(r'<form id="answers".*?</form>', html, re.DOTALL)
        tags = re.findall(r"<(?:form|input|select)\b[^>]*>", form[0] if form else "")
        head, *controls = [dict(re.findall(r'([\w-]+)="([^"]*)"', tag)) for tag in tags] or [{}]
        self.action = unescape(head.get("action", ""))
        self.fields = {  # as first loaded, with nothing ticked
            one["name"]: unescape(one.get("value", ""))
            for one in controls
            if "name" in one and one.get("type") not in ("radio", "checkbox")
        }
        rows = re.findall(r'<tr data-name="(\w+)">.*?<td class="value">([^<]*)', html)
        self.data = {name: unescape(value) for name, value in rows}
        self.figures = [unescape(one) for one in re.findall(r'src="([^"]*/figures/[^"]*)"', html)]
        buttons = re.findall(r'hx-post="([^"]*/check/([^/"]+)/[^"]*)"', html)
        self.checks = {key: unescape(address) for address, key in buttons}
