format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
replace:
  a: {expr: base.c}

# Expected:
# replace-base-unknown.yaml, line 6: a: 'c' is not an input or a step of parts/parent.yaml.
