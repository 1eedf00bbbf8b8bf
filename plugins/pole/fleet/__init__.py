"""A fleet: a table of poles, each a pole file with what differs."""
