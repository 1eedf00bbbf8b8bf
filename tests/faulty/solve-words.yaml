format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {solve: "role == if(y > 1, 'post', 'web')", between: [0, 2]}

# Expected:
# solve-words.yaml, line 10: y: an equation is between two numbers.
