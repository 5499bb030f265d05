"""“Write the formula” questions."""
