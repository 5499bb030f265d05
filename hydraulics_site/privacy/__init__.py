"""Personal data: a user downloads theirs, or asks an administrator to erase their account.

Each app takes its part in a module `personal_data`, which is imported at the start.
"""
