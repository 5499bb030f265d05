"""`gradeline demo`: a sample course, part-way through its term."""
