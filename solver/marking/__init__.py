"""Tolerances, verdicts, follow-through and known mistakes."""
