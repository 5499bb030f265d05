"""Variants of an exercise as Moodle XML."""
