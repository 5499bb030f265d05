"""A user downloads their data, and an administrator erases an account.

Each app takes its part in a module `personal_data`, which is imported at the start.
"""
