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
    expr: (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((L)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))

# Expected:
# formula-too-deep.yaml, line 11: y: cannot read the formula
# '(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((...': it is nested or
# chained more than 100 deep. Split it into steps.
