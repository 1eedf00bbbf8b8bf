format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {empirical: {Fy: ksi}, expr: L / sqrt(Fy)}

# Expected:
# empirical-name-left-out.yaml, line 10: y: an empirical formula gives a plain number, but this is
# a length. List every name that has a dimension under 'empirical'.
