format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {choices: [post, web], default: leg}
steps:
  y: {expr: 1}

# Expected:
# input-default-not-a-choice.yaml, line 6: x: must be post or web, not 'leg'.
