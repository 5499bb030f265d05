"""Rate limits, which keep pages open to all from filling the disk or holding every worker."""
