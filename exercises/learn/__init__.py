"""The short course: lessons, and the links to them from mistakes and help."""
