format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/parent.yaml, unit: m}

# Expected:
# use-with-a-unit.yaml, line 10: a 'use' step cannot have 'unit'.
