format: 2
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
steps:
  y: {expr: 1}

# Expected:
# format-later.yaml, line 1: the file is in format 2, and this release reads format 1.
