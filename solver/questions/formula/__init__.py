"""“Write the formula” questions.

`solver.formulas.student_parser` reads an answer, and `solver.marking.equivalence` compares it.
"""
