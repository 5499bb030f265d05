"""The installation, its laws and its numerical solution."""
