format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    cases:
      - {when: role == 'post', expr: L}
      - {otherwise: Fy}

# Expected:
# dimension-of-branches.yaml, line 13: y: this is a stress, but the one before is a length.
