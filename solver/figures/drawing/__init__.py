"""What every figure is made with: a canvas, text, and the placement of labels."""
