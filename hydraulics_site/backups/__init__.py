"""A copy of the whole site in one file, which either database can take back."""
