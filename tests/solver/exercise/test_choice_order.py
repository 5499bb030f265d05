import pytest

from solver.presentation import pages
from tests.solver.writing import bank, exercise, jet, line, tank


def shuffles(texts, **keys):
    choices = {f"c{n}": {"text": text, "right": n == 0} for n, text in enumerate(texts.split("; "))}
    questions = {"pick": {"text": "Which?", "choices": choices, **keys}}
    variant = exercise(line(tank("2 m"), jet(0)), questions=questions).variant()
    return pages.fields(variant, "en")[0].shuffles


@pytest.mark.parametrize(
    "texts",
    [
        "Yes; No",
        "Oui, car la pression y est trop faible; Non, car la vitesse y est bien trop grande",
        "It rises; It stays the same; It falls",
        "Elle augmente; Elle ne change pas; Elle diminue",
        "Laminaire; Transitoire; Turbulent",
        "Point A; Point B",
        "Just after the entrance; At the crest; Just before the exit",
        "2 m; 4 m; About 8 m",
        "Friction; Gravity; None of these",
        "Le frottement; La pesanteur; Les deux",
    ],
)
def test_a_natural_order_is_kept(texts):
    assert not shuffles(texts)
    assert shuffles(texts, shuffle=True)


@pytest.mark.parametrize(
    "texts",
    [
        "The flow rate; The speed; The head loss",
        "En série; En parallèle",
        "No energy is lost in the pipe; No water is lost in the pipe",
        "It stops, and so its pressure rises a lot; It speeds up, and so its pressure falls",
    ],
)
def test_other_choices_may_be_shuffled(texts):
    assert shuffles(texts)
    assert not shuffles(texts, shuffle=False)


@pytest.mark.parametrize(
    ("slug", "shuffled"),
    [("water-tower", []), ("siphon-two-reservoirs", []), ("two-pumps", ["better"])],
)
def test_only_choices_without_an_order_shuffle_in_the_bank(slug, shuffled):
    assert [one.key for one in pages.fields(bank(slug).variant(), "fr") if one.shuffles] == shuffled
