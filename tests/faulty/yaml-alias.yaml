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
    expr: *L

# Expected:
# yaml-alias.yaml, line 11: YAML aliases (*name) are not allowed. Write the value out.
