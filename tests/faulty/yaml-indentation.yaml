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
    clause: 2.1

# Expected:
# yaml-indentation.yaml, line 12: this is not valid YAML (did not find expected key). Check the
# indentation and the quotes.
