"""LTI 1.3 on the wire. Nothing here decides who may do what in a course."""
