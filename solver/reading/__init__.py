"""Reading the numbers and units that people type."""
