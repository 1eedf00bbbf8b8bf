"""The document model: what a report says, in no particular format. Plugins may import all of it."""

from clausewise.report import blocks, maths

__all__ = ["blocks", "maths"]
