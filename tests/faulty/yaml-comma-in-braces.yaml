format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: min(L, L)}

# Expected:
# yaml-comma-in-braces.yaml, line 10: 'L)' is not a key of 'y'. Inside YAML's {...} or [...], text
# with a comma or a bracket must be in quotes.
