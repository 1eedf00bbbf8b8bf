format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/parent.yaml, with: {l: L}}

# Expected:
# use-unknown-input.yaml, line 10: parts/parent.yaml has no input 'l'. Did you mean 'L'?
