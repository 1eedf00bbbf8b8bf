format: 1
title: Resistance and safety factors
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  Factored loads are LRFD, where the available strength is φRn (B3-1). Service loads are ASD, where
  it is Rn/Ω (B3-2). The factors for tension are with D2.
abstract: yes
basis: either
method: {service: ASD, factored: LRFD}

steps:
  phi_c: {title: Resistance factor for compression, symbol: \phi_c, clause: E1, when: basis == 'factored', expr: 0.90}
  phi_b: {title: Resistance factor for flexure, symbol: \phi_b, clause: F1, when: basis == 'factored', expr: 0.90}
  phi_v: {title: Resistance factor for shear, symbol: \phi_v, clause: G1, when: basis == 'factored', expr: 0.90}
  phi_T: {title: Resistance factor for torsion, symbol: \phi_T, clause: H3.1, when: basis == 'factored', expr: 0.90}
  Omega_c: {title: Safety factor for compression, symbol: \Omega_c, clause: E1, when: basis == 'service', expr: 1.67}
  Omega_b: {title: Safety factor for flexure, symbol: \Omega_b, clause: F1, when: basis == 'service', expr: 1.67}
  Omega_v: {title: Safety factor for shear, symbol: \Omega_v, clause: G1, when: basis == 'service', expr: 1.67}
  Omega_T: {title: Safety factor for torsion, symbol: \Omega_T, clause: H3.1, when: basis == 'service', expr: 1.67}
  alpha:
    title: Factor that brings the loads to strength level
    symbol: \alpha
    clause: Appendix 8
    cases:
      - {when: basis == 'factored', expr: 1.0}
      - {when: basis == 'service', expr: 1.6}
