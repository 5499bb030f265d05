"""“Set up Bernoulli’s equation” questions."""
