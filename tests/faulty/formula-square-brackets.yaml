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
    expr: 2 * [L + L]

# Expected:
# formula-square-brackets.yaml, line 11: y: cannot read the formula '2 * [L + L]': '[' has no
# meaning here. Group with round brackets; square ones hold a unit, as in 29000[ksi].
