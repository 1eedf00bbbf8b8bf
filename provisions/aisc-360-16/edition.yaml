format: 1
title: What 2016 changes from 2010
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  A slender column takes the stress of the gross section on an effective area (E7), and a tube may
  buckle sideways (F7.4). The member kinds name those files themselves, as they need other inputs.
abstract: yes
extends: aisc-360-10/edition

clauses:
  confirm: [
    B3, B4.1, B4.2, Table B4.1a, Table B4.1b,
    D2, D2-1, D2-2,
    E1, E2, E3, E3-2, E3-3, E3-4, E7,
    F1, F7, F7.2, F7.3, F7-1, F7-2, F7-3, F7-4,
    G1,
    H1, H1.1, H1.2, H1-1a, H1-1b, H3.1, H3.2, H3-1, H3-6,
    Appendix 7, Appendix 8, A-8-3, A-8-4, A-8-5,
  ]
  renumber:
    F7-5: F7-6
    G2-3: G2-9
    G2-4: G2-10
    G2-5: G2-11
    G5: G4
