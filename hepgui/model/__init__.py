"""Model definitions and their expressions. Imports no numeric library, so it loads at once."""
