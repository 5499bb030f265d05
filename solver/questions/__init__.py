"""Each kind of question: how it is read from the file, marked and shown."""
