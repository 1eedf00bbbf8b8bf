"""Plain text at 80 columns, for the terminal and for `.txt` files."""
