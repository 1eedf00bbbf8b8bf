format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
member: angle
basis: service
steps:
  axial_capacity: {unit: cm, expr: L}

# Expected:
# dimension-of-result.yaml, line 7: axial_capacity: its member kind reports it as a force.
