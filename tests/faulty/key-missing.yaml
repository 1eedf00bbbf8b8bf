format: 1
basis: service
steps:
  y: {expr: 1}

# Expected:
# key-missing.yaml, line 1: the file needs 'title' and 'source'.
