"""From a result to the document model. Each piece is a function that returns blocks."""
