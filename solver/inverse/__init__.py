"""An exercise the other way round: one of its results is given, and one of its data is asked."""
