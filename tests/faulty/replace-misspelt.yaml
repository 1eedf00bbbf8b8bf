format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
replace:
  shrot: {require: L > 0, otherwise: caution}

# Expected:
# replace-misspelt.yaml, line 6: cannot replace 'shrot': parts/parent.yaml has no step, limit or
# check of that name. Did you mean 'short'?
