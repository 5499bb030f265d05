"""Inputs within the stated limits that are costly to solve or to read."""

import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

_HEAD = """\
format: 1
slug: net
title: Net
topic: networks
level: 3
statement: A network under {{h}}.
conventions: {g: 9.81 m/s2, friction: colebrook}
parameters:
  h: {label: H, value: 40 m, range: [30, 60], step: 0.5}
  e: {label: e, value: 0.1 mm}
  L: {label: L, value: 100 m, range: [80, 200], step: 1}
  d: {label: d, value: 100 mm}
  D: {label: D, value: 150 mm}
"""


def _file(
    junctions: Sequence[str],
    links: Sequence[tuple[str, str]],
    questions: Sequence[str],
    tank: str = "",
    more: Callable[[int], str] = lambda rank: "",
) -> str:
    nodes = "".join(f"    {name}: {{kind: junction, z: 0}}\n" for name in junctions)
    pipes = "".join(
        f"    p{rank}: {{from: {start}, to: {end}, diameter: {'dD'[rank % 2]}, length: L,"
        f" roughness: e{more(rank)}}}\n"
        for rank, (start, end) in enumerate(links)
    )
    asked = "".join(f'  Q{n}: {{text: Find, find: "{one}"}}\n' for n, one in enumerate(questions))
    return (
        f"{_HEAD}installation:\n  nodes:\n    A: {{kind: reservoir, level: h{tank}}}\n"
        f"    B: {{kind: reservoir, level: 5 m}}\n{nodes}  pipes:\n{pipes}questions:\n{asked}"
    )


def ladder(
    rungs: int, questions: Sequence[str] = ("flow(p0)", "flow(p1)", "drain_time(A, 20[m])")
) -> str:
    """Write an exercise of two mains joined by rungs, between a draining tank and a reservoir."""
    links = [("A", "U0"), (f"V{rungs - 1}", "B"), *((f"U{n}", f"V{n}") for n in range(rungs))]
    links += [(f"{side}{n}", f"{side}{n + 1}") for n in range(rungs - 1) for side in "UV"]
    junctions = [f"{side}{n}" for n in range(rungs) for side in "UV"]
    return _file(junctions, links, questions, ", area: 10 m2", lambda _: ", reversible: true")


def main(pipes: int, points: int, questions: Sequence[str] = ("flow(p0)",)) -> str:
    """Write an exercise of pipes in series.

    Each pipe has `points` named points, with a bend of K = 0.3 after each point.
    """

    def along(rank: int) -> str:
        parts = (
            f"{{point: M{rank * points + n}, z: 0, at: {2 * n + 1} m}}, {{fitting: bend, K: 0.3}}"
            for n in range(points)
        )
        return f", along: [{', '.join(parts)}]"

    names = ["A", *(f"J{n}" for n in range(1, pipes)), "B"]
    return _file(names[1:-1], list(itertools.pairwise(names)), questions, more=along)


def _zipped(files: Mapping[str, bytes]) -> bytes:
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def junk_zip(files: int) -> bytes:
    """Build a zip of junk YAML files. Each has 200 kB and 100,000 parts, and packs to 300 bytes."""
    return _zipped({f"{n}.yaml": b"a%d: [%b]" % (n, b"a," * 99_000) for n in range(files)})


def styled_workbook(styles: int) -> bytes:
    """Build an xlsx class list padded with this many cell styles.

    Its one student number, 004217, takes its zeros from the last style.
    """
    book, file = Workbook(), BytesIO()
    rows = book.worksheets[0]
    rows.append(["First name", "Last name", "Student ID"])
    rows.append(["Ada", "Lovelace", 4217])
    rows["C2"].number_format = "000000"
    book.save(file)
    with ZipFile(file) as plain:
        parts = {name: plain.read(name) for name in plain.namelist()}
    table, sheet = "xl/styles.xml", "xl/worksheets/sheet1.xml"
    padding = b'<xf numFmtId="0"/>' * styles
    parts[table] = re.sub(rb"<cellXfs[^>]*>", b"<cellXfs>" + padding, parts[table])
    parts[sheet] = parts[sheet].replace(b' s="1"', b' s="%d"' % (styles + 1))
    return _zipped(parts)
