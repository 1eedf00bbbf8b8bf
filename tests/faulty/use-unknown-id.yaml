format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: jec-127/angel}

# Expected:
# use-unknown-id.yaml, line 10: There is no provision 'jec-127/angel'. Did you mean
# 'jec-127/angle' or 'jec-127-proposed/angle'?
