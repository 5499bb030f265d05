"""Preview and record what a teacher's action changes for each student.

The effects are found by trying the action, so that no mark moves in silence.
"""
