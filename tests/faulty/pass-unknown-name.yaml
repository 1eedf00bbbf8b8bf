format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/parent.yaml, pass: [Lx]}

# Expected:
# pass-unknown-name.yaml, line 9: parts/parent.yaml has no input 'Lx'. Did you mean 'L'?
