format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
steps:
  y: {expr: 1
  z: {expr: 2}

# Expected:
# yaml-open-bracket.yaml, line 6: this is not valid YAML (did not find expected ',' or '}'). A
# bracket may be left open. Inside YAML's {...} or [...], text with a comma or a bracket must be
# in quotes.
