format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L}
---
title: Another

# Expected:
# yaml-second-document.yaml, line 12: a second document starts here; a file holds one.
