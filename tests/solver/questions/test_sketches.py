"""Marking a sketch of the grade lines."""

from contextlib import suppress
from functools import cache
from itertools import pairwise
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solver
from solver.grade_lines.traces import trace_along
from solver.marking.reasoning_mistakes import REASONING_MISTAKES
from solver.presentation import pages
from solver.questions.sketch.rules import RULES
from tests.sketching import FAIR, KEY, fair_sketch, shown_heights, text_of
from tests.solver.networks import random_line
from tests.solver.writing import (
    BANK,
    SLUGS,
    bank,
    exercise,
    jet,
    junction,
    line,
    pipe,
    section,
    tank,
)

TICK = {KEY: {"grade_lines": True}}


@cache
def ticked(slug, options=""):
    """A bank exercise with one more question."""
    source = (BANK / f"{slug}.yaml").read_text(encoding="utf-8")
    tick = f"\nquestions:\n  ticked: {{grade_lines: true{options}}}\n"
    return solver.parse_exercise(source.replace("\nquestions:\n", tick))


def mark(variant, energy, hydraulic, key=KEY, language="en"):
    return variant.mark({key: text_of(energy, hydraulic)}, language)[key]


def board_of(variant, key=KEY):
    return variant.exercise.questions[key].key_for(variant).board


def refusal(*args, **kwargs):
    with pytest.raises(solver.InvalidExercise) as refused:
        exercise(*args, **kwargs)
    return str(refused.value)


@pytest.mark.parametrize("slug", FAIR)
def test_a_fair_sketch_that_is_not_to_scale_is_right_for_every_draw(slug):
    for seed in (None, *range(25)):
        variant = bank(slug).variant(seed=seed)
        marked = mark(variant, *fair_sketch(variant))
        assert (marked.verdict, marked.credit) == ("correct", 1), (variant, marked.message)


def altered(slug, energy=(), hydraulic=(), both=()):
    """The mark of a fair sketch, with some of its points moved by so much."""
    variant = bank(slug).variant()
    lines = fair_sketch(variant)
    for heights, moves in zip(lines, (energy, hydraulic), strict=True):
        for letter, move in (*dict(moves).items(), *dict(both).items()):
            heights[ord(letter) - ord("a")] += move
    return mark(variant, *lines)


@pytest.mark.parametrize(
    ("slug", "moves", "broken", "words"),
    [
        ("pipes-in-series", {"both": {"a": 3}}, ["surface"], "on its surface (at a)"),
        ("pipes-in-series", {"both": {"b": 3}}, ["fitting"], "down there (between a and b)"),
        ("pipes-in-series", {"both": {"b": 6}}, ["rise", "fitting"], "cannot rise without a pump"),
        ("pipes-in-series", {"hydraulic": {"b": 4}}, ["same_gap"], "(between b and c)"),
        ("pipes-in-series", {"hydraulic": {"b": 3, "c": 3}}, ["recovery"], "must rise"),
        ("pipes-in-series", {"hydraulic": {"b": 4, "c": 4}}, ["widening", "recovery"], "shrink"),
        ("pipes-in-series", {"both": {"e": 2}}, ["exit"], "own level (at e)"),
        ("pump-operating-point", {"both": {"d": -5}}, ["friction"], "(between d and e)"),
        ("pump-operating-point", {"both": {"e": 3}}, ["jet"], "on its axis (at e)"),
        ("pump-operating-point", {"both": {"b": -3}}, ["no_loss"], "(between a and b)"),
        ("sudden-expansion", {"hydraulic": dict.fromkeys("cd", -5)}, ["recovery"], "b and c"),
        ("vertical-contraction", {"hydraulic": {"c": 6, "d": 6}}, ["narrowing"], "must widen"),
        ("vertical-contraction", {"hydraulic": {"a": 5, "b": 5}}, ["order"], "(at a and b)"),
        ("vertical-contraction", {"both": dict.fromkeys("abcd", -8)}, ["pressure"], "above the"),
        ("pressurised-tank", {"hydraulic": {"a": -5}}, ["closed_tank"], "are one"),
    ],
)
def test_a_broken_rule_is_named_with_its_place_and_costs_part_of_the_credit(
    slug, moves, broken, words
):
    marked = altered(slug, **moves)
    assert marked.mistakes == tuple(f"lines_{rule}" for rule in broken)
    assert marked.verdict == "partial"
    assert 0.4 <= marked.credit < 1
    assert words in marked.message
    assert len(marked.message.splitlines()) == len(broken)


