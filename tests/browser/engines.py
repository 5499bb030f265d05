"""Start the system's Firefox and WebKitGTK, and send them the W3C's WebDriver commands.

Playwright drives only its own builds of these two. Firefox speaks WebDriver BiDi by itself, and
WebKitGTK comes with a classic WebDriver, so nothing is downloaded.
"""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from base64 import b64decode
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection
from io import BytesIO
from itertools import count

import pytest
from PIL import Image
from websockets.sync.client import connect

HEIGHT = 844
PATIENCE = 60  # seconds, on a machine that other tests keep busy

# Under remote control, Firefox turns off its updates and telemetry. With no DNS either, what is
# left of its background work reaches nobody.
FIREFOX_PREFERENCES = {
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "media.gmp-manager.updateEnabled": False,
    "browser.newtabpage.enabled": False,
    "browser.startup.page": 0,
    "dom.ipc.processPrelaunch.enabled": False,
    "ui.useOverlayScrollbars": 1,  # as on a phone
}
# With no window manager, the focus goes to the window under the pointer, at the screen's centre.
# This puts the toolbar there, so that the page has the focus and no second mouse.
SCREEN, WINDOW_PLACE = "2400x1700x24", {"x": 1100, "y": 840}
# Else the toolbar keeps WebKit's window wider than a phone.
NARROW_TOOLBAR = "button, entry { min-width: 0; padding: 0; margin: 0; }"
# WebKit's driver has no log, so each page keeps one from the first command that it gets.
NOTE_ERRORS = """window.onerror = window.onunhandledrejection = (error) => {
    sessionStorage.errors = `${sessionStorage.errors ?? ""}${error.reason ?? error}\\n`;
};"""


class BrowserError(Exception):
    pass


