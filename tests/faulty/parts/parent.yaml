format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  a: {expr: 2 * L}
  b:
    cases:
      - {when: role == 'post', expr: a}
      - {otherwise: L}
limits:
  short: {require: 'L < 9[m]', otherwise: caution}
