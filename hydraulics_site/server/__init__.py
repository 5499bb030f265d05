"""`gradeline serve`: starting and stopping the web processes, and sharing out their threads."""
