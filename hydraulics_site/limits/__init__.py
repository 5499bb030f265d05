"""What keeps the pages that are open to all from filling the disk or holding every worker."""
