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
    expr: Fy <= 355

# Expected:
# dimension-bare-number.yaml, line 11: y: in 'Fy <= 355', 'Fy' is a stress but '355' is a plain
# number. A number needs its unit, written as in 355[MPa].
