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
    expr: 'post' == role

# Expected:
# yaml-choice-unquoted.yaml, line 11: this is not valid YAML (did not find expected key). A
# formula that starts with a quote must itself be in double quotes.
