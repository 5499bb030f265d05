"""Reading each kind of element of an installation from the file."""
