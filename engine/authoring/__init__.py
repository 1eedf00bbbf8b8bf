"""Tools for those who read and write provisions."""
