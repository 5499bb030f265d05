"""Schematics of an installation and of a control volume, written directly as SVG."""