def wait_for(read, is_ready=bool, *, what):
    """Return what `read` gives once it is ready. It may fail meanwhile, as when a page is left."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            if is_ready(last := read()):
                return last
        except (BrowserError, OSError, json.JSONDecodeError) as error:
            last = error
        assert time.monotonic() < deadline, f"Waited in vain for {what}. Last seen: {last!r}"
        time.sleep(0.05)


def _picture(encoded):
    return Image.open(BytesIO(b64decode(encoded)))


class Firefox:
    name = "firefox"

    def __init__(self, connection):
        self.connection, self.ids, self.errors = connection, count(), []
        self._send("session.new", capabilities={})
        self._send("session.subscribe", events=["log.entryAdded"])
        self.tab = self._send("browsingContext.create", type="tab")["context"]

    def _send(self, method, **params):
        number = next(self.ids)
        self.connection.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self.connection.recv(PATIENCE))).get("id") != number:
            if reply["type"] == "event" and reply["params"]["level"] == "error":
                self.errors.append(reply["params"]["text"])
        if reply["type"] == "error":
            raise BrowserError(reply["message"])
        return reply["result"]

    def open(self, url):
        self._send("browsingContext.navigate", context=self.tab, url=url, wait="complete")

    def evaluate(self, expression):
        """Return the string that a JavaScript expression gives or promises."""
        target = {"context": self.tab}
        done = self._send(
            "script.evaluate", expression=expression, target=target, awaitPromise=True
        )
        if done["type"] == "exception":
            raise BrowserError(done["exceptionDetails"]["text"])
        return done["result"]["value"]

    def perform(self, source):
        self._send("input.performActions", context=self.tab, actions=[source])

    def resize(self, width):
        size = {"width": width, "height": HEIGHT}
        self._send("browsingContext.setViewport", context=self.tab, viewport=size)

    def screenshot(self):
        shot = self._send("browsingContext.captureScreenshot", context=self.tab, origin="document")
        return _picture(shot["data"])

    def reset_cookies(self, **cookies):
        self._send("storage.deleteCookies")
        for name, text in cookies.items():
            value = {"type": "string", "value": text}
            cookie = {"name": name, "value": value, "domain": "127.0.0.1", "path": "/"}
            self._send("storage.setCookie", cookie=cookie)

    def take_errors(self):
        errors, self.errors = self.errors, []
        # Firefox also lays out a formula of which only the start has arrived.
        return [text for text in errors if "Incorrect number of children" not in text]


class WebKit:
    name = "webkit"

    def __init__(self, port):
        self.port, self.session = port, ""
        wait_for(lambda: self._send("GET", "/status")["ready"], what="WebKitWebDriver")
        started = self._send("POST", "/session", capabilities={})
        self.session = f"/session/{started['sessionId']}"

    def _send(self, method, path, **body):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)) as connection:
            connection.request(method, self.session + path, json.dumps(body) if body else None)
            reply = connection.getresponse()
            value = json.load(reply)["value"]
        if reply.status != 200:
            raise BrowserError(f"{value['error']}: {value['message']}")
        return value

    def open(self, url):
        self._send("POST", "/url", url=url)

    def evaluate(self, expression):
        script = f"{NOTE_ERRORS} return {expression}"
        return self._send("POST", "/execute/sync", script=script, args=[])

    def perform(self, source):
        self._send("POST", "/actions", actions=[source])

    def resize(self, width):
        self._send("POST", "/window/rect", **WINDOW_PLACE, width=width, height=HEIGHT)
        is_ready = f"innerWidth === {width} && document.hasFocus()"
        wait_for(lambda: self.evaluate(is_ready), what=is_ready)

    def screenshot(self):
        """Join views of the page, since the driver takes only what the window shows."""
        size = self.evaluate("[innerWidth, document.documentElement.scrollHeight]")
        page = Image.new("RGB", size)
        for top in range(0, size[1], HEIGHT - 150):  # each covers the bar at the foot of the last
            reached = self.evaluate(f"scrollTo(0, {top}), scrollY")
            self.evaluate("new Promise((go) => requestAnimationFrame(() => setTimeout(go, 100)))")
            view = self._send("GET", "/screenshot")
            page.paste(_picture(view), (0, reached))
        return page

    def reset_cookies(self, **cookies):
        self._send("DELETE", "/cookie")
        for name, value in cookies.items():
            self._send("POST", "/cookie", cookie={"name": name, "value": value, "path": "/"})

    def take_errors(self):
        errors = self.evaluate("sessionStorage.errors ?? ''").splitlines()
        self.evaluate("sessionStorage.removeItem('errors')")
        return errors


def _program(package, *names):
    path = next(filter(None, map(shutil.which, names)), None)
    return path or pytest.skip(f"{names[0]} was not found. Debian has it in {package}.")


@contextmanager
def _running(command, folder, **variables):
    """Run a program with `folder` as its home, then end it and all that it started."""
    env = {"PATH": os.environ["PATH"], "LANG": "C.UTF-8", **variables}
    env |= {"HOME": str(folder), "TMPDIR": str(folder)}
    with (
        (folder / "output.log").open("a") as log,
        subprocess.Popen(
            command, env=env, stdout=log, stderr=log, start_new_session=True
        ) as process,
    ):
        try:
            yield
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)


@contextmanager
def firefox(folder):
    program = _program("firefox-esr", "firefox-esr", "firefox")
    lines = [
        f"user_pref({json.dumps(k)}, {json.dumps(v)});" for k, v in FIREFOX_PREFERENCES.items()
    ]
    (folder / "user.js").write_text("\n".join(lines))
    command = [program, "--headless", "--profile", folder, "--remote-debugging-port=0"]
    with _running(command, folder, MOZ_DISABLE_NONLOCAL_CONNECTIONS="1"):
        notice = folder / "WebDriverBiDiServer.json"
        port = wait_for(lambda: json.loads(notice.read_text()), what="Firefox")["ws_port"]
        url = f"ws://127.0.0.1:{port}/session"
        options = {"proxy": None, "max_size": None, "ping_interval": None}
        with connect(url, open_timeout=PATIENCE, **options) as connection:
            yield Firefox(connection)


@contextmanager
def webkit(folder):
    driver = _program("webkit2gtk-driver", "WebKitWebDriver")
    screen = [_program("xvfb", "xvfb-run"), "--auto-servernum", f"--server-args=-screen 0 {SCREEN}"]
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    theme = folder / ".config/gtk-3.0/gtk.css"
    theme.parent.mkdir(parents=True)
    theme.write_text(NARROW_TOOLBAR)
    with _running([*screen, driver, f"--port={port}"], folder):
        yield WebKit(port)
