"""Schematics, plots and the explorers' charts."""
