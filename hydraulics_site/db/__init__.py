"""Database helpers: locks, upgrades, and the few queries whose SQL is composed once."""
