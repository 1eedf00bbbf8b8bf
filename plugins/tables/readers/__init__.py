"""One reader for each kind of file. Each gives sheets of rows, and knows nothing of members."""
