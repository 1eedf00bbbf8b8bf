"""The layouts of the studies."""
