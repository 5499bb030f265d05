"""The steps of a correction, written by a teacher or derived from the installation."""
