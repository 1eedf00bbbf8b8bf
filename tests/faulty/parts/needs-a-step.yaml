format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
abstract: yes
basis: none
required: [strength]
steps:
  y: {expr: 2 * strength}
