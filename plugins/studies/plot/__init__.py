"""Sweeps as pictures."""
