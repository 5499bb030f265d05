"""The keys of an exercise file: their types, and what each means."""
