"""From what a pole carries, and the rules that its file names, to its load cases."""
