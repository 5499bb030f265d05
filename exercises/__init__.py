"""The Django side of exercises: one small app per job, and the built-in bank."""
