format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
steps:
  a: {expr: 3 * L}

# Expected:
# extends-hides-a-step.yaml, line 6: 'a' is already defined in parts/parent.yaml, whose formulas
# would not see this one. To change it there, put it under 'replace'.
