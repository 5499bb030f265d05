"""The statement and the questions that the site writes where a file gives none."""
