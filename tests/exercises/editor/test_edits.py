"""What the forms do to a file."""

from pathlib import Path

import pytest

import solver
from exercises.editor.bound_forms import Binder
from exercises.editor.edits import Edit, apply_edits
from exercises.editor.renames import rename
from exercises.editor.starter_files import BLANK, STARTERS, first_source, starter_source
from exercises.editor.tabs import TABS
from exercises.editor.yaml_writer import rewrite_yaml
from solver.exercise.checks import check
from solver.exercise.data import CONVENTIONS
from solver.exercise.document import Document
from solver.exercise.fluid import FLUID_NAMES, KNOWN_BY_NAME
from solver.exercise.schema.file import entries_in
from solver.text import Refusal

BANK = sorted((Path(__file__).parents[3] / "exercises" / "bank").glob("*.yaml"))
TANK, PUMPED = starter_source("tank-and-outlet"), starter_source("pumped-line")
TEMPLATES = [name for name in STARTERS if name != BLANK]
PIPE = "installation-pipes-list-0"
COMMENTED = """\
# From the exam of June.
format: 1
slug: no
title: Tank  # short on purpose
parameters:
  # The head.
  h: {label: Height, value: 1,5 m, range: [1,5, 2.50], step: 0,5}
  # The bore.
  D: &bore
    label: Diameter
    value: 50 mm # nominal
  d: *bore
constraints:
  - that: h > 0  # first
  - that: D > 0  # second
cases: {dry: {title: "Dry # no comment", changes: {nodes: {B: null}}}}
"""


def after(source, *edits):
    steps = [Edit(do=do, id=id, value=value) for do, id, value in edits]
    return apply_edits(source, steps, "en").source


def data_after(source, *edits):
    return Document(after(source, *edits)).data


def comments(source):
    return sorted(line.partition("# ")[2] for line in source.splitlines() if "# " in line)


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_passes_the_checks(name):
    assert not check(solver.parse_exercise(starter_source(name))).errors


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_in_one_language_shows_it_to_everyone(name):
    french = solver.parse_exercise(starter_source(name)).statement.fr
    exercise = solver.parse_exercise(first_source(name, "Été : 2 cuves", ["fr"]))
    assert (exercise.statement.en, exercise.statement.fr) == (french, french)
    assert (exercise.title.en, exercise.slug) == ("Été : 2 cuves", "ete-2-cuves")


def test_the_forms_have_a_field_for_every_key_that_a_teacher_types():
    def keys(entry):
        return {*entry.path}.union(*map(keys, entry.children))

    wanted = {f.alias or name for one in entries_in() for name, f in one.model_fields.items()}
    assert wanted - set().union(*map(keys, TABS.values())) == {
        *("format", "en", "fr", "stale", "file", "changes", "schematic")
    }


@pytest.mark.parametrize("path", BANK, ids=lambda path: path.stem)
@pytest.mark.slow
def test_an_edit_changes_nothing_else(path):
    source = path.read_text(encoding="utf-8")
    changed = after(source, ("set", "conventions-g", "9.8 m/s2"))
    expected = Document(source).data
    expected["conventions"]["g"] = "9.8 m/s2"
    assert repr(Document(changed).data) == repr(expected)
    assert comments(changed) == comments(source)


@pytest.mark.parametrize("path", BANK, ids=lambda path: path.stem)
@pytest.mark.slow
def test_renaming_everything_keeps_the_answers(path):
    source = path.read_text(encoding="utf-8")
    document, data = Document(source), Document(source).data
    ids = [c.id for c in Binder(data, "en").controls() if c.widget == "name"]
    assert len(ids) == len(set(ids)) > 5
    by_name = {
        *CONVENTIONS,
        *KNOWN_BY_NAME,
        *FLUID_NAMES.intersection(data.get("installation", {}).get("unknowns", ())),
    }
    for rank, id in enumerate(ids):
        control = next(c for c in Binder(data, "en").controls() if c.id == id)
        if control.value not in by_name and "symbols" not in id:
            rename(data, control, f"n{rank}")
    before = solver.parse_exercise(source).variant().answers
    renamed = solver.parse_exercise(rewrite_yaml(document, data)).variant().answers
    assert not before.keys() & renamed.keys() - by_name
    numbers = [[a for a in one.values() if not isinstance(a, str)] for one in (before, renamed)]
    assert numbers[1] == pytest.approx(numbers[0])


