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
    expr: 2[kN/m*s]

# Expected:
# unit-ambiguous.yaml, line 11: y: cannot read the formula '2[kN/m*s]': the unit 'kN/m*s' is
# ambiguous: bracket all that divides.
