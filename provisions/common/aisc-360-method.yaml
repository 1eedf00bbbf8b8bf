format: 1
title: Factors of the two design methods, LRFD and ASD
source:
  document: ANSI/AISC 360, Specification for Structural Steel Buildings
  short: AISC 360
  status: current
  evidence: primary
note: The same in the 2010, 2016 and 2022 editions. Factored loads are LRFD, and service loads ASD.
abstract: yes
retired: Use aisc-360-10/b3-factors.
basis: either

steps:
  phi:
    title: Available over nominal strength, φ in LRFD or 1/Ω in ASD
    symbol: \phi
    cases:
      - {when: basis == 'factored', expr: 0.90, clause: B3-1}
      - {when: basis == 'service', expr: 1 / 1.67, clause: B3-2}
  alpha:
    title: Factor that brings the loads to strength level
    symbol: \alpha
    clause: Appendix 8
    cases:
      - {when: basis == 'factored', expr: 1.0}
      - {when: basis == 'service', expr: 1.6}
