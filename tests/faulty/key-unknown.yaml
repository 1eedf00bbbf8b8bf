format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L, colour: red}

# Expected:
# key-unknown.yaml, line 10: 'colour' is not a key of 'y'. The keys here are title, clause, note,
# evidence, empirical, symbol, unit, when, expr, cases, table, solve, between, use, pass, labels,
# checks, follows_from, no_capacity, with and jump.
