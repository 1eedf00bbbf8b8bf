format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {unit: m, default: 3}
steps:
  y: {expr: 1}

# Expected:
# input-default-bare.yaml, line 6: x: its default is a plain number, but a length is needed. A
# number needs its unit, written as in 355[MPa].
