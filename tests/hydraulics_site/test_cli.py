import json
import socket
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.moodle import questions_in
from tests.server import GRADELINE, POSTGRES_URL, ROOT, environment, query, serving

TANK = "exercises/bank/torricelli-tank.yaml"
fetch = build_opener(ProxyHandler({})).open


@pytest.fixture
def run(tmp_path):
    def run(*arguments, command=GRADELINE):
        env = environment(tmp_path / "data")
        return subprocess.run(
            [*command, *arguments], cwd=ROOT, env=env, capture_output=True, text=True, timeout=300
        )

    return run


def test_solve_takes_other_data_and_loads_no_django(run, tmp_path):
    traced = [sys.executable, "-X", "importtime", "-m", "hydraulics_site"]
    done = run("solve", TANK, "--set", "h=20m", "--json", command=traced)
    assert json.loads(done.stdout)["answers"]["v_B"] == pytest.approx(20)  # √(2 × 10 × 20)
    assert "solver.presentation" in done.stderr
    assert "django" not in done.stderr
    assert not (tmp_path / "data").exists()


def test_export_writes_moodle_xml_alone_and_loads_no_django(run, tmp_path):
    traced = [sys.executable, "-X", "importtime", "-m", "hydraulics_site"]
    done = run("export", TANK, "--format", "moodle", "--variants", "2", command=traced)
    assert len(questions_in(done.stdout.encode())) == 2
    assert "v_formula" in done.stderr
    assert "django" not in done.stderr
    assert not (tmp_path / "data").exists()


def test_check_fails_on_a_broken_file_and_names_it(run, tmp_path):
    (tmp_path / "broken.yaml").write_text("title: [")
    done = run("check", str(tmp_path / "broken.yaml"))
    assert done.returncode == 1
    assert "broken.yaml" in done.stdout + done.stderr


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["solve", TANK, "--set", "h"], "NAME=VALUE"),
        (["export", TANK, "--variants", "0"], "from 1 to"),
        (["serve", "--port", "70000"], "65535"),
        (["serve", "--workers", "0"], "from 1 to"),
    ],
)
def test_a_bad_option_is_explained(run, arguments, advice):
    done = run(*arguments)
    assert done.returncode == 2
    assert advice in done.stderr


def test_serve_makes_a_working_site_in_an_empty_folder(run, tmp_path):
    with serving(tmp_path / "data", from_nothing=True) as address:
        assert address.startswith("http://127.0.0.1:")
        assert fetch(f"{address}/healthz").read() == b"ok\n"
        assert b"/exercises/torricelli-tank/" in fetch(address).read()
        assert fetch(f"{address}/static/fonts/stix-two-math.woff2").read(4) == b"wOF2"
    state = "from django.conf import settings; print(settings.DEBUG, User.objects.count())"
    assert run("manage", "shell", "-v0", "-c", state).stdout == "False 0\n"
    assert POSTGRES_URL or query(tmp_path / "data", "PRAGMA journal_mode") == [("wal",)]


def test_a_port_in_use_is_explained(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = run("serve", "--port", str(taken.getsockname()[1]))
    assert done.returncode == 1
    assert "--port" in done.stderr
    assert "Traceback" not in done.stderr
