"""From the document model to a file: one module for each format."""
