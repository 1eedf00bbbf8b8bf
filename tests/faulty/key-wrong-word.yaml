format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: ultimate
steps:
  y: {expr: 1}

# Expected:
# key-wrong-word.yaml, line 4: 'basis' must be service, factored, either or none, not 'ultimate'.
