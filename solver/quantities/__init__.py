"""Dimensions, units, and how numbers are written."""
