"""Reading text and writing files safely."""
