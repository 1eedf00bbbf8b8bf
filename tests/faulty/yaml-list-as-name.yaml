format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  [y, z]: {expr: L}

# Expected:
# yaml-list-as-name.yaml, line 10: a name is expected here. Inside YAML's {...} or [...], text
# with a comma or a bracket must be in quotes.
