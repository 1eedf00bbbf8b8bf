format: 1
title: Elastic flexural-torsional buckling stress of a tee or a double angle
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: The term in Cw is left out, as the User Note permits, so the length for twist does not count.
abstract: yes
extends: ./e4-singly-symmetric

replace:
  Fez: {unit: ksi, clause: E4-9, expr: G * J / (A * ro^2)}
