format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
steps:
	y: {expr: 1}

# Expected:
# yaml-tab.yaml, line 6: this is not valid YAML (found character that cannot start any token). Use
# spaces, not tabs.
