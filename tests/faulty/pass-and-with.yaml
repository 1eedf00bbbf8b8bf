format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/parent.yaml, pass: [L], with: {L: 2 * L}}

# Expected:
# pass-and-with.yaml, line 9: 'L' is under both 'pass' and 'with'.
