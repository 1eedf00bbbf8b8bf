format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
extends: parts/needs-a-step.yaml

# Expected:
# extends-step-not-supplied.yaml, line 1: parts/needs-a-step.yaml requires a step 'strength', and
# this file does not supply it.
