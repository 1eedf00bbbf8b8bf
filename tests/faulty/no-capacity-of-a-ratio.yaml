format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: 1}
checks:
  c: {ratio: y, no_capacity: fail}

# Expected:
# no-capacity-of-a-ratio.yaml, line 11: 'no_capacity' needs 'capacity'.
