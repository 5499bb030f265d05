"""The explorers' live charts, written directly as SVG."""
