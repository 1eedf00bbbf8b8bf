format: 1
title: Axial force and bending
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
extends: ./h1-stress-ratios

inputs:
  amplifier_x: {title: Factor on the bending stress about x in H1-1, symbol: k_x}
  amplifier_y: {title: Factor on the bending stress about y in H1-1, symbol: k_y}
  Ft: {title: Allowable tensile stress, symbol: F_t, unit: ksi, above: 0}

steps:
  amplified:
    title: The compression is high enough to amplify the moments
    symbol: \mathrm{amplified}
    clause: H1
    expr: P > 0 and axial_ratio > 0.15
  H1_1:
    title: Interaction for stability, with each axis's larger end moment
    symbol: U_1
    clause: H1-1
    when: amplified
    expr: axial_ratio + amplifier_x * max(mx1, mx2) + amplifier_y * max(my1, my2)

checks:
  stability:
    title: Stability under compression and bending
    when: amplified
    ratio: H1_1
    clause: H1-1
  yielding:
    title: Yielding under compression and bending
    when: amplified
    ratio: H1_2
    clause: H1-2
  light_compression:
    title: Bending with little or no compression
    when: P >= 0 and not amplified
    ratio: axial_ratio + max(mx1, mx2) + max(my1, my2)
    clause: H1-3
  tension:
    title: Tension and bending, at the worse end
    when: P < 0
    ratio: abs(fa) / Ft + max(mx1 + my1, mx2 + my2)
    clause: H2-1
    evidence: unconfirmed
    note: H2-1 is recalled, with no source at hand.
