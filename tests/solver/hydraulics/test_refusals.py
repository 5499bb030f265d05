"""An installation with no one answer is refused, with the cause."""

import pytest

from solver import InvalidExercise
from tests.solver.writing import exercise, jet, junction, line, pipe, section, tank

ROUGH = {"length": "100 m", "f": 0.02}
HUMPED = [{"pump": "P", "curve": ["20 m", "-400 s/m2", "10000 s2/m5"]}]
RULE = [{"below": 2000, "law": "laminar"}, {"law": "blasius"}]
MANY = {
    "nodes": {"A": tank("5 m"), "B": tank(0)},
    "pipes": {f"p{n}": pipe("A", "B", **ROUGH) for n in range(51)},
}
FACING = {
    "nodes": {"A": tank("5 m"), "J": junction(), "B": tank(0)},
    "pipes": {"p": pipe("A", "J", **ROUGH), "q": pipe("B", "J", **ROUGH)},
}
LEVEL = line(section(), section()) | {
    "readings": [{"kind": "piezometers", "at": ["A", "B"], "value": "1 m"}]
}


@pytest.mark.parametrize(
    ("installation", "english", "french"),
    [
        (
            line(tank("z"), jet(0), {"z": "m"}),
            "Too few givens: nothing fixes z and the flow in pipe p",
            "Il manque des données",
        ),
        (line(tank("5 m"), jet(0), flow="3 L/s"), "Too many givens", "trop de données"),
        (line(tank("5 m"), tank(0)), "add its friction or its exit loss", "ajoutez son frottement"),
        (LEVEL, "no value of the flow in pipe p", "aucune valeur"),
        (
            line(tank("5 m"), jet("6 m")),
            "the outlet is above the head that reaches it",
            "Rien ne sort en B",
        ),
        (line(tank("5 m"), jet("5 m")), "Nothing flows out at B", "Rien ne sort en B"),
        (
            line(tank(0), tank("5 m"), **ROUGH),
            "would not flow from A to B",
            "ne s’écoulerait pas de A vers B",
        ),
        (
            line(tank("1 m"), jet(0), {"L": "m"}, length="L", f=0.02, speed="9 m/s"),
            "A length cannot be negative",
            "Une longueur ne peut pas",
        ),
        (
            line(tank(0), tank("22 m"), along=HUMPED),
            "several solutions: the flow in pipe p can be 0.005858\u00a0m³/s or 0.03414\u00a0m³/s",
            "plusieurs solutions",
        ),
        (
            line(tank(0), tank("23.99 m"), along=HUMPED),
            "can be 0.019\u00a0m³/s or 0.021\u00a0m³/s",
            "plusieurs solutions",
        ),
        (line(tank(0), tank("25 m"), along=HUMPED), "with any pump, is too low", "pompe comprise"),
        (
            line(tank("0.0008 m"), tank(0), length="100 m", friction=RULE),
            "jump between two friction laws",
            "saut entre deux lois",
        ),
        (
            line(tank("60 m"), jet(0), along=[{"pump": "P", "curve": ["5 m", 0, "900 s2/m5"]}]),
            "beyond the end of the curve",
            "fin de la courbe",
        ),
        (
            line(tank("5 m"), jet(0), along=[{"point": "M", "z": "12 m"}]),
            "would cavitate at M",
            "caviterait en M",
        ),
        (line(tank("5 m"), jet(0), roughness="1 mm"), "needs a length", "doit avoir une longueur"),
        (
            line(tank("5 m"), jet(0), length="3 m", friction="colebrook"),
            "needs the pipe’s roughness",
            "demande la rugosité",
        ),
        (MANY, "51 pipes, and at most 50", "51 conduites"),
        (FACING, "make one end there and the other start there", "l’une doit y arriver"),
        (line(tank("5 m"), jet(0), length="3 m"), "say how it loses head", "indiquez sa loi"),
        (
            line(tank("5 m"), jet(0), along=[{"fitting": "expansion"}]),
            "takes its loss from two sections",
            "deux sections",
        ),
        (
            line(tank("5 m"), jet(0), along=[{"point": "M", "z": 0}], **ROUGH),
            "needs its distance",
            "sa distance",
        ),
        (line(jet(0), tank("5 m")), "cannot start from the free outlet A", "sortie libre A"),
    ],
)
def test_the_cause_is_named(installation, english, french):
    with pytest.raises(InvalidExercise) as refusal:
        exercise(installation, {"Q": "flow(p)"})
    assert english in refusal.value.message("en")
    assert french in refusal.value.message("fr")


def test_a_pressure_cannot_be_asked_where_only_differences_are_known():
    with pytest.raises(InvalidExercise, match=r"only differences of pressure are .* is \{kind: "):
        exercise(line(section(), section(), speed="1 m/s", **ROUGH), {"p": "pressure(B)"})


def test_cavitation_may_be_noted_instead():
    installation = line(tank("5 m"), jet(0), along=[{"point": "M", "z": "12 m"}]) | {
        "cavitation": "note"
    }
    (warning,) = exercise(installation, {"Q": "flow(p)"}).variant().warnings
    assert "would cavitate at M" in warning("en")


def test_an_impossible_unknown_is_given_in_its_own_unit():
    # A fall of 1 m, less the jet's 1.322 m of velocity head: L = −(0.322/1.322)·D/f.
    sizes = {"diameter": "50 mm", "length": "L", "f": 0.02, "flow": "10 L/s"}
    with pytest.raises(InvalidExercise, match=r"L = −60\.9\d?\scm\."):
        exercise(line(tank("1 m"), jet(0), unknowns={"L": "cm"}, **sizes), {"L": "L"})
