"""Middleware and template tags that every page relies on."""
