"""Questions that take a written answer, which a person judges."""
