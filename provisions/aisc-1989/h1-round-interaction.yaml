format: 1
title: Axial force and bending of a round section
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  Derived: a round section has no principal axes, so the two bending terms add as the root of their
  squares.
abstract: yes
extends: ./h1-interaction

steps:
  m_ends:
    title: Resultant bending stress over allowable, at the worse end
    symbol: m
    clause: H1
    expr: max(sqrt(mx1^2 + my1^2), sqrt(mx2^2 + my2^2))

replace:
  H1_1:
    clause: H1-1
    expr: axial_ratio + sqrt((amplifier_x * max(mx1, mx2))^2 + (amplifier_y * max(my1, my2))^2)
  H1_2: {clause: H1-2, expr: fa / (0.60 * Fy) + m_ends}
  light_compression:
    clause: H1-3
    ratio: axial_ratio + sqrt(max(mx1, mx2)^2 + max(my1, my2)^2)
  tension:
    clause: H2-1
    evidence: unconfirmed
    note: H2-1 is recalled, with no source at hand.
    ratio: abs(fa) / Ft + m_ends
