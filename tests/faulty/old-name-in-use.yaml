format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: 1}
  z: {expr: 2}
old_names: {z: y}

# Expected:
# old-name-in-use.yaml, line 11: the name 'z' is still in use.
