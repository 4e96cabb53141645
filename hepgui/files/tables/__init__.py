"""The one reader of users' tables: `source` gives grids, `table` finds the table in one, and
`series` takes numbers from it."""
