"""The exercise file, its variants and its checks."""
