"""`batch`: every member under every combination and provision, a chunk of rows at a time."""