def test_a_pump_must_raise_the_energy_line_and_a_turbine_lower_it():
    assert "lines_pump" in altered("pump-operating-point", both={"d": -33}).mistakes
    along = [{"turbine": "T", "head": "8 m"}]
    variant = exercise(line(tank("10 m"), jet(0), along=along), questions=TICK).variant()
    dam, *_, axis = shown_heights(variant)
    right = mark(variant, [dam] * 3 + [axis + 3] * 2, [dam, dam - 3, dam - 3, axis, axis])
    assert right.verdict == "correct"
    assert mark(variant, [dam] * 5, [dam] + [axis] * 4).mistakes == ("lines_turbine",)


def test_a_suction_is_asked_for_only_where_it_can_be_told_with_no_calculation():
    above_the_sump = altered("npsh-margin", both={"e": 32})
    assert above_the_sump.message.endswith("must pass under the pipe (at e).")
    # Just past the strainer the pipe is under the surface, and the sign depends on the data.
    variant = bank("npsh-margin").variant()
    sump, axis, *_ = shown_heights(variant)
    for start in (axis + 4, axis - 3):
        energy = [sump, *range(start, start - 4, -1)]
        assert mark(variant, energy, [sump, *(e - 2 for e in energy[1:])]).verdict == "correct"


def test_the_credit_is_the_share_of_the_rules_kept():
    # Surface, friction, fittings, widening, recovery and exit earn. The other rules only cost.
    assert altered("pipes-in-series", both={"a": 3}).credit == round(5 / 6, 2)
    assert altered("pipes-in-series", hydraulic={"b": 4}).credit == round(5 / 6, 2)


@pytest.mark.parametrize(("move", "verdict"), [(1, "correct"), (-1, "correct"), (2, "partial")])
def test_a_hand_may_miss_a_level_by_one_graduation(move, verdict):
    assert altered("pump-operating-point", both={"e": move}).verdict == verdict


@pytest.mark.parametrize(
    ("slug", "text", "rule"),
    [
        ("vertical-contraction", "40/38 41/39 40/32 41/33", "lines_rise"),
        ("pump-operating-point", "16/16 17/14 12/9 40/37 35/32", "lines_rise"),
        ("vertical-contraction", "40/38 39/37 36/28 36/28", "lines_no_loss"),
    ],
)
def test_one_graduation_is_a_change_of_the_energy_line(slug, text, rule):
    marked = bank(slug).variant().mark({KEY: text})[KEY]
    assert marked.mistakes == (rule,)
    assert marked.credit < 1


@pytest.mark.parametrize(
    ("slug", "text"),
    [
        ("npsh-margin", "22/22 18/20 15/17 14/16 12/14"),
        ("pressurised-tank", "45/45 45/45 45/45 45/45 45/32"),
    ],
)
def test_lines_swapped_or_merged_over_most_of_the_pipe_earn_little(slug, text):
    marked = bank(slug).variant().mark({KEY: text})[KEY]
    assert "lines_order" in marked.mistakes
    assert marked.credit <= 0.2


def test_the_gap_comes_back_after_a_throat():
    variant = ticked("venturi-manometer").variant()
    marked = mark(variant, [40, 40] + [37] * 5, [37, 37, 25, 25, 25, 30, 30], "ticked")
    assert marked.mistakes == ("lines_same_gap",)
    assert "b and f" in marked.message


def test_the_bank_asks_no_sketch_where_a_discharge_coefficient_hides_the_losses():
    sketched = {slug for slug in SLUGS if KEY in bank(slug).questions}
    assert sketched == set(FAIR)
    assert not [slug for slug in sketched if "Cd:" in bank(slug).source]


def test_an_exit_whose_loss_is_neglected_may_be_drawn_either_way():
    variant = ticked("laminar-oil-line").variant()
    high, *_, low = shown_heights(variant, "ticked")
    for end in (low, low + 3):
        marked = mark(variant, [high, high, end, low], [high, high - 3, end - 3, low], "ticked")
        assert marked.verdict == "correct"


@pytest.mark.parametrize("slug", FAIR)
def test_level_or_straight_lines_earn_nothing(slug):
    variant = bank(slug).variant()
    count, top = len(board_of(variant).posts), board_of(variant).top
    for start in range(0, top + 1, 2):
        for gap, slope in ((0, 0), (3, 0), (0, -2), (4, -3), (3, 2)):
            energy = [start + slope * rank for rank in range(count)]
            if min(energy) - gap >= 0 and max(energy) <= top:
                marked = mark(variant, energy, [height - gap for height in energy])
                assert (marked.verdict, marked.credit) == ("incorrect", 0)


