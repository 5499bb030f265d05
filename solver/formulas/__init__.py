"""The formula language: tree, parser, dimensions, evaluation, algebra and MathML."""
