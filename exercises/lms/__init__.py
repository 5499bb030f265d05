"""Gradeline as an LTI 1.3 tool. See docs/lms.md."""