@pytest.mark.parametrize("slug", FAIR)
def test_scribbles_earn_next_to_nothing(slug):
    variant, random = bank(slug).variant(), Random(slug)
    board = board_of(variant)
    credits = [
        mark(variant, *([random.randint(0, board.top) for _ in board.posts] for _ in "eh")).credit
        for _ in range(200)
    ]
    assert max(credits) < 1
    assert sum(credits) / len(credits) < 0.05


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "Place both lines at every station"),
        ("9/9 9/ 9/9 /9", "Energy line: no point at d.\nHydraulic line: no point at b."),
        ("9/9 x/9 9/9 9/999", "whole number from 0 to 48 at b"),
        ("9/9 9/9 9/9 -1/2,5", "whole number"),
        ("9/9 9/9", "these 4 stations"),
        ("9/9/9 9/9 9/9 9/9", "these 4 stations"),
    ],
)
def test_an_unfinished_or_senseless_sketch_is_unreadable(text, words):
    marked = bank("vertical-contraction").variant().mark({KEY: text})[KEY]
    assert (marked.verdict, marked.credit, marked.findings) == ("unreadable", 0, ())
    assert words in marked.message


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.text(max_size=40) | st.text("0123/ ²٣,.<", max_size=40))
def test_any_text_is_marked_and_shown_again(text):
    variant = bank("vertical-contraction").variant()
    marks = variant.mark({KEY: text})
    assert marks[KEY].verdict != "correct"
    assert len(pages.fields(variant, "en")[-1].presenter.aid(text).rows) == 4


def test_every_rule_has_a_name_and_a_part_of_the_formula_sheet():
    anchors = {anchor for anchor, _, _ in pages.formula_sheet("en")}
    names = {pages.mistake_name(bank("npsh-margin"), rule, "fr") for rule in RULES}
    assert len(names) == len(RULES)
    assert {REASONING_MISTAKES[key].topic for key in RULES} <= anchors


NO_PIPEWORK = ("pitot-tube", "aircraft-pitot", "v-notch-weir", "sluice-gate", "channel-hump")
# These drills state no section, or have nothing that bends a line.
NO_PIPEWORK += tuple(
    f"drill-{name}"
    for name in (
        *("cavitation", "gauge-absolute", "local-losses", "manometer", "power"),
        *("pressure-head", "reynolds", "torricelli", "units", "weir"),
    )
)


@pytest.mark.parametrize("slug", [slug for slug in SLUGS if slug not in NO_PIPEWORK])
@pytest.mark.slow
def test_the_tick_works_on_every_installation_of_the_bank(slug):
    for case in bank(slug).cases:
        with_tick = ticked(slug, f", case: {case}" if case else "")
        for seed in (None, 0, 1, 2):
            variant = with_tick.variant(seed=seed)
            with_tick.questions["ticked"].verify(variant)
            marks = variant.mark({"ticked": variant.answers["ticked"]})
            assert marks["ticked"].verdict == "correct"
            assert len(board_of(variant, "ticked").posts) <= 10


def test_it_is_refused_where_there_is_nothing_to_draw():
    with pytest.raises(solver.InvalidExercise, match="nothing to draw"):
        ticked("pitot-tube")


def ways(heights):
    return [(after - before > 1e-7) - (after - before < -1e-7) for before, after in heights]


@pytest.mark.parametrize("seed", range(80))
@pytest.mark.slow
def test_on_any_line_the_key_goes_up_and_down_as_the_solved_heads_do(seed):
    installation, data = random_line(seed)
    variant = exercise(installation, data=data, questions=TICK).variant()
    flow, answer = variant.flows[""], variant.answers[KEY]
    assert variant.mark({KEY: answer})[KEY].verdict == "correct"
    assert len(answer) <= 1000
    drawn = {
        place: int(pair.split("/")[0])
        for post, pair in zip(board_of(variant).posts, answer.split(), strict=True)
        for place in post.places
        if not place.startswith("J")  # a junction has a station on each side
    }
    order = [s.place for s in trace_along(flow, flow.pipes).stations if s.place in drawn]
    steps = [pair for pair in pairwise(order) if pair[0] != "M0"]  # a machine may follow M0
    true = ways((flow.heads[a], flow.heads[b]) for a, b in steps)
    assert ways((drawn[a], drawn[b]) for a, b in steps) == true


