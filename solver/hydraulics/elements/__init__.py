"""The numerical laws of each kind of element. `table` finds them."""
