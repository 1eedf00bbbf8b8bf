format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
replace:
  a: {expr: 0.9 * a}

# Expected:
# replace-reads-itself.yaml, line 6: these read each other in a cycle: a (line 6) -> a. If this is
# under 'replace', the parent's formula is base.a.
