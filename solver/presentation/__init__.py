"""A variant's statement, questions and correction, ready for a page."""
