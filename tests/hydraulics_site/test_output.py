"""The commands, where their output is awkward."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
TANK = "exercises/bank/torricelli-tank.yaml"
ASCII = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}


def gradeline(*arguments, stdout=subprocess.PIPE, **variables):
    command, env = [sys.executable, "-m", "hydraulics_site", *arguments], os.environ | variables
    return subprocess.run(command, cwd=ROOT, env=env, stdout=stdout, stderr=subprocess.PIPE)


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.fixture
def class_list(tmp_path):
    path = tmp_path / "élèves.csv"
    rows = (f"Zoé,Müller{'e' * (n % 50)},{n},1" for n in range(1, 400))
    path.write_text("\n".join(["Prénom,Nom,Numéro étudiant,Année", *rows]), encoding="utf-8")
    return path


def test_a_closed_pipe_leaves_the_exit_code_as_it_would_be(closed_pipe, class_list):
    solved = gradeline("solve", TANK, stdout=closed_pipe)
    assert (solved.returncode, solved.stderr) == (0, b"")
    checked = gradeline("check", "missing.yaml", stdout=closed_pipe)
    assert (checked.returncode, checked.stderr) == (1, b"")
    listed = gradeline("roster", class_list, stdout=closed_pipe)
    assert listed.returncode == 0 and b"Error" not in listed.stderr


def test_an_ascii_locale_gets_plain_spellings(class_list):
    solved = gradeline("solve", TANK, "--set", "h=4000000 µm", **ASCII)
    assert solved.returncode == 0, solved.stderr
    assert "h = 4 m" in solved.stdout.decode("ascii")
    french = gradeline("solve", TANK, LC_ALL="fr_FR", PYTHONIOENCODING="ascii")
    assert "Reponses" in french.stdout.decode("ascii")
    listed = gradeline("roster", class_list, **ASCII)
    assert listed.returncode == 0 and rb"Zo\u00e9" in listed.stdout
    assert "élèves.csv: Columns that are not used: Annee." in listed.stderr.decode()
