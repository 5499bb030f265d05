import pytest

import solver
from solver.exercise.checks import check
from solver.quantities.dimensions import PRESSURE
from tests.solver.writing import SLUGS, bank, exercise, jet, line, pipe, section, tank

GAUGE = ["kPag", "kPa(g)", "kPa-g", "kPa g", "kPa gauge", "kPa (rel.)", "kPa relatifs"]
GAUGE += ["kPa effectif", "kPa manométrique", "kN/m² gauge pressure", "(gauge)"]
ABSOLUTE = ["kPaa", "kPa(a)", "kPa abs", "kPa [abs]", "kPa_abs", "kPa, absolute", "kPa absolus"]
VACUUM = ["kPa vacuum", "kPa vac.", "kPa de vide", "kPa de dépression", "kPa below atmospheric"]


def mark(slug, key, typed, language="en"):
    return bank(slug).variant().mark({key: typed}, language)[key]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("slug", "key", "number", "agreeing", "asked"),
    [
        ("siphon-draining", "p_A", "93.48", ABSOLUTE, ("an absolute", "une pression absolue")),
        ("reducing-bend", "p_2", "127.7", GAUGE, ("a gauge", "une pression relative")),
        ("venturi-manometer", "dp", "1", [], ("a difference", "une différence")),
    ],
)
def test_a_suffix_is_read_or_says_which_is_asked(slug, key, number, agreeing, asked, language):
    wanted = f"asks for {asked[0]}" if language == "en" else f"attend {asked[1]}"
    for suffix in GAUGE + ABSOLUTE:
        found = mark(slug, key, f"{number} {suffix}", language)
        assert found.verdict == ("correct" if suffix in agreeing else "unreadable"), suffix
        assert (wanted in found.message, found.readings) == (suffix not in agreeing, ())


@pytest.mark.parametrize(
    ("slug", "key", "typed", "verdict"),
    [
        ("siphon-draining", "p_A", "13.56 psia", "correct"),
        ("siphon-draining", "p_A", "13.56 psig", "unreadable"),
        ("siphon-draining", "p_A", "-1.138 psig", "unreadable"),
        ("siphon-draining", "p_A", "7.85 kPa vacuum", "unreadable"),
        ("siphon-draining", "p_A", "p_rel = 93.48 kPa", "unreadable"),
        ("siphon-draining", "p_A", "p_A,abs = 93.48 kPa", "correct"),
        *(("siphon-two-reservoirs", "p_M", f"38.54 {words}", "correct") for words in VACUUM),
        ("siphon-two-reservoirs", "p_M", "dépression de 38.54 kPa", "correct"),
        ("siphon-two-reservoirs", "p_M", "-38.54 kPa vacuum", "unreadable"),
        ("siphon-two-reservoirs", "h_M", "3.93 m vacuum", "correct"),
        ("siphon-two-reservoirs", "h_M", "-3.93 mCE relatifs", "correct"),
        ("siphon-two-reservoirs", "h_M", "6.40 m abs", "unreadable"),
        ("siphon-two-reservoirs", "Q", "4.63 L/s abs", "unreadable"),
        ("reducing-bend", "p_2", "127.7 kPa vacuum", "incorrect"),
    ],
)
def test_verdicts(slug, key, typed, verdict):
    assert mark(slug, key, typed).verdict == verdict


@pytest.mark.parametrize("slug", SLUGS)
def test_every_pressure_of_the_bank_has_its_reference(slug):
    values = [*bank(slug).variant().scheme.numeric.values(), *bank(slug).parameters.values()]
    assert all(one.reference for one in values if one.unit.dimension == PRESSURE)


def by_formula(formula, text="How much?", **keys):
    return exercise(
        line(tank("h", pressure="p_A"), jet(0)),
        data={"h": "2 m", "p_A": "20 kPa", "p_x": "150 kPa", "p_y": "15 psia"},
        steps=[
            {"name": "p_1", "find": "pressure(A)"},
            {"name": "p_2", "find": "absolute_pressure(A)"},
        ],
        questions={"p": {"text": text, "formula": formula, **keys}},
    )


@pytest.mark.parametrize(
    ("formula", "reference"),
    [
        ("p_1 + rho*g*h", "gauge"),
        ("p_A/(rho*g)", "gauge"),
        ("p_2 - p_atm", "gauge"),
        ("p_x - p_atm", "gauge"),
        ("min(p_1, p_A)", "gauge"),
        ("p_1 + p_atm", "absolute"),
        ("p_atm - rho*g*h", "absolute"),
        ("rho*g*(p_atm/rho/g + h)", "absolute"),
        ("p_x + p_atm", "absolute"),
        ("p_y + rho*g*h", "absolute"),
        ("-p_1", "vacuum"),
        ("p_atm - p_y", "vacuum"),
        ("p_2 - p_v", "difference"),
        ("rho*g*h", None),
        ("p_x + rho*g*h", None),
        ("p_atm - p_x", None),
        ("p_1 + 101325[Pa]", None),
        ("rho*g*h - p_1", None),
        ("2*p_1", None),
        ("abs(p_1)", None),
    ],
)
def test_a_formula_tells_its_reference_where_it_can(formula, reference):
    assert by_formula(formula).questions["p"].reference == reference


