"""Background work: each job is a row, which one worker at a time holds under a lease."""
