"""Back up the whole site in one file, and restore it to either SQLite or PostgreSQL."""
