format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis:service
steps:
  y: {expr: 1}

# Expected:
# yaml-no-space.yaml, line 4: this is not valid YAML (could not find expected ':'). Each line is
# 'name: value', with a space after the colon.
