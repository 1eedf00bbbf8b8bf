format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/absent.yaml}

# Expected:
# use-unknown-file.yaml, line 10: There is no provision file 'parts/absent.yaml'.
