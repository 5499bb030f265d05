"""Each kind of question: how it is read from the file, marked and shown.

`reading` builds every question of a file. Numbers and choices are marked in `solver.marking`.
Each other kind has a folder, with a `ReasoningQuestion` in `question` and a `Presenter` in
`presenter`. Its field is in templates/questions/KIND/, where KIND is its presenter's `kind`.

A page that asks them needs two routes, neither of which marks anything. `aid` returns the equation
or the typeset formula, and `keep` shows the page again with what was typed, for a browser without
JavaScript.
"""
