format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: use-cycle.yaml}

# Expected:
# use-cycle.yaml, line 10: 'use' makes a cycle: use-cycle.yaml -> use-cycle.yaml.
