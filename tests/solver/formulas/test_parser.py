import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.formulas.evaluation import evaluate
from solver.formulas.grammar import FormulaError
from solver.formulas.parser import parse_formula
from solver.formulas.tree import Apply, Number, Symbol, walk

a, b, c = Symbol("a"), Symbol("b"), Symbol("c")


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a - b + c", Apply("+", (a, Apply("neg", (b,)), c))),
        ("a*(b*c)", Apply("*", (a, b, c))),
        ("1*a + 0", Apply("+", (Apply("*", (Number(1), a)), Number(0)))),
        ("a < b <= c", Apply("and", (Apply("<", (a, b)), Apply("<=", (b, c))))),
        ("40 [mm]", Number(0.04, "mm")),
        ("-5[°C]", Number(268.15, "degC")),
    ],
)
def test_the_tree_keeps_what_was_written(text, tree):
    assert parse_formula(text) == tree


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-a^2", -4),
        ("a**3**2", 512),
        ("a^-1*6", 3),
        ("12/a/3", 2),
        ("12/a*3", 18),
        ("1 - a - 3", -4),
        ("1 - -a", 3),
        ("3 × a² − 1", 11),
        ("a > 1 or a > 5 and a > 9", 1),
        ("cos(π) + sin(30[deg])", -0.5),
        ("0,5*a", 1),
        ("sqrt(6,25)", 2.5),
        ("min(1,5; a)", 1.5),
        ("min((1,5), a)", 1.5),
        ("min(1, 5)", 1),
        ("max(0.5,3)", 3),
        ("max(0,1.5)", 1.5),
        ("max(1e-3,2)", 2),
        ("if(a<3,10,20)", 10),
        ("if(a < 1,5; 10; 0,25)", 0.25),
    ],
)
def test_precedence_and_commas(text, value):
    assert evaluate(parse_formula(text), {"a": 2}) == pytest.approx(value)


def test_three_figures_after_a_comma_are_decimals_only_in_french():
    assert parse_formula("1,852", "fr") == Number(1.852)
    with pytest.raises(FormulaError, match=r"1\.852 or 1852"):
        parse_formula("1,852")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" ", "empty"),
        ("min(1,5)", "one number or two"),
        ("max(0,5*a, 2)", "one number or two"),
        ("if(a < 0,5, 1, 2)", "one number or two"),
        ("a, b", "outside a function"),
        ("2g", "missing between “2” and “g”"),
        ("a +", "missing after “+”"),
        ("* a", "missing before “*”"),
        ("(a", "never closed"),
        ("a)", "never opened"),
        ("log(a)", "ln or log10"),
        ("sqr(a)", "did you mean sqrt?"),
        ("sqrt(a, b)", "one argument, not 2"),
        ("max(a)", "at least 2 arguments"),
        ("sqrt", "is a function"),
        ("a[m]", "square brackets"),
        ("2[zorks]", "zorks"),
        ("1e999", "too large"),
        ("a.b", "no meaning"),
        ("a+" * 600 + "a", "longer than"),
        ("a+" * 450 + "a", "more than 400"),
        ("(" * 400 + "a" + ")" * 400, "nested"),
        ("a" + "/a" * 100, "nested"),
        ("a" + "^a" * 400, "nested"),
        ("(a<" * 25 + "a" + "<a)" * 25, "more than 400"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(FormulaError) as refusal:
        parse_formula(text)
    assert cause in str(refusal.value)


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from([*"ab12.,; +-*/^()<=²", "[m]", "min(", "if(", " or "])))
def test_any_text_gives_a_tree_or_a_refusal(pieces):
    try:
        tree = parse_formula("".join(pieces))
    except FormulaError as refusal:
        assert refusal.message.en != refusal.message.fr
    else:
        assert all(isinstance(node, Apply | Number | Symbol) for node in walk(tree))


@pytest.mark.parametrize(("sign", "value"), [("+", 780), ("*", 2.0**390)])
def test_the_longest_formula_has_a_value(sign, value):
    assert evaluate(parse_formula(sign.join("a" * 390)), {"a": 2.0}) == value
