"""Marking a sketch of the grade lines: its credit, and the rules that it breaks."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.questions.sketch.board import Board
from solver.questions.sketch.key import SketchKey
from solver.questions.sketch.rules import RULES, SLACK, Check
from solver.questions.sketch.text import heights_of, unpack
from solver.text import Refusal, Text, join, listing

LINE_NAMES = (Text("Energy line", "Ligne de charge"), Text("Hydraulic line", "Ligne piézométrique"))

_EMPTY = Text(
    "Place both lines at every station first.",
    "Placez d’abord les deux lignes à chaque repère.",
)
_OTHER_BOARD = Text(
    "This is not a sketch of these {count} stations. Place both lines at each of them.",
    "Ce n’est pas un tracé sur ces {count} repères. Placez les deux lignes à chacun d’eux.",
)
_MISSING = Text("{line}: no point at {where}.", "{line} : aucun point en {where}.")
_NOT_A_HEIGHT = Text(
    "{line}: give a whole number from 0 to {top} at {where}.",
    "{line} : donnez un nombre entier de 0 à {top} en {where}.",
)
_AT = Text("at {where}", "en {where}")
_BETWEEN = Text("between {a} and {b}", "entre {a} et {b}")
_REASON = Text.same("{reason} ({where}).")


@dataclass(frozen=True)
class Judgement:
    credit: float
    reasons: dict[str, Text]  # by the key of each broken rule
    is_trivial: bool = False


def read_sketch(text: str, board: Board) -> list[int]:
    """Parse a sketch's heights. Raises `Refusal` unless both lines are placed at every station."""
    count = len(board.posts)
    if not text.strip():
        raise Refusal(_EMPTY)
    if len(text.split()) != count or any(pair.count("/") != 1 for pair in text.split()):
        raise Refusal(_OTHER_BOARD.fill(count=count))
    cells = unpack(text, count)
    heights, causes = heights_of(cells, board.top), []
    for rank, line in enumerate(LINE_NAMES):
        points = list(zip(board.posts, cells[rank::2], heights[rank::2], strict=True))
        blank = [post.letter for post, cell, _ in points if not cell]
        other = [post.letter for post, cell, height in points if cell and height is None]
        for cause, letters in ((_MISSING, blank), (_NOT_A_HEIGHT, other)):
            if letters:
                causes.append(cause.fill(line=line, top=board.top, where=listing(letters)))
    if causes:
        raise Refusal(join(causes, "\n"))
    return [height for height in heights if height is not None]


def _reasons(checks: Sequence[Check], board: Board) -> dict[str, Text]:
    return {
        name: _REASON.fill(reason=rule.reason, where=_where(own, board))
        for name, rule in RULES.items()
        if (own := [check for check in checks if check.rule == name])
    }


def rules_at_work(key: SketchKey) -> list[Text]:
    """Describe each rule of this board, and where it applies."""
    return list(_reasons(key.checks, key.board).values())


def judge(key: SketchKey, heights: Sequence[int]) -> Judgement:
    reasons = _reasons([check for check in key.checks if not check.holds(heights)], key.board)
    if not reasons:
        return Judgement(1, {})
    if _is_straight(heights[::2]) and _is_straight(heights[1::2]):
        return Judgement(0, reasons, is_trivial=True)
    earning = {check.rule for check in key.checks if RULES[check.rule].earns}
    credit = max(0, 1 - len(reasons) / max(len(earning), 1))
    return Judgement(round(credit * _worth_of_the_order(key, heights), 2), reasons)


def _worth_of_the_order(key: SketchKey, heights: Sequence[int]) -> float:
    """Return the factor that cuts the credit if the lines are mostly in the wrong order.

    Lines swapped or merged over most of the pipe miss the point, whatever else they keep.
    """
    kept = [check.holds(heights) for check in key.checks if check.rule == "lines_order"]
    return sum(kept) / len(kept) if 2 * sum(kept) < len(kept) else 1


def _is_straight(line: Sequence[int]) -> bool:
    """Tell whether a sketched line is straight, within the slack.

    With only two stations any line is straight, so it must then be level too.
    """
    slope = (line[-1] - line[0]) / (len(line) - 1) if len(line) > 2 else 0
    return all(abs(height - line[0] - slope * rank) <= SLACK for rank, height in enumerate(line))


def _where(checks: Sequence[Check], board: Board) -> Text:
    """Name the stations, or the shortest stretches, that these checks are about."""
    shown: list[tuple[int, ...]] = []
    for at in sorted({check.stations for check in checks}, key=lambda at: (at[-1] - at[0], at)):
        if len(at) == 1 or all(at[-1] <= other[0] or other[-1] <= at[0] for other in shown):
            shown.append(at)
    stretches: list[tuple[int, ...]] = []
    for at in sorted(shown):
        follows = len(at) == 2 and bool(stretches) and stretches[-1][-1] == at[0]
        stretches.append((stretches.pop()[0], at[1]) if follows else at)
    letters = [[board.posts[rank].letter for rank in at] for at in stretches]
    if len(letters[0]) == 1:
        return _AT.fill(where=listing(letter for (letter,) in letters))
    return join([_BETWEEN.fill(a=a, b=b) for a, b in letters], ", ")
