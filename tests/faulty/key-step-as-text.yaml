format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: 2 * L

# Expected:
# key-step-as-text.yaml, line 10: 'y' must hold lines of the form 'name: value'.
