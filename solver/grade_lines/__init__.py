"""The grade lines as numbers, and the board for sketching them: for marking and for figures."""
