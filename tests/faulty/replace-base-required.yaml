format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/needs-a-step.yaml
steps:
  strength: {expr: base.strength}

# Expected:
# replace-base-required.yaml, line 6: strength: parts/needs-a-step.yaml has no formula for
# 'strength'.