@pytest.mark.parametrize(
    "edit",
    [
        ("set", "text-title-en", "Cuve"),
        ("set", "data-parameters-list-0-key", "H"),
        ("set", "data-parameters-list-1-value", ""),
        ("remove", "data-parameters-list-0", ""),
        ("remove", "data-parameters-list-1", ""),
        ("down", "data-parameters-list-0", ""),
        ("up", "data-constraints-list-1", ""),
        ("remove", "data-constraints-list-0", ""),
        ("add", "data-constraints-list", "constraint"),
    ],
)
def test_comments_and_cases_survive(edit):
    changed = after(COMMENTED, edit)
    assert changed != COMMENTED
    assert comments(changed) == comments(COMMENTED)
    assert Document(changed).data["cases"] == Document(COMMENTED).data["cases"]


def test_decimal_commas_and_aliases_keep_their_meaning():
    data = data_after(COMMENTED, ("set", "data-parameters-list-2-value", "20 mm"))
    h, big, small = data["parameters"].values()
    assert (h["value"], h["range"], h["step"]) == ("1,5 m", ["1,5", "2.50"], "0,5")
    assert (big["value"], small["value"], data["slug"]) == ("50 mm", "20 mm", "no")


@pytest.mark.parametrize(
    "text",
    [
        "a: b",
        "{{h}} high",
        "null",
        "~",
        "1.10",
        "# no",
        'it\'s "so"',
        "a\n\n  b\n# c",
        "é\x07",
        "a?",
    ],
)
@pytest.mark.parametrize("field", ["title", "statement"])
def test_any_text_is_kept_as_typed(field, text):
    assert data_after(TANK, ("set", f"text-{field}-fr", text))[field]["fr"] == text


def test_a_renaming_leaves_units_alone():
    source = after(
        PUMPED,
        ("set", f"{PIPE}-flow", "16 L/s"),
        ("set", "text-statement-en", "L is {{L}}, [[L/2 + 1[L]/D^2]]"),
        ("set", "data-parameters-list-3-key", "L_1"),
    )
    data = Document(source).data
    assert data["statement"]["en"] == "L is {{L_1}}, [[L_1/2 + 1[L]/D^2]]"
    pipe = data["installation"]["pipes"]["1"]
    assert (pipe["flow"], pipe["length"]) == ("16 L/s", "L_1")


def test_a_renaming_reaches_superscripts_and_french_numbers():
    source = after(
        TANK.replace("find: flow(1)", "formula: sqrt(2*g*h)*pi*D²/4"),
        ("set", "text-statement-fr", "[[1,852*D²]]"),
        ("set", "data-parameters-list-1-key", "d"),
    )
    assert Document(source).data["statement"]["fr"] == "[[1,852*d²]]"
    flow = (2 * 9.81 * 3) ** 0.5 * 3.14159265 * 0.025**2
    assert solver.parse_exercise(source).variant().answers["Q"] == pytest.approx(flow)


def test_a_datum_that_the_installation_reads_by_name_keeps_it():
    oil = TANK.replace("parameters:", "parameters:\n  rho: {label: Density, value: 850 kg/m3}")
    to_other = [Edit(id="data-parameters-list-0-key", value="rho_oil")]
    outcome = apply_edits(oil, to_other, "en")
    assert outcome.source == oil
    assert "still rho" in outcome.refused["data-parameters-list-0-key"][1].en
    formulas_only = after(oil, ("remove", "installation", ""))
    assert "rho_oil:" in apply_edits(formulas_only, to_other, "en").source


