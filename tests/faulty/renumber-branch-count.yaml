format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
renumber: {b: [1, 2, 3]}

# Expected:
# renumber-branch-count.yaml, line 5: 'b' has 2 branches, not 3.
