"""Save a small site, made by the last commit's code, for later releases to open.

python -m tests.saved_sites.save NAME
"""

import gzip
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from tests.server import GRADELINE, ROOT, environment

HERE = Path(__file__).parent


def save(name):
    with tempfile.TemporaryDirectory() as scratch:
        code, data, saved = (Path(scratch, part) for part in ("code", "data", "saved"))
        saved.mkdir()
        subprocess.run(["git", "archive", "-o", f"{code}.zip", "HEAD"], cwd=ROOT, check=True)
        shutil.unpack_archive(f"{code}.zip", code)
        env = environment(data, DATABASE_URL="", GRADELINE_HOSTS="testserver", SAVED=str(saved))

        def gradeline(*arguments):
            subprocess.run([*GRADELINE, *arguments], cwd=code, env=env, check=True)

        gradeline("manage", "migrate", "-v0")
        gradeline("manage", "shell", "-v0", "-c", _run_as_script(HERE / "filling.py"))
        gradeline("backup", str(saved / "backup.zip"))
        with closing(sqlite3.connect(data / "gradeline.sqlite3")) as database:
            database.execute("VACUUM")
        content = gzip.compress((data / "gradeline.sqlite3").read_bytes(), mtime=0)
        (saved / "gradeline.sqlite3.gz").write_bytes(content)
        shutil.copyfile(data / "secret-key", saved / "secret-key")
        shutil.copytree(saved, HERE / name, dirs_exist_ok=True)


def _run_as_script(path):
    return f"import runpy; runpy.run_path({str(path)!r}, run_name='__main__')"


if __name__ == "__main__":
    save(*sys.argv[1:])
