"""“Draw the grade lines” questions."""
