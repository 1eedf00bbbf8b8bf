"""The document model: what a report says, in no particular format."""
