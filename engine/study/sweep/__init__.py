"""Sweeps: curves over one input, and maps over two."""
