"""A correction's plots: grade lines, Moody's chart, pump curves and draining curves.

`grade_lines`, `pump_curves`, `moody` and `level_curve` work out what a plot shows, as a
`model.Plot` of plain data in SI. `page` stacks the panels and finds each label a free place.
`render` and `render_text` draw it with matplotlib's `Figure`, with no pyplot and no mathtext.
`files` writes the file, one at a time.
"""
