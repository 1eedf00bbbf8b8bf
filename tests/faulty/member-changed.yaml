format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: jec-127/angle
member: rect-tube

# Expected:
# member-changed.yaml, line 5: the parent is for members/angle, and a child can change that only
# to a kind that extends it.
