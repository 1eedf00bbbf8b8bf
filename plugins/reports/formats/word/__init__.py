"""A report as a Word file: `package` writes the file, from what the other modules make."""
