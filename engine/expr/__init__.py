"""Expressions: one tree drives dimensions, evaluation and every printed form."""