@pytest.mark.parametrize(
    ("keys", "reference"),
    [
        ({"reference": "vacuum"}, "vacuum"),
        ({"unit": "kPa(g)"}, "gauge"),
        ({"text": "What is the absolute pressure?"}, "absolute"),
        ({"text": "Calculer la pression effective en A."}, "gauge"),
        ({"text": "From the gauge pressure at A, find the drop."}, None),
    ],
)
def test_the_author_may_tell(keys, reference):
    assert by_formula("rho*g*h", **keys).questions["p"].reference == reference


@pytest.mark.parametrize(
    ("find", "cause"),
    [("pressure(A)", "makes p a gauge pressure"), ("flow(p1)", "only a pressure")],
)
def test_a_reference_that_cannot_be_is_refused(find, cause):
    installation = {"nodes": {"A": tank("2 m"), "B": jet(0)}, "pipes": {"p1": pipe("A", "B")}}
    question = {"text": "?", "find": find, "reference": "absolute"}
    with pytest.raises(solver.InvalidExercise, match=cause):
        exercise(installation, questions={"p": question})


@pytest.mark.parametrize(("text", "reference"), [("How much?", "gauge"), ("What vacuum?", None)])
def test_a_role_tells_unless_a_vacuum_may_be_meant(text, reference):
    steps = [{"name": "p", "formula": "rho*g*h", "role": "pressure"}]
    loaded = exercise(data={"h": "2 m"}, steps=steps, questions={"p": {"text": text}})
    assert loaded.questions["p"].reference == reference


def test_a_vacuum_that_is_asked_as_positive_keeps_its_sign():
    variant = by_formula("rho*g*h", reference="vacuum").variant()
    verdicts = [variant.mark({"p": f"19.62 kPa {word}"})["p"].verdict for word in ("vacuum", "g")]
    assert verdicts == ["correct", "unreadable"]


def test_with_no_known_reference_nothing_is_guessed_and_the_author_is_told():
    unknown = by_formula("rho*g*h")
    assert unknown.variant().mark({"p": "19.62 kPa gauge"})["p"].verdict == "correct"
    readings = unknown.variant().mark({"p": "19,62 kPa de vide"}, "fr")["p"].readings
    assert [solver.read_quantity(one, "kPa") for one in readings] == [-19.62, 19.62]
    assert any("nothing tells whether p" in one.cause.en for one in check(unknown, 1).warnings)


def test_a_datum_is_held_to_its_reference():
    bend = bank("reducing-bend")
    assert bend.variant(given={"p_1": "1.5 barg"}).given["p_1"] == 150_000
    for name, typed, asked in [("p_1", "30 psia", "a gauge"), ("p_atm", "1 barg", "an absolute")]:
        with pytest.raises(solver.ImpossibleData) as refusal:
            bend.variant(given={name: typed})
        assert f"asks for {asked}" in refusal.value.causes[name].en


@pytest.mark.parametrize(
    ("pressure", "reference"), [("x", "gauge"), ("x - p_atm", "absolute"), ("-x", "vacuum")]
)
def test_the_installation_tells_the_reference_of_a_datum_or_an_unknown(pressure, reference):
    given = exercise(
        line(tank("20 m", pressure=pressure), jet(0)), {"v": "speed(B)"}, data={"x": "50 kPa"}
    )
    sought = exercise(
        line(tank("20 m", pressure=pressure), jet(0), {"x": "kPa"}, speed="19 m/s"), {"y": "x"}
    )
    assert given.parameters["x"].reference == sought.questions["y"].reference == reference


def test_a_manometer_reads_in_heights_of_its_own_liquid():
    assert bank("venturi-manometer").variant(given={"h": "120 mmHg"}).given["h"] == 0.12
    duct = line(section(), jet(0), along=[{"point": "M", "z": 0}])
    duct["readings"] = [{"kind": "pitot", "at": "M", "value": "h", "density": "1000 kg/m3"}]
    in_air = exercise(duct, {"v": "speed(p)"}, data={"h": "20 mm"}, conventions={"rho": "1.2"})
    assert in_air.variant(given={"h": "30 mm of water"}).given["h"] == 0.03
