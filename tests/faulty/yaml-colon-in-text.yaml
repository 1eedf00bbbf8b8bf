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
    expr: L
    clause: Table 2: columns

# Expected:
# yaml-colon-in-text.yaml, line 12: this is not valid YAML (mapping values are not allowed in this
# context). Check the indentation, and the colon and space on the line before. Text that holds a
# colon must be in quotes.
