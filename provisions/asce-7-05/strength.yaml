format: 1
title: Load combinations for strength design
source:
  document: ASCE 7-05, Minimum Design Loads for Buildings and Other Structures
  short: ASCE 7-05
  year: 2005
  status: historic
  evidence: secondary
extends: common/asce-7-strength
clauses: {confirm: ["2.3"]}

load_types:
  S: {level: service}
  W: {level: service}

combinations:
  1: {clause: 2.3.2, sum: 1.4D}
  2: {clause: 2.3.2, sum: 1.2D + 1.6L + 0.5(Lr or S or R)}
  3: {clause: 2.3.2, sum: 1.2D + 1.6(Lr or S or R) + (f1 * L or 0.8W)}
  4: {clause: 2.3.2, sum: 1.2D + 1.6W + f1 * L + 0.5(Lr or S or R)}
  5: {clause: 2.3.2, sum: 1.2D + Ev + E + f1 * L + 0.2S}
  6: {clause: 2.3.2, sum: 0.9D + 1.6W}
  7: {clause: 2.3.2, sum: 0.9D - Ev + E}
