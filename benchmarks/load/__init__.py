"""The site under load, over real HTTP on loopback. docs/performance.md gives the method."""
