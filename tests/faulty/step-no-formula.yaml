format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {title: Nothing}

# Expected:
# step-no-formula.yaml, line 10: the step 'y' needs exactly one of expr, cases, table, solve or
# use.
