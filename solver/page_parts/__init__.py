"""What pages and questions are both built of: blocks, figures and the formula sheet."""
