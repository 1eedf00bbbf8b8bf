format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/parent.yaml
remove: [a]

# Expected:
# remove-still-read.yaml, line 5: cannot remove 'a': it is read in parts/parent.yaml, by 'b'.
