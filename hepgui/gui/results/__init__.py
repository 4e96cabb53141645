"""The right side of the window, which draws pages of blocks."""
