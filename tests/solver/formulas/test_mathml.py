import math
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver.formulas.evaluation import Undefined, evaluate
from solver.formulas.mathml import Typesetter
from solver.formulas.parser import parse_formula
from solver.formulas.tree import Apply, Number, Symbol, Tagged

ENGLISH, FRENCH = Typesetter("en"), Typesetter("fr")
SHAPES = {
    "mfrac": "[{}|{}]",
    "msup": "{}^[{}]",
    "msub": "{}_[{}]",
    "msubsup": "{}_[{}]^[{}]",
}


def pieces(mathml):
    return list(fromstring(f"<line>{mathml}</line>"))


def seen(node):
    parts = [seen(child) for child in node]
    if node.tag in SHAPES:
        return SHAPES[node.tag].format(*parts)
    text = (node.text or "").replace("\u2062", "") + "".join(parts)
    return f"√[{text}]" if node.tag == "msqrt" else text


def shown(mathml):
    return " ".join(seen(piece) for piece in pieces(mathml))


@pytest.mark.parametrize(
    ("formula", "look"),
    [
        ("sqrt(2*g*h)", "√[2gh]"),
        ("v_1^2/(2*g)", "[v_[1]^[2]|2g]"),
        ("f*L/D*v^2/(2*g)", "[fL|D][v^[2]|2g]"),
        ("a/b/c", "[a|bc]"),
        ("a - (b - c) - b*c", "a−(b−c)−bc"),
        ("(a*b)^2*(a/b)^(1/5)", "(ab)^[2]([a|b])^[1/5]"),
        ("h*2", "h×2"),
        ("2*(1/2)", "2×[1|2]"),
        ("cos(theta)*v", "cosθ×v"),
        ("0.3[m]*g", "0.3m×g"),
        ("1e-6[m2/s]", "1×10^[−6]m^[2]/s"),
        ("0 < a <= b", "0<a≤b"),
        ("if(a < 1, b, if(a < 2, c, 0))", "{bifa<1cifa<20otherwise"),
    ],
)
def test_a_formula_looks_as_in_a_textbook(formula, look):
    assert shown(ENGLISH.inline(parse_formula(formula))) == look


def test_a_line_is_cut_before_each_top_level_sign():
    assert shown(ENGLISH.line(parse_formula("a + b = -c - (a + b)"))) == "a +b =−c −(a+b)"


def test_numbers_replace_the_names_that_have_one():
    values = {"a": -3.2, "b": 1.23456e-6, "theta": "30°"}
    line = FRENCH.line(parse_formula("a - a*b^2*x*cos(theta)"), values, continued=True)
    assert shown(line) == "=−3,2 −(−3,2)×(1,235×10^[−6])^[2]×x×cos30°"


def test_terms_are_struck_whatever_their_tag_or_sign():
    a, b, c = map(Symbol, "abc")
    line = ENGLISH.line(Tagged("head", a) + b - c + a * b, struck=[a, Tagged("loss", c)])
    struck = [node for piece in pieces(line) for node in piece.iterfind(".//*[@class='struck']")]
    assert [seen(node) for node in struck] == ["a", "c"]


def test_a_result_uses_the_courses_symbol_and_upright_units():
    result = Typesetter("fr", {"f": "lambda_1"}).result("f", "0,5\u00a0m³/s", "2\u00a0%")
    assert shown(result) == "λ_[1] =0,5m^[3]/s =2%"
    assert "<mtext>m</mtext>" in result


def test_symbols_and_values_stay_text():
    typesetter = Typesetter("en", {"a": "<b>_<i>"})
    line = typesetter.line(parse_formula("a*b*c"), {"b": "<script>", "c": "2 <u>"})
    assert shown(line) == "<b>_[<i>]×(<script>)×2<u>"


def as_python(node):
    """Read the picture as a person would: only a bar or a raised position groups by itself."""
    parts = [as_python(child) for child in node]
    shapes = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})"}
    if node.tag == "msup" and node[0].tag in ("mfrac", "msup"):
        return "ambiguous"
    if node.tag in shapes:
        return shapes[node.tag].format(*parts)
    return (node.text or "").translate(str.maketrans("−×\u2062", "-**", "\u202f")) + "".join(parts)


def applied(children):
    pairs = st.tuples(children, children)
    return st.one_of(
        st.builds(Apply, st.sampled_from(["+", "*", "/", "^"]), pairs),
        st.builds(Apply, st.sampled_from(["neg", "sqrt"]), st.tuples(children)),
        st.builds(Tagged, st.just("tag"), children),
    )


VALUES = {"a": 1.5, "b": -2.0, "c": 2e-5}
LEAVES = st.sampled_from([*map(Symbol, VALUES), Number(2.0), Number(-3.0), Number(-1.0)])


@settings(derandomize=True, deadline=None, max_examples=400)
@given(st.recursive(LEAVES, applied, max_leaves=8), st.sampled_from([None, VALUES]))
def test_what_is_shown_has_the_formulas_value(expr, values):
    try:
        expected = evaluate(expr, VALUES)
    except Undefined:
        assume(False)
    source = "".join(as_python(piece) for piece in pieces(ENGLISH.line(expr, values)))
    assert eval(source, {"sqrt": math.sqrt, **VALUES}) == pytest.approx(expected, rel=1e-6)


def test_one_formula_follows_each_courses_symbols_and_language():
    formula = parse_formula("0.5*f")
    courses = {"0.5f": ENGLISH, "0,5f": FRENCH, "0,5λ": Typesetter("fr", {"f": "lambda"})}
    for look, course in courses.items():
        for mathml in (course.inline(formula), course.line(formula)):
            assert seen(pieces(mathml)[0]) == look
