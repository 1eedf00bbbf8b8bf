format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: members/angle}

# Expected:
# use-a-member-kind.yaml, line 10: 'members/angle' is a member kind, not a provision.
