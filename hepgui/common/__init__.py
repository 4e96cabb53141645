"""What every layer needs: errors, text, numbers, progress and resources."""
