"""Timed tests: what an assignment with a duration has beyond homework."""
