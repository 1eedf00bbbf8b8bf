format: 1
title: Load combinations for strength design
source:
  document: ASCE 7-10, Minimum Design Loads for Buildings and Other Structures
  short: ASCE 7-10
  year: 2010
  status: historic
  evidence: secondary
extends: common/asce-7-strength
clauses: {confirm: ["2.3"]}

load_types:
  S: {level: service}
  W: {level: strength}

combinations:
  1: {clause: 2.3.2, sum: 1.4D}
  2: {clause: 2.3.2, sum: 1.2D + 1.6L + 0.5(Lr or S or R)}
  3: {clause: 2.3.2, sum: 1.2D + 1.6(Lr or S or R) + (f1 * L or 0.5W)}
  4: {clause: 2.3.2, sum: 1.2D + W + f1 * L + 0.5(Lr or S or R)}
  5: {clause: 2.3.2, sum: 1.2D + Ev + E + f1 * L + 0.2S}
  6: {clause: 2.3.2, sum: 0.9D + W}
  7: {clause: 2.3.2, sum: 0.9D - Ev + E}
