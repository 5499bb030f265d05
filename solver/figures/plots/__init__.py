"""A correction's plots: grade lines, Moody's chart, pump curves and draining curves."""
