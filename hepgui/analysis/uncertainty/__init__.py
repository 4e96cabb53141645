"""What follows from uncertain values: bands, the chance that R0 < 1, and global sensitivity."""
