format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L}
not_checked: bending

# Expected:
# key-list-as-text.yaml, line 11: 'not_checked' must hold a list, such as [a, b].
