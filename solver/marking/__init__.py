"""Verdicts on numbers and choices. docs/marking.md has the rules; start reading at `paper`.

- `questions` has the questions and their tolerances, and `ties` finds the right choices.
- `follow_through` runs the steps again from a student's earlier answers.
- A *mistake* is an entry of `mistakes`, with its name and message. A *slip* is one way to make it
  in one exercise: a rewrite of some steps. `slips`, `continuity` and `confusions` list the slips,
  with the tools of `step_rewrites`.
- `diagnosis` names the mistakes whose slips give the number typed, and `hidden` finds those that a
  tolerance would let through.
- `self_marked`, `equivalence` and `reasoning_mistakes` serve the kinds in `solver.questions`.
"""
