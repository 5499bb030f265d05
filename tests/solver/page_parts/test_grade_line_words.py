import pytest

from solver.presentation import pages
from tests.solver.writing import bank


@pytest.mark.parametrize(
    ("slug", "expected"),
    [
        # 17.3 of the 21.5 velocity heads of 0.1267 m that are lost, and 10 at the strainer.
        ("water-tower", ["rises by 37.8 m at the pump", "80 %", "1.27 m (strainer)"]),
        # 12 of 14.1 velocity heads of 4/14.1 m; N is 2 m up, after 11.1 of them.
        (
            "siphon-two-reservoirs",
            ["Friction dominates", "85 %", "N has the lowest", "5.15 m under"],
        ),
        ("torricelli-tank", ["stays level", "reaches 5 m"]),
    ],
)
def test_sentences_read_the_grade_lines(slug, expected):
    words = " ".join(pages.correction_figures(bank(slug).variant(), "en")[0].explain().split())
    assert [one for one in expected if one not in words] == []
