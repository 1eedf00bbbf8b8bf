"""What the page can ask for. Each job takes a `Query`, and calls the engine and the reports."""
