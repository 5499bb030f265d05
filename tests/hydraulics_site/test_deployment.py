"""The set-up of docs/deployment.md, with real servers on loopback."""

import os
import re
import shutil
import signal
import socket
import ssl
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from http.client import HTTPSConnection
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.request import HTTPSHandler

import pytest

from benchmarks.postgres import free_port
from tests.remote import Remote
from tests.server import ROOT, gradeline, query, running, serving
from tests.student import TANK

MANUAL = (ROOT / "docs" / "deployment.md").read_text(encoding="utf-8")


def eventually(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


def listens(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


def test_the_deployment_check_is_clean(tmp_path, postgres_url):
    (url,) = re.findall(r"^GRADELINE_URL=(.*)", MANUAL, re.MULTILINE)
    check = ("manage", "check", "--deploy", "--fail-level", "WARNING")
    done = gradeline(tmp_path, *check, GRADELINE_URL=url, DATABASE_URL=postgres_url)
    assert done.stdout == "System check identified no issues (0 silenced).\n", done.stderr
    assert gradeline(tmp_path, *check, DATABASE_URL=postgres_url).returncode == 1


def test_processes_that_start_together_migrate_once(tmp_path):
    query(tmp_path, "SELECT 1")
    with ThreadPoolExecutor(3) as pool:
        runs = list(pool.map(lambda _: gradeline(tmp_path, "manage", "migrate"), range(3)))
    assert [run.stderr for run in runs] == ["", "", ""]
    assert sorted("No migrations to apply" in run.stdout for run in runs) == [False, True, True]


def test_hosts_that_share_only_the_database_share_logins_and_work(tmp_path, postgres_url):
    cookies = CookieJar()
    with (
        serving(tmp_path / "one", DATABASE_URL=postgres_url) as one,
        serving(tmp_path / "other", DATABASE_URL=postgres_url) as other,
    ):
        ada = Remote(one, cookies=cookies).sign_up().open(TANK)
        ada.address = other
        assert ada.answer("v_B", "10 m/s").verdict("v_B") == "correct"
        assert ada.open("/accounts/").page.strong.text == "ada"
        assert Remote(one, cookies=cookies).open(TANK).verdict("v_B") == "correct"


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="reads Linux's /proc")
def test_a_killed_worker_is_replaced_and_none_outlives_the_server(tmp_path):
    with running(tmp_path, "--workers", "2") as server:
        pid, port = server.process.pid, int(server.address.rpartition(":")[2])

        def workers():
            children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
            with suppress(OSError):
                commands = {one: Path(f"/proc/{one}/cmdline").read_text() for one in children}
                return {int(one) for one in children if "spawn_main" in commands[one]}
            return set()

        ada = Remote(server.address).sign_up().open(TANK)
        first = workers()
        assert len(first) == 2
        for worker in first:
            os.kill(worker, signal.SIGKILL)
        eventually(lambda: len(workers() - first) == 2)
        assert ada.answer("v_B", "10 m/s").verdict("v_B") == "correct"
        eventually(lambda: query(tmp_path, "SELECT 1 FROM jobs_job WHERE name = 'clear-expired'"))
        server.process.kill()
        eventually(lambda: not listens(port))


@contextmanager
def nginx(folder, port, upstream):
    """Yields its certificate."""
    program = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
    if not program:
        pytest.skip("nginx was not found.")
    make_certificate = (
        "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out certificate.pem "
        "-subj /CN=gradeline -addext subjectAltName=IP:127.0.0.1"
    )
    subprocess.run(make_certificate.split(), cwd=folder, check=True, capture_output=True)
    recipe = (
        re.search(r"```nginx\n(.*?)```", MANUAL, re.DOTALL)[1]
        .replace("listen 443", f"listen 127.0.0.1:{port}")
        .replace("listen 80", f"listen 127.0.0.1:{free_port()}")
        .replace("/etc/ssl/gradeline", str(folder))
        .replace("http://127.0.0.1:8000", upstream)
    )
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    (folder / "nginx.conf").write_text(
        "daemon off; master_process off; pid nginx.pid; events {}"
        f"http {{ access_log off; {paths} {recipe} }}"
    )
    with subprocess.Popen([program, "-e", "stderr", "-p", folder, "-c", "nginx.conf"]) as process:
        try:
            eventually(lambda: listens(port) or process.poll())
            yield folder / "certificate.pem"
        finally:
            process.terminate()


class ComingFrom(HTTPSHandler):
    def __init__(self, address, certificate):
        super().__init__()
        context = ssl.create_default_context(cafile=certificate)
        self.options = {"context": context, "source_address": (address, 0)}

    def https_open(self, request):
        return self.do_open(HTTPSConnection, request, **self.options)


def test_the_manuals_proxy_gives_https_and_each_clients_own_address(tmp_path):
    port, cookies = free_port(), CookieJar()
    url = f"https://127.0.0.1:{port}"
    variables = {"GRADELINE_URL": url, "GRADELINE_PROXIES": "127.0.0.1"}
    with (
        running(tmp_path / "site", **variables) as server,
        nginx(tmp_path, port, server.address) as certificate,
    ):

        def person(address, site=url, **options):
            remote = Remote(site, ComingFrom(address, certificate), **options)
            remote.headers["Origin"] = url
            return remote

        assert server.setup_link.startswith(f"{url}/")
        ada = person("127.0.0.2", cookies=cookies).sign_up().open(TANK)
        assert ada.answer("v_B", "10 m/s").verdict("v_B") == "correct"
        assert "max-age=31536000" in ada.response.headers["Strict-Transport-Security"]
        assert {cookie.secure for cookie in cookies} == {True}
        assert person("127.0.0.2", server.address).open(TANK).response.url == url + TANK
        assert Remote(server.address).open("/healthz").status == 200

        forgetful = person("127.0.0.3")
        for n in range(5):
            forgetful.headers["X-Forwarded-For"] = f"192.0.2.{n}"
            forgetful.sign_in(password="wrong")
        assert "sign-in" in forgetful.sign_in().response.url
        assert "sign-in" not in person("127.0.0.4").sign_in().response.url
