# Nothing but a comment.

# Expected:
# yaml-empty.yaml: the file is empty.
