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
  aisc-360-16/f7-tube-flexure: ./f7-tube-flexure

clauses:
  confirm: [
    B3, B4.1, B4.2, Table B4.1a, Table B4.1b,
    D2, D2-1, D2-2,
    E1, E2, E3, E3-2, E3-3, E3-4, E7, E7.1, E7-1, E7-2, E7-3, E7-5, Table E7.1,
    F1, F7, F7.2, F7.3, F7.4, F7-1, F7-2, F7-3, F7-4, F7-6,
    G1, G2-9, G2-10, G2-11, G4,
    H1, H1.1, H1.2, H1-1a, H1-1b, H3.1, H3.2, H3-1, H3-6,
    Appendix 7, Appendix 8, A-8-3, A-8-4, A-8-5,
  ]
  renumber:
    F7-10: F7-8
    F7-11: F7-9
    F7-12: F7-10
    F7-13: F7-11
