"""The command line: thin commands, output, and the exit status."""
