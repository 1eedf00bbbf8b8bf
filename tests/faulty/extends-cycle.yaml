format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: extends-cycle.yaml

# Expected:
# extends-cycle.yaml, line 4: 'extends' makes a cycle: extends-cycle.yaml -> extends-cycle.yaml.
