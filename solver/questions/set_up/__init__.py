"""“Set up Bernoulli’s equation” questions.

`strikes` is the answer, `paths` finds which pairs and strikes are right with the help of
`solver.hydraulics.sensitivity`, and `marks` compares the two.
"""
