format: 1
title: Axial force and flexure
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  H1.3 and H1.2's increase of Cb are not used. A strength is read only where there is a load against
  it. For a round section, replace the sum with a resultant.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", unit: kip}
  Pc: {title: Available compressive strength, symbol: P_c, unit: kip}
  Pt: {title: Available tensile strength, symbol: P_t, unit: kip}
  Mrx: {title: Required flexural strength about x, symbol: "M_{rx}", unit: kip*ft}
  Mry: {title: Required flexural strength about y, symbol: "M_{ry}", unit: kip*ft, default: 0}
  Mcx: {title: Available flexural strength about x, symbol: "M_{cx}", unit: kip*ft}
  Mcy: {title: Available flexural strength about y, symbol: "M_{cy}", unit: kip*ft}

steps:
  axial_ratio:
    title: Required over available axial strength
    symbol: p
    cases:
      - {when: P >= 0, expr: P / Pc, clause: H1.1}
      - {when: P < 0, expr: abs(P) / Pt, clause: H1.2}
  bending_ratio:
    title: Required over available flexural strength, both axes
    symbol: m
    clause: H1.1
    expr: if(Mrx != 0, Mrx / Mcx, 0) + if(Mry != 0, Mry / Mcy, 0)

checks:
  high_axial:
    title: Axial force and bending
    when: axial_ratio >= 0.2
    ratio: axial_ratio + 8 / 9 * bending_ratio
    clause: H1-1a
  low_axial:
    title: Bending with little or no axial force
    when: axial_ratio < 0.2
    ratio: axial_ratio / 2 + bending_ratio
    clause: H1-1b
  # H1-1b halves the axial ratio, which Chapters D and E hold to 1 by itself.
  pure_compression: {title: Compression alone, when: P > 0, ratio: axial_ratio, clause: E1}
  pure_tension: {title: Tension alone, when: P < 0, ratio: axial_ratio, clause: D2}
