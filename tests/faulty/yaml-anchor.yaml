format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: &same {expr: L}
  z: *same

# Expected:
# yaml-anchor.yaml, line 10: YAML tags (!name) and anchors (&name) for aliases are not allowed.
# Put text that starts with ! or & in quotes.
