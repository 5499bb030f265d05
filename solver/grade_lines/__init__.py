"""The grade lines as numbers, and the route of each pipe: for figures and for sketches."""
