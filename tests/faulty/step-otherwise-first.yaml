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
      - {otherwise: L}
      - {when: L > 0, expr: L}

# Expected:
# step-otherwise-first.yaml, line 12: a branch needs 'when' and 'expr'; only the last may have
# 'otherwise' in their place.
