"""Dimensions, the table of units, and reading and showing quantities. Values are held in SI."""
