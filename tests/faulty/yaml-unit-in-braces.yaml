format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: 29000[ksi]}

# Expected:
# yaml-unit-in-braces.yaml, line 10: this is not valid YAML (did not find expected ',' or '}'). A
# bracket may be left open. Inside YAML's {...} or [...], text with a comma or a bracket must be
# in quotes.
