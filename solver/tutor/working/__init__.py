"""The working pad: reading a student's own lines, and judging each."""
