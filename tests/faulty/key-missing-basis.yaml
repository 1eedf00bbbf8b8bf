format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
steps:
  y: {expr: 1}

# Expected:
# key-missing-basis.yaml, line 1: the file needs 'basis'.
