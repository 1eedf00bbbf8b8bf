"""The studies as text for the terminal."""
