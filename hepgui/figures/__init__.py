"""What a page, chart or report says, as plain data, and how it is written out."""
