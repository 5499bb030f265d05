"""The final mark: weighted categories, excuses, and work done on paper."""
