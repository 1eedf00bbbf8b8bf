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
    expr: role == post

# Expected:
# name-choice-bare.yaml, line 11: y: 'post' is not an input or a step. A choice is written in
# quotes.
