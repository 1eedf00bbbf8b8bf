format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L, clause: [2.1]}

# Expected:
# key-text-as-list.yaml, line 10: 'clause' must hold plain text. Put text that starts with [ or {
# in quotes.
