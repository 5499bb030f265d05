from html.parser import HTMLParser

import pytest

from solver.formulas.grammar import FormulaError
from solver.formulas.mathml import Typesetter
from solver.formulas.richtext import check_text, plain_text, render_text

VALUES = {"Q": "4,63 L/s", "D_2": "<b>*a*</b>"}


def render(source, **options):
    return render_text(source, Typesetter("fr"), VALUES, **options)


def tags_in(html):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(html)
    return found


@pytest.mark.parametrize(
    ("source", "part"),
    [
        ("**{{ Q }}**", "<p><strong>4,63 L/s</strong></p>"),
        ("{{D_2}}", "&lt;b&gt;*a*&lt;/b&gt;"),
        ("[[a*b*0.5[m]]]", "<mn>0,5</mn>"),
        ("$Q = {{Q}}$", "<mtext>4,63 L/s</mtext>"),
        ("$4{,}63^2$", "<msup><mn>4,63</mn><mn>2</mn></msup>"),
        (r"$\mathrm{m}$", '<mi mathvariant="normal">m</mi>'),
        (r"$\Delta p$", "<mtext>Δ</mtext><mi>p</mi>"),
        (r"$d\,\mathrm{d}h$", "<mtext>d</mtext>"),
        ("$d$", "<mi>d</mi>"),
        (r"$\bar v$", '<mo stretchy="false">¯</mo>'),
        ("$50% x$", "<mi>x</mi>"),
        (r"$\cancel{v}$", 'class="struck"'),
        ("$$\na\n+ b\n$$", "<mo>+</mo><mi>b</mi>"),
        ("from $5 to $6", "from $5 to $6"),
        (r"\$a\$ `{{Q}}`", "$a$ <code>{{Q}}</code>"),
        ("# Title", "<h3>Title</h3>"),
        ("[a](https://example.org/) ![{{Q}}](b.png)", '<img src="b.png" alt="4,63 L/s">'),
        ("{{zork}} [[a +]] $x^$", "{{zork}} [[a +]] $x^$"),
    ],
)
def test_rendering(source, part):
    assert part in render(source)


def test_aligned_equations_are_a_table():
    html = render(r"$$\begin{aligned} a &= b \\ c &= d \end{aligned}$$")
    assert [tag for tag, _ in tags_in(html)].count("mtr") == 2
    assert "&amp;" not in html


def test_each_rendering_has_its_own_values():
    rendered = [render_text("${{Q}}$ {{Q}}", Typesetter("en"), {"Q": q}) for q in ("77", "88")]
    assert [html.count("88") for html in rendered] == [0, 2]


@pytest.mark.parametrize(
    "source",
    [
        "<script>x</script><img src=x onerror=y>",
        r"$\text{<script>x</script>}$ $\text{&lt;img src=x&gt;}$",
        r"$\href{javascript:x}{y}$ $\style{color:red}{y}$",
        "${{D_2}}$",
        "[a](javascript:x) [a](JaVa&#115;cript:x) [a](data:text/html,x)",
        r"![a](https://example.org/a.png) ![a](//example.org/a.png)",
        "| a |\n|:-:|\n| b |",
    ],
)
def test_a_teachers_text_runs_and_fetches_nothing(source):
    for tag, attributes in tags_in(render(source)):
        assert tag not in ("script", "img", "a", "b")
        assert not {"href", "src", "style", "onerror"} & set(attributes)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{D2}}", "did you mean D_2?"),
        ("$x = {{zork}}$", "no quantity named zork"),
        ("- [[a +]]", "in [[a +]], something is missing"),
        ("[[a + b", "[[ is opened but never closed"),
        (r"$\frac{a}{b$", "braces"),
        (r"$\frac{a}$", "lacks an argument"),
        (r"$\left( a$", "closing part"),
        (r"$\zork$", r"\zork is not supported"),
        (r"$\newcommand{\a}{\a\a}\a$", r"\newcommand is not supported"),
        ("$" + "{" * 99 + "a^b" + "}" * 99 + "$", "too deeply nested"),
    ],
)
def test_checking_names_the_cause(source, cause):
    with pytest.raises(FormulaError) as refusal:
        check_text(source, VALUES)
    assert cause in str(refusal.value)


def test_sound_text_passes_and_has_a_plain_form():
    source = "# Flow\n\n*Find* [[v_9]],\nif $Q = {{Q}}$.\n\n- one\n- two"
    check_text(source, VALUES)
    assert plain_text(source, VALUES) == "Flow Find v_9, if Q=4,63 L/s. one two"


def test_each_value_lands_in_its_own_place():
    source = "\0&#0; {{Q}} ![at {{D_2}}](a.png) ![{{Q}}](https://example.org/b.png) {{other}}"
    assert render(source, inline=True) == (
        '\ufffd\ufffd 4,63 L/s <img src="a.png" alt="at &lt;b&gt;*a*&lt;/b&gt;"> 4,63 L/s {{other}}'
    )
