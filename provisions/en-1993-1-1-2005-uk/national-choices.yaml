format: 1
title: The United Kingdom's choices
source:
  document: UK National Annex to BS EN 1993-1-1:2005
  short: UK NA to EN 1993-1-1
  edition: for the Eurocode of 2005
  status: amendment
  evidence: secondary
abstract: yes
extends: en-1993-1-1-2005/national-choices

replace:
  gamma_M2: {clause: Choice for 6.1, expr: 1.10}
  eta: {clause: Choice for 6.2.6, expr: 1.0}
  rolled_method: {clause: Choice for 6.3.2.3, expr: not cold_formed or aspect <= 3.1}
  alpha_LT:
    clause: Choice for 6.3.2.3
    jump: The section takes one curve or another.
    cases:
      - {when: not cold_formed and aspect <= 2, expr: 0.34, note: Curve b.}
      - {when: not cold_formed and 2 < aspect <= 3.1, expr: 0.49, note: Curve c.}
      - {when: cold_formed and aspect <= 2, expr: 0.49, note: Curve c.}
      - {otherwise: 0.76, note: Curve d.}

notes:
  - message: >-
      The UK annex takes Fy from the product standard, where it falls with thickness: S355 has
      345 MPa from 16 to 40 mm. Fy is used as given.
