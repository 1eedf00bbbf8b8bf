format: 1
title: Load combinations for allowable stress design, with the one-third increase
source:
  document: ASCE 7-88, Minimum Design Loads for Buildings and Other Structures
  short: ASCE 7-88
  year: 1988
  status: historic
  evidence: secondary
note: >-
  The numbering is unconfirmed. The standard's own reduction for several variable loads is not
  added to the increase. Its wind is the fastest mile in 50 years and has no directionality factor,
  so it is not the service wind of ASCE 7-05.
basis: service
not_checked:
  - a margin against overturning
  - fluid, earth and self-straining loads

load_types:
  D: Dead
  L: Live
  Lr:
    title: Roof live
    caution: Where ASCE 7-88 adds the roof's loads is unconfirmed.
  S:
    title: Snow
    level: service
    strength_over_service: 1 / 0.7
    caution: Where ASCE 7-88 adds the roof's loads is unconfirmed.
  R:
    title: Rain
    caution: Where ASCE 7-88 adds the roof's loads is unconfirmed.
  W: {title: Wind, level: service, strength_over_service: 1 / 0.6}
  E:
    title: Earthquake
    level: service
    strength_over_service: 1 / 0.7
    caution: That ASCE 7-88 gives the earthquake at service level is unconfirmed.

combinations:
  1: {clause: 2.3.1, sum: D}
  2: {clause: 2.3.1, sum: D + L + (Lr or S or R)}
  3: {clause: 2.3.1, sum: D + (W or E)}
  4: {clause: 2.3.1, sum: D + L + (Lr or S or R) + (W or E)}

increase:
  factor: 4 / 3
  with: [W, E]
  documents: [aisc-1989]
  clause: AISC 1989, A5.2
  note: >-
    That raises Fa, Fb, Fv and F'e alike (F'e is unconfirmed). The web's compactness limit reads
    fa/Fy, so it becomes a little more lenient.
