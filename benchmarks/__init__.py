"""Speed and memory. Run them through `tasks.py bench`; docs/performance.md has the results."""
