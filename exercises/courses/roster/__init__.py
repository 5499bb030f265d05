"""Reading class lists. Plain Python: nothing here needs Django or a database."""
