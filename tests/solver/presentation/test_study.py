from pathlib import Path
from random import Random
from xml.etree import ElementTree

import pytest

import solver
from solver.presentation.display import display
from solver.presentation.study import Study

ROOT = Path(__file__).parents[3] / "exercises"
FILES = sorted([*ROOT.glob("bank/*.yaml"), *ROOT.glob("explore/explorers/*.yaml")])


def study_of(slug, **given):
    return Study.what_if(solver.load_exercise(ROOT / "bank" / f"{slug}.yaml").variant(given=given))


def ends(slider):
    return slider.positions[0], slider.positions[-1]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_any_position_gives_a_cause_or_the_same_figures_at_the_same_size(path):
    exercise, random = solver.load_exercise(path), Random(path.stem)
    study = Study.what_if(exercise.variant())
    if path.parent.name == "explorers":
        study = Study.explorer(exercise, "123")
    for view in study.views:
        shapes = set()
        for count in (0, 1, 1, 2, 2, 3, 4, 20):
            names = random.sample(list(study.sliders), min(count, len(study.sliders)))
            try:
                outcome = study.at({n: random.choice(study.sliders[n].positions) for n in names})
            except solver.ImpossibleData as refusal:
                assert count and all(refusal.causes.values())
                continue
            panes = display(study, outcome, view, random.choice(["en", "fr"])).panes
            shapes.add(
                tuple(
                    (pane.key, ElementTree.fromstring(svg).get("viewBox"))
                    for pane in panes
                    for svg in pane.svgs
                    if pane.key != "schematic"
                )
            )
        assert len(shapes) == 1


def test_an_odd_value_is_a_position_of_its_slider():
    slider = study_of("torricelli-tank", h="3.14159 m").sliders["h"]
    assert 3.14159 in slider.positions
    assert slider.read("3,15") == 3.14159


def test_an_altitude_moves_by_the_installations_height_and_not_by_its_own():
    low, high = ends(study_of("pumped-branches").sliders["H_A"])
    assert 1000 < low < 1090 and 1130 < high < 1220


def test_friction_goes_down_to_none_and_an_efficiency_up_to_one():
    assert ends(study_of("pump-operating-point").sliders["f"]) == (0, 0.04)
    assert ends(study_of("pumping-station").sliders["eta"])[1] == 1


def test_water_stays_liquid():
    assert ends(study_of("npsh-margin").sliders["T"]) == (0, 100)


@pytest.mark.parametrize(
    ("slug", "crest"), [("siphon-sizing", "z_B"), ("siphon-two-reservoirs", "h")]
)
def test_a_crest_can_be_raised_until_it_boils(slug, crest):
    study = study_of(slug)
    assert not study.at({}).broken
    assert study.at({crest: study.sliders[crest].positions[-1]}).broken
    with pytest.raises(solver.ImpossibleData, match="cavitate"):  # the exercise still refuses it
        study.exercise.variant(given={crest: "11 m"})
