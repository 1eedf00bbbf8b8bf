format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: 240 / sqrt(Fy), unit: MPa}

# Expected:
# dimension-of-step.yaml, line 10: y: the formula gives a quantity in length/force^(1/2), but the
# step is a stress (unit MPa). If it is printed for numbers in fixed units, list those under
# 'empirical'.
