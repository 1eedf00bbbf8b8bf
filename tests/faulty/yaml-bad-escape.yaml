format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L, symbol: "\sigma"}

# Expected:
# yaml-bad-escape.yaml, line 10: this is not valid YAML (found unknown escape character). Put
# LaTeX in single quotes, or in none.