@pytest.mark.parametrize("name", ["D", "Q", "sqrt", "2 h", "", "é"])
def test_a_name_that_is_taken_or_malformed_changes_nothing(name):
    outcome = apply_edits(TANK, [Edit(id="data-parameters-list-0-key", value=name)], "en")
    assert outcome.source == TANK
    assert "still h" in outcome.refused["data-parameters-list-0-key"][1].en


def test_a_parameter_takes_a_conventions_name_only_where_no_formula_has_it():
    to_g = [Edit(id="data-parameters-list-0-key", value="g")]
    with_formula = TANK.replace("find: flow(1)", "formula: sqrt(2*g*h)*pi*D^2/4")
    assert apply_edits(with_formula, to_g, "en").source == with_formula
    assert "g" in Document(apply_edits(TANK, to_g, "en").source).data["parameters"]


def test_continuing_the_line_keeps_its_end_and_its_exit():
    source = after(PUMPED, ("add", "installation-pipes-list", "next_pipe"))
    first, second = Document(source).data["installation"]["pipes"].values()
    assert (first["from"], first["to"], second["from"], second["to"]) == ("A", "J", "J", "B")
    assert second["along"] == [{"fitting": "exit", "K": "1"}]
    velocity_head = (0.016 / (3.14159265 * 0.04**2)) ** 2 / 19.62
    head = solver.parse_exercise(source).variant().answers["H_P"]
    assert head == pytest.approx(12 + (0.02 * 80 / 0.08 + 1) * velocity_head)


def test_a_value_becomes_a_datum():
    data = data_after(
        TANK, ("set", f"{PIPE}-diameter", "32,5 mm"), ("declare", f"{PIPE}-diameter", "datum")
    )
    assert data["installation"]["pipes"]["1"]["diameter"] == "D_1"
    assert data["parameters"]["D_1"] == {
        "value": "32,5 mm",
        "label": {"en": "Diameter, pipe 1", "fr": "Diamètre, conduite 1"},
    }


def test_a_range_and_a_list_are_filled_and_emptied():
    card = "data-parameters-list-0"
    emptied = [("set", f"{card}-{key}", "") for key in ("range-0", "range-1", "step")]
    data = data_after(TANK, *emptied, ("set", f"{card}-among", "1,5; 2, 3"))
    assert {key: data["parameters"]["h"].get(key) for key in ("range", "step", "among")} == {
        "range": None, "step": None, "among": ["1,5", "2", "3"]
    }  # fmt: skip


def test_the_regime_follows_the_data():
    source = after(PUMPED, ("ask", "questions", " regime reynolds(1)"))
    exercise = solver.parse_exercise(source)
    assert exercise.variant().answers["regime"] == "turbulent"
    assert exercise.variant(given={"Q": "0.1 L/s"}).answers["regime"] == "laminar"  # Re = 1592


@pytest.mark.slow
def test_every_add_button_adds_one_card():
    source, pressed = PUMPED, set()
    while buttons := [
        (control, value)
        for control in Binder(Document(source).data, "en").controls()
        for value, _ in control.options
        if control.widget == "cards" and value not in pressed
    ]:
        control, value = buttons[0]
        pressed.add(value)
        source = after(source, ("add", control.id, value))
        grown = next(
            c for c in Binder(Document(source).data, "en").controls() if c.id == control.id
        )
        # The first variation needs a second to differ from.
        added = 2 if value == "case" and not control.children else 1
        assert len(grown.children) == len(control.children) + added, value
    assert {"port", "choice", "pair", "mistake", "next_pipe", "law"} <= pressed


def test_a_text_that_the_file_cannot_hold_is_refused():
    with pytest.raises(Refusal, match="200 kB"):
        after(TANK, ("set", "text-statement-en", "long " * 41_000))
