"""Help for a student who is stuck, derived from an exercise's steps."""
