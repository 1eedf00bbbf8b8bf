format: 1
title: What 2022 changes from 2016
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  The equation numbers of F7 were read in the Specification. The others rest on its
  cross-references, on AISC's Design Examples and on the order of 2016.
abstract: yes
extends: aisc-360-16/edition

swap:
  aisc-360-10/f6-minor-axis: ./f6-minor-axis
  aisc-360-16/f7-tube-flexure: ./f7-tube-flexure

clauses:
  confirm: [
    B3, B4.1, B4.2, Table B4.1a, Table B4.1b,
    D1, D2, D2-1, D2-2,
    E1, E2, E3, E3-1, E3-2, E3-3, E3-4, E4, E4-1, E4-2, E4-3, E4-4, E4-7, E4-9,
    E5, E5-1, E5-2, E5-3, E5-4, E6, E6.2, E6-1, E6-2a, E6-2b,
    E7, E7.1, E7-1, E7-2, E7-3, E7-5, E7-6, E7-7, Table E7.1,
    F1, F1-1, F2, F2.2, F2-1, F2-2, F2-3, F2-4, F2-5, F2-6, F2-7, F2-8b, F3, F3.2, F3-1, F3-2,
    F4, F4.2, F4.3, F4-1, F4-2, F4-3, F4-4, F4-5, F4-7, F4-8, F4-9b, F4-11, F4-12, F4-13, F4-14, F5,
    F6, F6-1, F6-2, F6-3, F6-4,
    F7, F7.2, F7.3, F7.4, F7-1, F7-2, F7-3, F7-4, F7-6,
    F8, F8-1, F8-2, F8-3, F8-4,
    F9, F9.2, F9.3, F9.4, F9-1, F9-2, F9-3, F9-4, F9-5, F9-6, F9-7, F9-8, F9-9, F9-10, "F9-11, F9-12",
    F9-13, F9-14, F9-15, F9-16, F9-17, F9-18, F9-19, Commentary F9,
    F10, F10.1, F10.2, F10.3, F10-1, F10-2, F10-3, F10-4, F10-5a, F10-5b, F10-6, F10-7, F10-8,
    G1, G2.1, G2-1, G2-3, G2-4, G2-9, G2-10, G2-11,
    G3, G3-1, G4, G5, G5-1, G5-2a, G5-2b, G6, G6-1,
    H1, H1.1, H1.2, H1-1a, H1-1b, H2, H2-1, H3.1, H3.2, H3-1, H3-2a, H3-2b, H3-6,
    Appendix 7, Appendix 8, A-8-3, A-8-4, A-8-5,
  ]
  renumber:
    F7-10: F7-8
    F7-11: F7-9
    F7-12: F7-10
    F7-13: F7-11
