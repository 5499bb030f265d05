"""“Draw the grade lines” questions.

`stations` and `board` lay the board out, and `svg` draws it. `rules` says what a sketch must keep,
`key` finds one that does, and `marks` gives the credit. `text` is the stored answer.

Stored answers rest on the stations and heights of their board, so a release must not move either.
"""
