"""Lessons: their files, and the numbers that their example gives them."""
