format: 1
title: What 2016 changes from 2010
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  A slender column takes the stress of the gross section on an effective area (E7), a tube may
  buckle sideways (F7.4), and a web keeps some shear strength after it buckles (G2.1). The rectangular
  tube names its files itself, as they need other inputs.
abstract: yes
extends: aisc-360-10/edition

swap:
  aisc-360-10/e7-open-section: ./e7-open-section
  aisc-360-10/e7-round-tube: ./e7-round-tube
  aisc-360-10/f4-noncompact-web: ./f4-noncompact-web
  aisc-360-10/f9-critical-moment: ./f9-critical-moment
  aisc-360-10/f9-tee-flexure: ./f9-tee-flexure
  aisc-360-10/f10-geometric-axis: ./f10-geometric-axis
  aisc-360-10/f10-major-axis: ./f10-major-axis
  aisc-360-10/g2-web-shear: ./g2-web-shear

clauses:
  confirm: [
    B3, B4.1, B4.2, Table B4.1a, Table B4.1b,
    D1, D2, D2-1, D2-2,
    E1, E2, E3, E3-2, E3-3, E3-4, E4,
    E5, E5-1, E5-2, E5-3, E5-4, E6, E6.2, E6-1, E6-2a, E6-2b, E7,
    F1, F1-1, F2, F2.2, F2-1, F2-2, F2-3, F2-4, F2-5, F2-6, F2-7, F2-8b, F3, F3.2, F3-1, F3-2,
    F4, F4.2, F4.3, F4-1, F4-2, F4-3, F4-4, F4-5, F4-7, F4-8, F4-9b, F4-12, F4-13, F4-14, F5,
    F6, F6-1, F6-2, F6-3, F6-4,
    F7, F7.2, F7.3, F7-1, F7-2, F7-3, F7-4,
    F8, F8-1, F8-2, F8-3, F8-4, F9, F9.2, F9-2, Commentary F9, F10, F10.1, F10.2, F10.3, F10-1,
    G1, G2.1, G2-1,
    H1, H1.1, H1.2, H1-1a, H1-1b, H2, H2-1, H3.1, H3.2, H3-1, H3-2a, H3-2b, H3-6,
    Appendix 7, Appendix 8, A-8-3, A-8-4, A-8-5,
  ]
  renumber:
    E4-4: E4-2
    E4-5: E4-3
    E4-6: E4-4
    E4-9: E4-7
    E4-11: E4-9
    F7-5: F7-6
    F10-2: F10-3
    F10-3: F10-2
    F10-7: F10-6
    F10-8: F10-7
    F10-9: F10-8
    G2-3: G2-9
    G2-4: G2-10
    G2-5: G2-11
    G4: G3-1
    G5: G4
    G6: G5
    G6-1: G5-1
    G6-2a: G5-2a
    G6-2b: G5-2b
    G7: G6-1
