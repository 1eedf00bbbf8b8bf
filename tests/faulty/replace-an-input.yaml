format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
replace:
  L: {expr: 1}

# Expected:
# replace-an-input.yaml, line 6: cannot replace 'L': it is an input, which a case gives or a pin
# fixes.
