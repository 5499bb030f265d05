"""A question's tolerance, in words."""

from solver.marking.questions import NumberQuestion
from solver.quantities.formatter import UNIT_SPACE, with_unit, write_number
from solver.text import OR, Text, join, listing


def tolerance_text(question: NumberQuestion) -> Text:
    relative, absolute = question.tolerance.relative, question.tolerance.absolute
    amounts = []
    if relative:
        amounts.append(join([write_number(100 * relative), "%"], UNIT_SPACE))
    if absolute:
        amounts.append(with_unit(write_number(absolute / question.unit.factor), question.unit))
    return listing((join(["±", amount], UNIT_SPACE) for amount in amounts), OR)