@pytest.mark.parametrize("slug", FAIR)
def test_own_numbers_far_from_the_ranges_have_their_own_right_sketch(slug):
    random, nominal, tried = Random(slug), bank(slug).variant(), 0
    for _ in range(60):
        numbers = {
            n: f"{nominal.numbers[n] * 4 ** random.uniform(-1, 1):.3g}" for n in nominal.given
        }
        with suppress(solver.ImpossibleData):
            variant = bank(slug).variant(given=numbers)
            bank(slug).questions[KEY].verify(variant)
            assert variant.mark({KEY: variant.answers[KEY]})[KEY].verdict == "correct"
            tried += 1
    assert tried >= 5


@pytest.mark.parametrize("slug", FAIR)
def test_the_board_is_the_same_whatever_the_answers(slug):
    variants = [bank(slug).variant(seed=seed) for seed in range(20)]
    assert len({str(variant.answers) for variant in variants}) > 15
    shown = {pages.fields(variant, "en")[-1].presenter.aid("").svg_html for variant in variants}
    assert len(shown) == 1
    assert shown.pop().count('d=""') == 2


def test_stations_keep_their_meaning_since_answers_are_stored_by_them():
    board = board_of(ticked("pumping-station").variant(), "ticked")
    assert [(post.title("en"), post.surface or post.axis) for post in board.posts] == [
        ("1, reservoir", 17),
        ("strainer, downstream", 11),
        ("valve, upstream", 29),
        ("valve, downstream", 29),
        ("pump P, upstream", 29),
        ("pump P, downstream", 29),
        ("check valve, upstream", 29),
        ("check valve, downstream", 29),
        ("2, free jet", 41),
    ]
    assert board.spans[-1].label("en") == "3 fittings"


def test_the_board_does_not_tell_which_way_a_reversible_pipe_flows():
    filling, emptying = (
        ticked("three-reservoirs").variant(given={"z_B": level}) for level in ("62 m", "99 m")
    )
    assert filling.answers["middle"] != emptying.answers["middle"]
    assert board_of(filling, "ticked") == board_of(emptying, "ticked")
    with pytest.raises(solver.InvalidExercise, match="reversible"):
        ticked("three-reservoirs", ", through: 2")


@pytest.mark.parametrize(("options", "end"), [("", "B"), (", through: 3", "C")])
def test_through_chooses_a_branch(options, end):
    assert board_of(ticked("pumped-branches", options).variant(), "ticked").posts[-1].places == (
        end,
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"through": "q"}, "no pipe named q"),
        ({"case": "real"}, "no cases"),
        ({"find": "flow(p)", "unit": "L/s"}, "put find, unit in another"),
    ],
)
def test_a_faulty_question_is_refused_with_its_cause(options, words):
    questions = {KEY: TICK[KEY] | options}
    assert words in refusal(line(tank("2 m"), jet(0)), questions=questions)


def test_it_needs_an_installation_and_one_that_is_not_too_long():
    assert "only for an installation" in refusal(questions=TICK)
    nodes = {"N0": tank("9 m"), **{f"N{n}": junction() for n in range(1, 14)}, "N14": jet(0)}
    pipes = {f"p{n}": pipe(f"N{n}", f"N{n + 1}", length="9 m", f=0.02) for n in range(14)}
    assert "29 stations" in refusal({"nodes": nodes, "pipes": pipes}, questions=TICK)


def test_through_means_nothing_to_another_question():
    questions = {"Q": {"text": "Q", "find": "flow(p)", "through": "p"}}
    assert "grade_lines" in refusal(
        line(tank("2 m"), section(0), flow="1 L/s"), questions=questions
    )


def test_the_correction_lays_the_true_lines_over_the_students():
    variant = bank("pipes-in-series").variant()
    marks = {KEY: altered("pipes-in-series", both={"a": 3})}
    blocks = {
        bool(given): next(b for b in pages.correction(variant, "en", given) if b.question == KEY)
        for given in (marks, {})
    }
    html = blocks[True].text_html
    assert html.index('data-own="energy"') < html.index('data-line="energy"')
    assert " style=" not in html
    assert "data-own" not in blocks[False].text_html
    surface = shown_heights(variant)[0]
    assert blocks[True].table.rows[0] == ("a", *map(str, [surface] * 2 + [surface + 3] * 2))
    assert "on its surface (at a)" in blocks[True].mistakes_html[0]


def test_a_question_with_no_text_asks_for_a_sketch():
    assert ticked("water-tower").questions["ticked"].text.en.startswith("Sketch the energy line")
