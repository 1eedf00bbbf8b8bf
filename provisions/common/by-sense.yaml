format: 1
title: The strength that stands against a member's end moments
source: {document: Statics, short: Statics, status: theory, evidence: derived}
note: >-
  For a section whose strength depends on the moment's sign. Where the ends differ in sign, the lesser
  strength stands against both. With no moment, it is the positive one. The label `axis` names the axis.
abstract: yes
basis: none

inputs:
  M1: {title: Moment at end 1, symbol: M_1, unit: kip*ft}
  M2: {title: Moment at end 2, symbol: M_2, unit: kip*ft}
  positive: {title: Strength for a positive moment, symbol: "M_{\\mathrm{pos}}", unit: kip*ft}
  negative: {title: Strength for a negative moment, symbol: "M_{\\mathrm{neg}}", unit: kip*ft}

steps:
  M:
    title: Strength for the sense of the moments about <axis>
    symbol: M_<axis>
    unit: kip*ft
    follows_from: statics
    jump: The strength changes with the side that is in compression.
    cases:
      - {when: "min(M1, M2) >= 0", expr: positive}
      - {when: "min(M1, M2) < 0 and max(M1, M2) <= 0", expr: negative}
      - {when: "min(M1, M2) < 0 and max(M1, M2) > 0", expr: "min(positive, negative)"}
